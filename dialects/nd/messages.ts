import { error, warning } from "../../core/diagnostics/diagnostic.js";

export const badRecordingMode = error(
  "bad-recording-mode",
  (mode: string) => `the recording mode ${mode} is none of F, V, T and TEXT-FILE`,
);

export const textNotSequential = error(
  "text-file-not-sequential",
  (name: string) => `${name} has RECORDING MODE T, which only a sequential file can have`,
);

export const unknownMachine = error("unknown-machine", (name: string) => ({
  message: `the option MACHINE names ${name}, which is no ND computer`,
  hint: "give ND-100 or ND-500",
}));

export const sharedPart = error(
  "shared-part-of-record",
  (name: string) => `${name} has IMPORT or EXPORT, which only level 01 and 77 can have`,
);

export const overlayWithoutName = error(
  "overlay-without-name",
  (routine: string) => `${routine} needs the name of a program as its first argument`,
);

export const floatInFile = warning("float-in-file", (name: string) => ({
  message: `${name} is a COMP-2 item in a file record, and is stored here in IEEE format`,
  hint: "files from the ND machine hold its own format, and must be converted",
}));

export const unendedLoop = error("unended-loop", () => ({
  message: "this DO has no END-DO in its paragraph",
  hint: "a period does not end a loop, and a loop cannot hold a paragraph's name",
}));

export const advancingIgnored = warning("advancing-ignored", (file: string) => ({
  message: `ADVANCING has no effect on ${file}, whose recording mode holds no line ends`,
  hint: "a file of lines has RECORDING MODE T",
}));
