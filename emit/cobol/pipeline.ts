import { constructsOutside } from "./editions.js";
import { clearRecordAreas } from "./files/areas.js";
import { keepExceptions } from "./files/exceptions.js";
import { addOrderKeys } from "./files/keys.js";
import { noteOldLayouts, reportLayouts } from "./files/layouts.js";
import { dropLocks, emptyRemovedFiles, shareByExternal } from "./files/lifetime.js";
import { warnOfSecondListings } from "./files/listings.js";
import { translateFileNames } from "./files/names.js";
import { numberRecords } from "./files/numbered.js";
import { containsForVarying, settleRecordSizes, stateRecordSizes } from "./files/records.js";
import { unsignRelativeKeys } from "./files/relative-keys.js";
import { dropSortStops } from "./files/sorts.js";
import { keepStatuses } from "./files/statuses.js";
import { keepLines } from "./files/text.js";
import {
  closeSentences,
  exitLoopsBySwitch,
  exitProceduresByGoTo,
  leaveLoopsOneByOne,
} from "./flow/exits.js";
import { keepVaryingOrder, tidyLoops } from "./flow/loops.js";
import { keepReturnPoints } from "./flow/performs.js";
import { refuseTheUnknown } from "./known.js";
import { extensionUsed, notInStandard } from "./messages.js";
import { acceptAsBefore } from "./rewrites/accept.js";
import {
  initializeSharedData,
  noteSwitchList,
  refuseOfferedData,
  passItemsOnly,
  passResults,
  passValuesAsCopies,
  spellProgramNames,
} from "./rewrites/calls.js";
import { bitsByArithmetic } from "./rewrites/bits.js";
import { keepCollatingOrder } from "./rewrites/collation.js";
import { showNumbersAsBefore, startLinesFirst } from "./rewrites/display.js";
import { editAsBefore } from "./rewrites/editing.js";
import { fixInnerTables, padRedefined, tidyEntries } from "./rewrites/entries.js";
import { noteDivisions } from "./rewrites/faults.js";
import { computeFormulasFirst } from "./rewrites/formulas.js";
import { computeFunctionsByStatements, defineLaterFunctions } from "./rewrites/functions.js";
import { tightenOperands } from "./rewrites/leniencies.js";
import { decodeLiterals, spellLiterals } from "./rewrites/literals.js";
import {
  guardEmptySlices,
  moveAsBefore,
  takeDigitsAsBefore,
  testCapitalsOnly,
} from "./rewrites/moves.js";
import { renameWords } from "./rewrites/names.js";
import {
  addPrologue,
  continueForExit,
  dropDebuggingMode,
  exitOrStop,
  failAtTheEnd,
  lowerToGoTo,
  nameProcedures,
  replaceAlter,
} from "./rewrites/procedures.js";
import { inlineRoutines } from "./rewrites/routines.js";
import { initializeToValues, spellOutLaterStatements } from "./rewrites/shorthands.js";
import { slicesByGroups } from "./rewrites/slices.js";
import { sortTablesByLoops } from "./rewrites/tables.js";
import {
  dropIdleRecursion,
  fillTablesAtStart,
  matchValuesToItems,
  resetLocalStorage,
} from "./rewrites/values.js";
import { accessImages, readBlanksAsZeros } from "./storage/images.js";
import { planStorage } from "./storage/plan.js";
import { keepBinaryRanges } from "./storage/ranges.js";
import { describeInStandard } from "./storage/retype.js";
import { firstUse } from "./tree/shape.js";
import type { Batch, Work } from "./work.js";

type Step = (batch: Batch) => void;

function each(...rewrites: ((work: Work) => void)[]): Step {
  return (batch) => rewrites.forEach((rewrite) => batch.each(rewrite));
}

/** The order matters: a rewrite may use any construct that a later one takes away. */
const steps: Step[] = [
  // What is there, in words that the standard can spell.
  ({ sources }) => sources.forEach((source) => source.check()),
  each(refuseTheUnknown, refuseOfferedData, noteSwitchList, noteDivisions),
  renameWords,
  each(
    nameProcedures,
    closeSentences,
    decodeLiterals,
    tidyEntries,
    tightenOperands,
    sortTablesByLoops,
    fixInnerTables,
    spellProgramNames,
    noteOldLayouts,
  ),

  // Files, calls and the console, still in the old machine's data.
  dropIdleRecursion,
  each(initializeToValues, matchValuesToItems, inlineRoutines, bitsByArithmetic, guardEmptySlices),
  translateFileNames,
  each(warnOfSecondListings, failAtTheEnd, clearRecordAreas, dropLocks, shareByExternal, keepLines),
  numberRecords,
  each(
    dropSortStops,
    keepExceptions,
    emptyRemovedFiles,
    keepStatuses,
    unsignRelativeKeys,
    stateRecordSizes,
    initializeSharedData,
    acceptAsBefore,
  ),
  passValuesAsCopies,
  passResults,
  each(addPrologue, passItemsOnly, defineLaterFunctions, keepVaryingOrder),

  // Data: first what each statement did with it, then the descriptions.
  planStorage,
  each(
    testCapitalsOnly,
    moveAsBefore,
    keepBinaryRanges,
    showNumbersAsBefore,
    takeDigitsAsBefore,
    editAsBefore,
    readBlanksAsZeros,
    accessImages,
  ),
  each(keepCollatingOrder, describeInStandard, padRedefined, settleRecordSizes),
  addOrderKeys,
  startLinesFirst,
  each(reportLayouts, containsForVarying, spellLiterals, fillTablesAtStart, resetLocalStorage),

  // The statements and the control flow of the edition at hand.
  each(
    addPrologue,
    defineLaterFunctions,
    slicesByGroups,
    computeFunctionsByStatements,
    computeFormulasFirst,
    spellOutLaterStatements,
  ),
  each(
    leaveLoopsOneByOne,
    tidyLoops,
    exitProceduresByGoTo,
    replaceAlter,
    keepReturnPoints,
    tidyLoops,
    exitLoopsBySwitch,
  ),
  each(
    addPrologue,
    exitOrStop,
    dropDebuggingMode,
    continueForExit,
    lowerToGoTo,
    refuseLaterConstructs,
  ),
];

export function rewriteAll(batch: Batch): void {
  for (const step of steps) step(batch);
}

/** The last word: whatever no rewrite took away, and the standard at hand lacks. */
function refuseLaterConstructs(work: Work): void {
  const alphabet = work.ast.environment.specialNames.find(({ kind }) => kind === "alphabet");
  if (work.std === "74" && alphabet) {
    work.report(
      extensionUsed(
        alphabet.at,
        "the word ALPHABET",
        "as later compilers need it; take it out for one of 1974",
      ),
    );
  }
  const seen = new Set<string>();
  for (const { what, at, name } of constructsOutside(work.std, work.model)) {
    const isAdded = at === work.ast.at && name !== undefined;
    if (!seen.has(what))
      work.report(notInStandard((isAdded && firstUse(name, work.ast)) || at, what, work.std));
    seen.add(what);
  }
}
