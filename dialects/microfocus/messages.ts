import { error, warning } from "../../core/diagnostics/diagnostic.js";

export const constantNameTaken = error(
  "constant-name-taken",
  (name: string) => `${name} is already declared, so it cannot name a constant`,
);

export const constantNotInteger = error(
  "constant-not-integer",
  () => "only integers can be calculated with in a constant",
);

export const constantOutOfRange = error(
  "constant-out-of-range",
  () => "this constant has no value: it divides by zero, or has more than 38 digits",
);

export const notMeasurable = error("not-measurable", (name: string) => ({
  message: `the size and place of ${name} are not known here`,
  hint: "a constant can measure only data that is described in full before it",
}));

export const badNumberLiteral = error("bad-number-literal", (prefix: string, digits: string) => {
  const form = prefix === "H" ? "1 to 16 hexadecimal" : "1 to 64 binary";
  return `${prefix}"${digits}" must hold ${form} digits`;
});

export const mixedLiteral = error("mixed-literal", () => ({
  message: "& cannot join these characters with storage codes",
  hint: 'write the whole literal as X"..."',
}));

export const misplacedTypedef = error(
  "misplaced-typedef",
  () => "TYPEDEF needs an entry of level 01 or 77 that has a name",
);

export const externalName = error("external-name", () => ({
  message: "EXTERNAL with a name of its own cannot be converted",
  hint: "give the item that name in every program, and write EXTERNAL alone",
}));

export const nothingRolledBack = warning("nothing-rolled-back", () => ({
  message: "ROLLBACK frees the record locks, but undoes no change",
  hint: "the old system undid changes only for files on a Fileshare server",
}));

export const tooFewArguments = error(
  "too-few-arguments",
  (name: string, needs: number) => `${name} needs ${needs} argument${needs === 1 ? "" : "s"}`,
);

export const needsShell = warning("needs-shell", () => ({
  message: "SYSTEM runs a command in a shell",
  hint: "the program stops here unless it is run with COB_ALLOW_SHELL=1",
}));

export const objectCobol = error("object-cobol", (construct: string) => ({
  message: `${construct} is Object COBOL, which cannot be converted`,
  hint: "write the class in TypeScript, and reach it by a CALL",
}));

export const markupStatement = error("markup-statement", (language: string, verb: string) => ({
  message: `${language} ${verb} is a statement for ${language} documents, which cannot be converted`,
  hint: "replace it by a CALL, and supply the routine as a program",
}));

export const halfCharacter = error(
  "half-character",
  () => "an NX literal needs four hexadecimal digits for each character",
);

export const nationalUse = error("national-use", (name: string) => ({
  message: `${name} holds national characters, and this use of it cannot be converted`,
  hint: "they can be moved, displayed, passed, and compared with a literal or an item of one length",
}));

export const emptyBranch = warning(
  "empty-branch",
  (word: string) => `no statement follows ${word}, so this branch does nothing`,
);

export const periodAssumed = warning(
  "period-assumed",
  (word: string) => `a period is missing after ${word}, and is assumed`,
);

export const endPerformAssumed = warning(
  "end-perform-assumed",
  () => "this PERFORM has no END-PERFORM, so it ends at the next period",
);
