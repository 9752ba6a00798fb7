import type * as Ast from "../ast/index.js";
import { walk, type Visitor } from "../ast/walk.js";
import { attempt, type Report } from "../diagnostics/diagnostic.js";
import * as messages from "./messages.js";
import type { DataItem, Meaning, ProgramModel } from "./model.js";
import type { Procedures } from "./procedures.js";
import { isWithin } from "./records.js";
import type { Scope } from "./scope.js";

/** Resolves every name that the statements use, so that all faults show before any is emitted. */
export function checkNames(
  model: ProgramModel,
  scope: Scope,
  procedures: Procedures,
  report: Report,
): void {
  const { procedure } = model.ast;
  /** Names that stand for a table as a whole, or for a key that has no storage. */
  const unsubscripted = new Set<Ast.Reference>();
  const entries: Ast.Entry[] = [];
  const splitKeys = new Set(splitKeyNames(model));

  const checkReference = (reference: Ast.Reference): void => {
    if (splitKeys.has(reference.name)) return;
    const meaning = attempt(report, () => scope.resolve(reference));
    const given = reference.subscripts?.length ?? 0;
    if (!meaning || unsubscripted.has(reference) || given === dimensions(meaning)) return;
    report(messages.subscriptCount(reference.at, reference.name, dimensions(meaning), given));
  };

  const checkSortKeys = (sort: Ast.Sort): void => {
    attempt(report, () => {
      const file = model.file(sort.file);
      for (const { item } of sort.keys) {
        scope.resolve(item, (meaning) => meaning.kind === "item" && meaning.file === file);
      }
    });
  };

  const checkTableKeys = ({ table, keys }: Ast.SortTable): void => {
    unsubscripted.add(table);
    const whole = attempt(report, () => model.item(table));
    const isInside = (meaning: Meaning): boolean =>
      meaning.kind === "item" && whole !== undefined && isWithin(meaning, whole);
    for (const { item } of keys) {
      unsubscripted.add(item);
      attempt(report, () => scope.resolve(item, isInside));
    }
  };

  walk(model.ast.data.reports ?? [], { reference: checkReference });
  for (const section of procedure.sections) {
    const visitor: Visitor = {
      reference: checkReference,
      name: (name) => void attempt(report, () => scope.resolve(name, (m) => m.kind !== "item")),
      "procedure-name": (name) => void attempt(report, () => procedures.resolve(name, section)),
      search: ({ table }) => void unsubscripted.add(table),
      entry: (entry) => void entries.push(entry),
      sort: checkSortKeys,
      "sort-table": checkTableKeys,
      function: ({ name, args: [first] }) => {
        if (name.endsWith("LENGTH") && first?.kind === "reference") unsubscripted.add(first);
      },
    };
    walk(section.paragraphs, visitor);
  }

  const { returning } = procedure;
  if (returning) attempt(report, () => model.item(returning));
  for (const { using } of [procedure, ...entries]) checkParameters(using, model, report);
}

function checkParameters(
  using: readonly Ast.Parameter[],
  model: ProgramModel,
  report: Report,
): void {
  const seen = new Set<DataItem>();
  for (const { item } of using) {
    const parameter = attempt(report, () => model.item(item));
    if (parameter === undefined) continue;
    if (parameter.parent) report(messages.notLinkage(item.at, item.name));
    if (seen.has(parameter)) report(messages.repeatedParameter(item.at, item.name));
    seen.add(parameter);
  }
}

function dimensions(meaning: Meaning): number {
  if (meaning.kind === "item") return meaning.tables.length;
  return meaning.kind === "condition" ? meaning.item.tables.length : 0;
}

function splitKeyNames(model: ProgramModel): string[] {
  return model.files
    .flatMap(({ control }) => [control.recordKey, ...(control.alternateKeys ?? [])])
    .flatMap((key) => (key?.parts ? [key.item.name] : []));
}
