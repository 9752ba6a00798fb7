import { supplyInterfaceBlock } from "../common/embedded-cics.js";
import type { Dialect } from "../dialect.js";
import { applyRecordingDirective, settleFileNames } from "./assignments.js";
import { invertWithinSize } from "./bitwise.js";
import { copyChainedItems, dropProgramPaths, supplyResultItems } from "./calls.js";
import { supplyScreenRegisters } from "./crt.js";
import { devices } from "./devices.js";
import {
  applyUsualSign,
  dropIdleValues,
  signedComp6IsPacked,
  wideComp0IsDisplay,
} from "./entries.js";
import { linkLibrary } from "./library.js";
import { quoteAsApostrophe } from "./literals.js";
import { settleLengths } from "./measures.js";
import { convertNationals } from "./national.js";
import { expandChangedExhibits, traceProcedures } from "./older-statements.js";
import * as parser from "./parser.generated.js";
import { supplyRegisters } from "./registers.js";
import { linkScreenRoutines } from "./screen-routines.js";
import { microfocusSource } from "./source.js";
import { traitsUnder } from "./traits.js";
import { reserved } from "./words.js";

/** Micro Focus COBOL, as its native compiler reads it on a little-endian machine. */
export const microfocus: Dialect = {
  name: "microfocus",
  source: microfocusSource,
  words: { reserved },
  parser,
  traits: traitsUnder,
  devices,
  rewrites: [
    quoteAsApostrophe,
    convertNationals,
    wideComp0IsDisplay,
    applyUsualSign,
    signedComp6IsPacked,
    dropIdleValues,
    settleFileNames,
    applyRecordingDirective,
    ...supplyRegisters,
    supplyInterfaceBlock,
    supplyScreenRegisters,
    settleLengths,
    supplyResultItems,
    copyChainedItems,
    dropProgramPaths,
    linkScreenRoutines,
    linkLibrary,
    invertWithinSize,
    expandChangedExhibits,
    traceProcedures,
  ],
};
