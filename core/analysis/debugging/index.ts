import type * as Ast from "../../ast/index.js";
import { type Diagnostic, hasErrors, type Report } from "../../diagnostics/diagnostic.js";
import { analyze } from "../index.js";
import type { ProgramModel } from "../model.js";
import { DataWatch } from "./data-watch.js";
import { unused, watchProcedures } from "./procedure-watch.js";
import { debugEntries, debuggingSwitch } from "./registers.js";
import { isDebugging, subjectsOf } from "./subjects.js";

const SHORTEST_CONTENTS = 30;

/**
 * The same programs without the debug module: each event that starts a USE FOR DEBUGGING section
 * becomes statements that fill DEBUG-ITEM and perform it. Without DEBUGGING MODE nothing starts them.
 */
export function lowerDebugging(unit: Ast.SourceUnit, report: Report): Ast.SourceUnit {
  if (!unit.programs.some(usesDebugging)) return unit;
  const lowered = structuredClone(unit);
  lowered.programs.forEach(declare);
  const diagnostics: Diagnostic[] = [];
  const models = analyze(lowered, (diagnostic) => diagnostics.push(diagnostic));
  // The analysis of the result reports the same errors.
  if (!hasErrors(diagnostics)) for (const model of models) lower(model, false, report);
  return lowered;
}

function usesDebugging({ procedure, nested }: Ast.Program): boolean {
  return procedure.sections.some(isDebugging) || nested.some(usesDebugging);
}

/** Declares DEBUG-ITEM, so that a program which keeps its debugging sections can be analyzed. */
export function declareDebugItems({ procedure, data, nested }: Ast.Program): void {
  nested.forEach(declareDebugItems);
  const { at } = procedure.sections.find(isDebugging) ?? {};
  if (at) data.workingStorage.push(debugEntries(at, SHORTEST_CONTENTS)[0]);
}

function declare(program: Ast.Program): void {
  program.nested.forEach(declare);
  const { at } = program.procedure.sections.find(isDebugging) ?? {};
  if (!at) return;
  program.environment.specialNames.push(debuggingSwitch(at));
  program.data.workingStorage.push(...debugEntries(at, SHORTEST_CONTENTS));
}

function lower(model: ProgramModel, inherited: boolean, report: Report): void {
  const { environment, procedure } = model.ast;
  const debuggingMode = inherited || environment.debuggingMode === true;
  for (const inner of model.nested) lower(inner, debuggingMode, report);
  const debuggers = procedure.sections.filter(isDebugging);
  if (debuggingMode && debuggers.length > 0) {
    const subjects = subjectsOf(model, report);
    const records = [...subjects.files.keys()].flatMap((file) => file.records);
    const lengths = [...subjects.items.keys(), ...records].map(({ length }) => length);
    const contents = model.item({ kind: "reference", at: procedure.at, name: "DEBUG-CONTENTS" });
    contents.entry.picture = `X(${Math.max(SHORTEST_CONTENTS, ...lengths)})`;

    const data = new DataWatch(model, subjects, report);
    for (const section of procedure.sections) if (!isDebugging(section)) data.applyTo(section);
    if (subjects.procedures.size > 0) watchProcedures(model, subjects);
  }
  for (const section of debuggers) section.use = unused(section.at);
}
