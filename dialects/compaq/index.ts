import { withReturnCode } from "../common/return-code.js";
import type { Device, Dialect } from "../dialect.js";
import { editConvertedNumbers } from "./conversion.js";
import { gatherFileClauses, lockSharedFiles } from "./file-clauses.js";
import { fileTraits } from "./files.js";
import { linkSystemCalls } from "./library.js";
import { compaqMachine } from "./machine.js";
import * as parser from "./parser.generated.js";
import { setInitialPointers } from "./pointers.js";
import { supplyRmsRegisters } from "./rms-registers.js";
import { compaqSource } from "./source.js";
import { alignItems, zeroExternalText } from "./storage.js";
import { screensAreInline } from "./terminal.js";
import { reserved } from "./words.js";

const devices: Record<string, Device> = {
  CONSOLE: { input: true, output: "output" },
  SYSIN: { input: true },
  "CARD-READER": { input: true },
  "PAPER-TAPE-READER": { input: true },
  SYSOUT: { output: "output" },
  "LINE-PRINTER": { output: "output" },
  "PAPER-TAPE-PUNCH": { output: "output" },
  SYSERR: { output: "error" },
  "ARGUMENT-NUMBER": { setting: "argument-number" },
  "ARGUMENT-VALUE": { setting: "argument-value" },
  "ENVIRONMENT-NAME": { setting: "environment-name" },
  "ENVIRONMENT-VALUE": { setting: "environment-value" },
  C01: { advance: "page" },
};
for (let number = 1; number <= 16; number++) devices[`SWITCH-${number}`] = { switch: number };

/** Compaq COBOL, also sold as VAX, DEC, HP and VSI COBOL, as it is on OpenVMS Alpha. */
export const compaq: Dialect = {
  name: "compaq",
  options: ["ANSI_FORMAT", "CONDITIONALS", "TRUNCATE", "ALIGNMENT"],
  source: compaqSource,
  words: { reserved: () => reserved },
  parser,
  traits: (options) => ({
    machine: {
      ...compaqMachine({ truncate: Boolean(options.TRUNCATE) }),
      files: fileTraits,
      endOfInput: "fault",
      oddResultSucceeds: true,
      switchList: "COB$SWITCHES",
    },
    perform: "slots",
    varyingOrder: "step-first",
    acceptedNumbers: "stored",
  }),
  devices,
  rewrites: [
    alignItems,
    zeroExternalText,
    setInitialPointers,
    gatherFileClauses,
    lockSharedFiles,
    supplyRmsRegisters,
    withReturnCode("binary"),
    linkSystemCalls,
    editConvertedNumbers,
    screensAreInline,
  ],
};
