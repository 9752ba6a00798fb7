import { refuseStoresIntoConstants } from "../common/constants.js";
import { withRegister } from "../common/supplied.js";
import type { Device, Dialect } from "../dialect.js";
import { applyDefaults } from "./defaults.js";
import { fileTraits } from "./files.js";
import { machine } from "./machine.js";
import * as parser from "./parser.generated.js";
import {
  callByEntryName,
  exitProgramAlwaysReturns,
  overflowStops,
  warnOfUnconvertedDisplays,
  zeroStepStops,
} from "./procedures.js";
import { multicsSource } from "./source.js";
import { attachFiles } from "./switches.js";
import { reserved } from "./words.js";

const devices: Record<string, Device> = {
  SYSIN: { input: true },
  SYSOUT: { output: "output" },
  CONSOLE: { input: true, output: "error" },
  HOF: { advance: "page" },
};
for (let number = 1; number <= 8; number++) devices[`SWITCH-${number}`] = { switch: number };
// What a channel did was up to each site.
for (let number = 1; number <= 16; number++) devices[`CHANNEL-${number}`] = { advance: "page" };

/** Honeywell's Multics COBOL: COBOL-74 with the scope terminators of 1985. */
export const multics: Dialect = {
  name: "multics",
  options: ["STOP-ON-OVERFLOW"],
  source: multicsSource,
  words: { reserved: () => reserved },
  parser,
  traits: () => ({
    machine: { ...machine, files: fileTraits, endOfInput: "fault" },
    perform: "slots",
    slotsOutliveCall: true,
    faultAtEnd: true,
    varyingOrder: "reset-first",
    acceptedNumbers: "stored",
  }),
  devices,
  rewrites: [
    applyDefaults,
    withRegister("TALLY", ["EXAMINE"], () => ({ picture: "9(5)" })),
    refuseStoresIntoConstants,
    attachFiles,
    callByEntryName,
    exitProgramAlwaysReturns,
    warnOfUnconvertedDisplays,
    zeroStepStops,
    overflowStops,
  ],
};
