import type { Traits } from "../../core/ast/index.js";
import type { MachineTraits } from "../../core/runtime/data/index.js";
import type { CompilerOptions } from "../../core/source/token.js";
import { defaultByte } from "./directives.js";
import { fileTraits } from "./files.js";
import { microFocusMachine } from "./machine.js";

/** What a program means under its directives. */
export function traitsUnder(options: CompilerOptions): Traits {
  const performType = options["PERFORM-TYPE"] || "MF";
  return {
    machine: machineUnder(options),
    perform: performType === "MF" ? "stack" : "slots",
    varyingOrder: "step-first",
    acceptedNumbers: "stored",
  };
}

function machineUnder(options: CompilerOptions): MachineTraits {
  const storage = microFocusMachine({
    wordSizes: options.IBMCOMP === true,
    noTruncation: options.TRUNC === false,
    letterSigns: options.SIGN === "EBCDIC",
    fill: options["INIT-BY-TYPE"] ? "by-category" : defaultByte(options.DEFAULTBYTE ?? 32),
    slidingItems: options.ODOSLIDE === true,
    noBounds: options.BOUND === false,
    pointerBytes: options.P64 ? 8 : 4,
  });
  const createsMissing = options["OPTIONAL-FILE"] === false ? "none" : "all";
  const unequalRecords = options.RECMODE === "OSVS" ? "variable" : "fixed";
  return {
    ...storage,
    charset: options.CHARSET === "EBCDIC" ? "ebcdic" : "ascii",
    passesStatus: true,
    files: { ...fileTraits, createsMissing, unequalRecords },
  };
}
