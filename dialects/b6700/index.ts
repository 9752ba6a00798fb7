import type { Traits } from "../../core/ast/index.js";
import type { CompilerOptions } from "../../core/source/token.js";
import { refuseStoresIntoConstants } from "../common/constants.js";
import { withRegister } from "../common/supplied.js";
import type { Dialect } from "../dialect.js";
import { refuseUnknownMnemonics } from "./attributes.js";
import { resolveRelativeConstants } from "./bounds.js";
import { readClocks } from "./clock.js";
import { standardizeEntries } from "./data-entries.js";
import { moveDormantSections } from "./declaratives.js";
import { completeFiles } from "./file-entries.js";
import { ansi74FileTraits, fileTraits } from "./files.js";
import { devices } from "./headings.js";
import { fetchAttributes } from "./host/attributes.js";
import { receiveParameters } from "./host/binding.js";
import { callProcedures } from "./host/calls.js";
import { endOnlyOwnTask, resumeAfterReturnHere } from "./host/coroutines.js";
import { openDirectFilesThroughPort } from "./host/direct-files.js";
import { runEventsInOneTask } from "./host/events.js";
import { connectRemoteFiles } from "./host/remote.js";
import { b6700Machine } from "./machine.js";
import { warnOfMissingOptions } from "./options.js";
import * as parser from "./parser.generated.js";
import { countLinesWithoutLinage, followAnsi74 } from "./printers.js";
import { b6700Source } from "./source.js";
import { searchSerially, sliceVariableItems } from "./statement-rewrites.js";
import { printTraces } from "./traces/statements.js";
import { fillWordGroupsWithZeros } from "./word-groups.js";
import { words } from "./words.js";

function traits(options: CompilerOptions): Traits {
  const files = options.ANSI74 ? ansi74FileTraits : fileTraits;
  return {
    machine: { ...b6700Machine, files, bounds: options.OPTIMIZE ? "record" : "item" },
    perform: "stack",
    varyingOrder: "reset-first",
    acceptedNumbers: "stored",
  };
}

const tally = withRegister("TALLY", ["EXAMINE"], (p) =>
  p.tokens.at(-1)?.options.USASI
    ? { picture: "9(5)", usage: "binary" }
    : { picture: "9(11)", usage: "word" },
);

const checkpointStatus = withRegister("CHECKPOINT-STATUS", ["CHECKPOINT"], () => ({
  picture: "9(11)",
  usage: "word",
}));

/** Burroughs B 7000/B 6000 COBOL: COBOL-68, with parts of COBOL-74 under the option ANSI74. */
export const b6700: Dialect = {
  name: "b6700",
  options: [
    "ANSI74",
    "USASI",
    "S360",
    "B2500",
    "B5700",
    "B6700",
    "OLDNOT",
    "OPTIMIZE",
    "FREE",
    "LIBDOLLAR",
    "LEVEL",
    "GLOBAL",
    "OWN",
  ],
  source: b6700Source,
  words,
  parser,
  traits,
  devices,
  rewrites: [
    warnOfMissingOptions,
    refuseUnknownMnemonics,
    refuseStoresIntoConstants,
    standardizeEntries,
    tally,
    checkpointStatus,
    completeFiles,
    countLinesWithoutLinage,
    followAnsi74,
    resolveRelativeConstants,
    printTraces,
    fillWordGroupsWithZeros,
    sliceVariableItems,
    searchSerially,
    moveDormantSections,
    fetchAttributes,
    readClocks,
    openDirectFilesThroughPort,
    connectRemoteFiles,
    runEventsInOneTask,
    callProcedures,
    resumeAfterReturnHere,
    endOnlyOwnTask,
    receiveParameters,
  ],
};
