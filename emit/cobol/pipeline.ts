import { constructsOutside } from "./editions.js";
import {
  closeSentences,
  exitLoopsBySwitch,
  exitProceduresByGoTo,
  leaveLoopsOneByOne,
} from "./flow/exits.js";
import { keepVaryingOrder, tidyLoops } from "./flow/loops.js";
import { keepReturnPoints } from "./flow/performs.js";
import { refuseTheUnknown } from "./known.js";
import { notInStandard } from "./messages.js";
import { fixInnerTables, padRedefined, tidyEntries } from "./rewrites/entries.js";
import { computeFormulasFirst } from "./rewrites/formulas.js";
import { computeFunctionsByStatements, defineLaterFunctions } from "./rewrites/functions.js";
import { renameWords } from "./rewrites/names.js";
import {
  addPrologue,
  continueForExit,
  exitOrStop,
  lowerToGoTo,
  nameProcedures,
  replaceAlter,
} from "./rewrites/procedures.js";
import { spellOutLaterStatements } from "./rewrites/shorthands.js";
import type { Batch, Work } from "./work.js";

type Step = (batch: Batch) => void;

/** Runs rewrites on each program. Each sees an analysis of the tree as the one before left it. */
function each(...rewrites: ((work: Work) => void)[]): Step {
  return ({ sources }) => {
    for (const source of sources) {
      for (const rewrite of rewrites) {
        for (const work of source.programs) {
          if (source.refused) break;
          source.guarded(() => rewrite(work));
          source.forgetAnalysis();
        }
      }
    }
  };
}

/** The order matters: a rewrite may use any construct that a later one takes away. */
const steps: Step[] = [
  ({ sources }) => sources.forEach((source) => source.check()),
  each(refuseTheUnknown),
  renameWords,
  each(nameProcedures, closeSentences, tidyEntries, fixInnerTables),
  each(
    defineLaterFunctions,
    computeFunctionsByStatements,
    keepVaryingOrder,
    computeFormulasFirst,
    spellOutLaterStatements,
    padRedefined,
  ),
  each(
    addPrologue,
    leaveLoopsOneByOne,
    tidyLoops,
    exitProceduresByGoTo,
    replaceAlter,
    keepReturnPoints,
    tidyLoops,
    exitLoopsBySwitch,
  ),
  each(addPrologue, exitOrStop, continueForExit, lowerToGoTo, refuseLaterConstructs),
];

export function rewriteAll(batch: Batch): void {
  for (const step of steps) step(batch);
}

/** The last word: whatever no rewrite took away, and the standard at hand lacks. */
function refuseLaterConstructs(work: Work): void {
  const seen = new Set<string>();
  for (const { what, at } of constructsOutside(work.std, work.model)) {
    if (!seen.has(what)) work.report(notInStandard(at, what, work.std));
    seen.add(what);
  }
}
