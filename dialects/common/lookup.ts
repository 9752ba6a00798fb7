import { analyze } from "../../core/analysis/index.js";
import type { DataItem, ProgramModel } from "../../core/analysis/model.js";
import type { Expression, Program } from "../../core/ast/index.js";
import { attempt } from "../../core/diagnostics/diagnostic.js";

/** The item that an operand names, or `undefined` if it is no item or is at fault. */
export type ItemLookup = (operand: Expression) => DataItem | undefined;

/**
 * Lets a rewrite ask about pictures and usages. The data is analyzed at the first question, so
 * most programs never pay for it. Faults are left to the analysis proper.
 */
export function itemLookup(program: Program): ItemLookup {
  let model: ProgramModel | undefined;
  return (operand) => {
    if (operand.kind !== "reference") return undefined;
    model ??= dataModel(program);
    const meaning = attempt(ignore, () => model?.meaning(operand));
    return meaning?.kind === "item" ? meaning : undefined;
  };
}

/** The program's data as it stands now, analyzed without its procedures. */
export function dataModel(program: Program): ProgramModel | undefined {
  const dataOnly = { ...program, procedure: { ...program.procedure, sections: [] }, nested: [] };
  return analyze({ kind: "source-unit", file: "", programs: [dataOnly], copies: [] }, ignore)[0];
}

function ignore(): void {}
