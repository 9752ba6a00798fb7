import type { DataItem, ProgramModel } from "../../../core/analysis/model.js";
import { descendants } from "../../../core/analysis/records.js";
import type * as Ast from "../../../core/ast/index.js";
import type { Builder } from "../tree/build.js";
import { copy } from "../tree/shape.js";
import type { Work } from "../work.js";

/** Every item that a program declares, level 66 included. */
export function itemsOf({ records }: ProgramModel): DataItem[] {
  return records.flatMap((record) =>
    record.section === "register" ? [] : [...descendants(record), ...record.renamings],
  );
}

const counts = new WeakMap<ProgramModel, Map<string | undefined, number>>();

function isUnique({ name, program }: DataItem): boolean {
  let names = counts.get(program);
  if (!names) {
    counts.set(program, (names = new Map()));
    const all = itemsOf(program).flatMap((item) => [item, ...item.conditions]);
    for (const one of all) names.set(one.name, (names.get(one.name) ?? 0) + 1);
  }
  return names.get(name) === 1;
}

/** A reference to an item, qualified only if it must be. A FILLER is given a name for it. */
export function referenceTo(
  item: DataItem,
  work: Work,
  b: Builder,
  subscripts: readonly Ast.Expression[] = [],
): Ast.Reference {
  item.entry.name ??= work.fresh(item.record.name ?? "UNNAMED", "-PART");
  const reference = b.item(item.entry.name, ...subscripts);
  if (item.name === undefined || isUnique(item)) return reference;
  const above = (group: DataItem | undefined): string[] =>
    group
      ? [
          ...(group.name ? [group.name] : []),
          ...(isUnique(group) && group.name ? [] : above(group.parent)),
        ]
      : item.file
        ? [item.file.name]
        : [];
  return { ...reference, qualifiers: above(item.parent) };
}

/** The item of a condition-name, with the name's subscripts. */
export function conditionItem(
  reference: Ast.Reference,
  work: Work,
  b: Builder,
): { item: Ast.Reference; entry: Ast.ConditionEntry } | undefined {
  const meaning = work.model.meaning(reference);
  if (meaning.kind !== "condition") return undefined;
  return {
    item: referenceTo(meaning.item, work, b, copy(reference.subscripts)),
    entry: meaning.entry,
  };
}

/** Statements for each chosen elementary item of an operand, in loops where it lies in a table. */
export function forEachElementary(
  operand: Ast.Reference,
  work: Work,
  b: Builder,
  chosen: (item: DataItem) => boolean,
  make: (reference: Ast.Reference, item: DataItem) => Ast.Statement[],
): Ast.Statement[] {
  const visit = (item: DataItem, subscripts: Ast.Expression[]): Ast.Statement[] => {
    if (item.children.length === 0) return make(referenceTo(item, work, b, subscripts), item);
    return item.children.filter(chosen).flatMap((child) => {
      const { occurs } = child.entry;
      if (!occurs) return visit(child, subscripts);
      const counter = work.scratch("ELEMENT", { picture: "S9(9)" }, "", child.tables.length);
      const body = visit(child, [...subscripts, counter]);
      return body.length > 0 ? [b.count(counter, 1, occurs.dependingOn ?? occurs.max, body)] : [];
    });
  };
  return visit(work.model.item(operand), operand.subscripts ?? []);
}

/** Statements for every occurrence of an item. */
export function forEachOccurrence(
  item: DataItem,
  work: Work,
  b: Builder,
  make: (reference: Ast.Reference) => Ast.Statement[],
): Ast.Statement[] {
  const counters = item.tables.map((_, depth) =>
    work.scratch("ELEMENT", { picture: "S9(9)" }, "", depth + 1),
  );
  return item.tables.reduceRight(
    (body, { entry }, depth): Ast.Statement[] => [
      b.count(counters[depth], 1, entry.occurs?.max ?? 1, body),
    ],
    make(referenceTo(item, work, b, counters)),
  );
}
