import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { cannotKeep } from "../messages.js";
import { referenceTo } from "../operands/references.js";
import { type Builder, type Clauses, textPicture } from "../tree/build.js";
import type { Work } from "../work.js";

/** SORT of a table becomes an insertion sort, which keeps equal elements in their order. */
export function sortTablesByLoops(work: Work): void {
  work.rewrite((statement, b) =>
    statement.kind === "sort-table" ? insertionSort(statement, work, b) : undefined,
  );
}

function insertionSort(
  { table, keys: written, alphabet, at }: Ast.SortTable,
  work: Work,
  b: Builder,
): Ast.Statement[] {
  if (alphabet) throw new Refusal(cannotKeep(at, "a SORT of a table by an alphabet of its own"));
  const element = work.model.item(table);
  if (element.category.endsWith("edited"))
    throw new Refusal(cannotKeep(at, "a SORT of a table of edited items"));
  const { max = 0, dependingOn, keys: declared = [] } = element.entry.occurs ?? {};
  const keys = written.length > 0 ? written : declared;
  const [sorted, place, before] = ["SORTED-COUNT", "SORT-PLACE", "SORT-PLACE-BEFORE"].map((name) =>
    work.scratch(name, { picture: "S9(9)" }),
  );
  const outer = (table.subscripts ?? []).slice(0, element.tables.length - 1);
  const of = (item: Ast.Reference, subscript: Ast.Reference): Ast.Reference =>
    referenceTo(work.model.item(item), work, b, [...outer, subscript]);
  const isAfter = keys.reduceRight<Ast.Condition | undefined>((onTie, { item, descending }) => {
    const decides = b.is(of(item, before), descending ? "<" : ">", of(item, place));
    return onTie
      ? b.any(decides, b.all(b.is(of(item, before), "=", of(item, place)), onTie))
      : decides;
  }, undefined);
  const spare = work.declare(
    work.fresh(table.name, "-SPARE"),
    element.children.length > 0
      ? {
          usage: element.usage === "display" ? undefined : element.usage,
          children: unnamed(element.entry.children ?? []),
        }
      : like(element),
  );
  const swap = [
    b.move(of(table, place), spare),
    b.move(of(table, before), of(table, place)),
    b.move(spare, of(table, before)),
    b.move(before, place),
  ];
  const sink = b.until(b.is(place, "<", 2), [
    b.compute(before, b.formula(place, "-", 1)),
    b.if(isAfter ?? b.is(of(table, before), ">", of(table, place)), swap, [b.move(0, place)]),
  ]);
  return [b.count(sorted, 2, dependingOn ?? max, [b.move(sorted, place), sink])];
}

function like({ entry, usage, sign, category, length }: DataItem): Clauses {
  return category === "numeric"
    ? { picture: entry.picture, usage: usage === "display" ? undefined : usage, sign }
    : { picture: textPicture(length) };
}

/** The same storage under no names, so that a group move to it changes no layout. */
function unnamed(entries: readonly Ast.DataEntry[]): Ast.DataEntry[] {
  return entries
    .filter(({ redefines }) => redefines === undefined)
    .map(({ kind, at, level, picture, usage, sign, sync, occurs, children }) => ({
      ...{ kind, at: { ...at, copiedAt: undefined }, level, picture, usage, sign, sync },
      occurs: occurs && { max: occurs.max },
      children: children && unnamed(children),
    }));
}
