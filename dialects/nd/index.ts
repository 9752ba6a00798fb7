import type { Dialect } from "../dialect.js";
import { chooseComputer, defaultMachine, warnOfFloatsInFiles } from "./computer.js";
import { expandSystemCalls, importsAreExternal, integersArePassedAsWords } from "./linkage.js";
import { exitLeavesLoop, testBeforeStepping } from "./loops.js";
import * as parser from "./parser.generated.js";
import { settleFileFormats } from "./recording.js";
import { branchOnKeys } from "./screens.js";
import { textChoosesByItsDigits } from "./selectors.js";
import { ndSource } from "./source.js";
import { truncateTemporaries } from "./temporaries.js";
import { reserved } from "./words.js";

/** Norsk Data's ND-COBOL, version H, for the ND-100 and the ND-500. */
export const nd: Dialect = {
  name: "nd",
  options: ["MACHINE", "TEMPORARIES"],
  source: ndSource,
  words: { reserved: () => reserved },
  parser,
  traits: () => ({
    machine: defaultMachine,
    perform: "slots",
    varyingOrder: "reset-first",
    acceptedNumbers: "checked",
    callsByPrefix: true,
  }),
  devices: {},
  rewrites: [
    chooseComputer,
    warnOfFloatsInFiles,
    settleFileFormats,
    importsAreExternal,
    expandSystemCalls,
    integersArePassedAsWords,
    truncateTemporaries,
    testBeforeStepping,
    exitLeavesLoop,
    textChoosesByItsDigits,
    branchOnKeys,
  ],
};
