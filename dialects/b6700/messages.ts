import { error, warning } from "../../core/diagnostics/diagnostic.js";

export const unsupported = error("unsupported", (construct: string, hint: string) => ({
  message: `${construct} cannot be converted`,
  hint,
}));

export const needsOption = warning("needs-option", (construct: string, option: string) => ({
  message: `${construct} needs the option ${option}, which is not set here`,
  hint: `${option} also changes what COMP means; if it was set outside the source, set it for this conversion`,
}));

export const carriageChannel = warning(
  "carriage-channel",
  (channel: number) =>
    `where channel ${channel} stopped was punched in a carriage tape, so it advances one line`,
);

export const noCheckpoints = warning(
  "no-checkpoints",
  () => "RERUN is dropped: no checkpoints are taken",
);

export const secondTrace = error(
  "second-trace",
  (verb: string) => `a program may have only one ${verb} statement`,
);

export const traceNeedsPrinter = error("trace-needs-printer", (file: string) => ({
  message: `${file} is not a file with records that is assigned to a printer`,
  hint: "name such a file, or write PRINTER",
}));

export const unknownTraced = error(
  "unknown-traced",
  (name: string) => `${name} does not name exactly one data item or procedure`,
);

export const tableInDump = warning(
  "table-in-dump",
  (name: string) => `DUMP does not list tables, so it leaves out ${name}`,
);

export const neverPerformed = warning(
  "use-never-performed",
  (section: string, event: string) => `${section} is kept but never runs, as no file has ${event}`,
);

export const linageIgnored = warning(
  "linage-ignored",
  (file: string) => `LINAGE has no effect on ${file}, which is not assigned to a printer`,
);

export const unknownAttribute = error("unknown-attribute", (name: string, known: string[]) => ({
  message: `the file attribute ${name} cannot be read`,
  hint: `those that can are ${known.join(", ")}`,
}));

export const ignoredAttribute = warning(
  "ignored-attribute",
  (name: string) => `setting the file attribute ${name} has no effect`,
);

export const unknownMnemonic = error("unknown-mnemonic", (name: string) => ({
  message: `the number that VALUE ${name} stands for is not known`,
  hint: "only VALUE TRUE and VALUE FALSE are",
}));

export const signLetter = error(
  "sign-letter",
  (letter: string) => `${letter} in a PICTURE needs the usage DISPLAY or COMP-2`,
);

export const strayBound = error("stray-bound", () => ({
  message: "this bound has no item to take its value from",
  hint: "a bound can be the VALUE of an item, be moved to one, or be compared with one",
}));

export const strayDigits = error(
  "stray-digits",
  () => "a literal between @ signs goes only with an unsigned integer COMP-2 item",
);

export const unknownClock = error(
  "unknown-clock",
  (register: string) => `${register} takes one of the integers 0 to 5 and 10 to 15`,
);

export const accountingTime = warning(
  "accounting-time",
  (what: string, instead: string) => `the ${what} is not measured: this gives ${instead}`,
);

export const noKeyConversion = error(
  "no-key-conversion",
  (file: string) => `no USE FOR KEY CONVERSION names ${file}`,
);

export const externalWithBody = error("external-with-body", (section: string) => ({
  message: `${section} stands for another program, so it can have no statements`,
  hint: "if the declaratives end before this, write END DECLARATIVES",
}));

export const parameterCount = error(
  "parameter-count",
  (section: string, given: number, declared: number) =>
    `the number of parameters is ${given} here, but ${declared} in the USE statement of ${section}`,
);

export const fileParameter = error("file-parameter", (file: string) => ({
  message: `passing ${file} here cannot be converted`,
  hint: "a file can be passed to one parameter of one procedure, which can take no other file",
}));

export const coroutine = warning("coroutine", () => ({
  message: "this coroutine runs as a called program, not as a task of its own",
  hint: "if it has neither parameters nor an EXIT PROGRAM, its STOP RUN ends the whole run",
}));

export const coroutinePerforms = warning(
  "coroutine-performs",
  () => "in a coroutine, PERFORM ranges must neither overlap nor perform themselves",
);

export const notAnInterrupt = error(
  "not-an-interrupt",
  (section: string) => `${section} is not a section with USE AS INTERRUPT PROCEDURE`,
);

export const oneStation = warning(
  "one-station",
  (file: string) => `${file} has one station, which is standard input and output`,
);

export const dataBase = error("data-base", (construct: string) => ({
  message: `${construct} needs the DMSII data base system, and cannot be converted`,
  hint: "the records of a data base are described outside the program; declare them, and reach them by CALL",
}));
