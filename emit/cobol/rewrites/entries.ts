import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { asLoop } from "../flow/choices.js";
import { cannotKeep } from "../messages.js";
import { itemsOf } from "../operands/references.js";
import { usesOf } from "../operands/uses.js";
import { builder, textPicture } from "../tree/build.js";
import { eachStatement, entriesUnder, recordLists, refill } from "../tree/shape.js";
import { hasForeignStorage } from "../storage/plan.js";
import type { Work } from "../work.js";

const members = (entry: Ast.DataEntry): Ast.DataEntry[] =>
  (entry.children ?? []).filter(({ level }) => level !== 66);

/** Gives an entry a level, and keeps the levels under it deeper, and equal among siblings. */
export function setLevel(entry: Ast.DataEntry, level: number): void {
  entry.level = level;
  const inner = members(entry);
  const least = inner.reduce((lowest, child) => Math.min(lowest, child.level), Infinity);
  for (const child of inner) setLevel(child, Math.max(least, level === 77 ? 2 : level + 1));
}

/** Puts a group round an entry, in its place. The group takes over what only a record can say. */
export function wrapped(entry: Ast.DataEntry, name: string | undefined): Ast.DataEntry {
  const { level, redefines, external, global, comments, children = [], ...rest } = entry;
  const inner: Ast.DataEntry = {
    ...rest,
    level,
    children: children.length > 0 ? members(entry) : undefined,
  };
  const outerLevel = level === 77 ? 1 : level;
  setLevel(inner, outerLevel + 1);
  const renamings = children.filter((child) => child.level === 66);
  return builder(entry).entry(outerLevel, name, {
    redefines,
    external,
    global,
    comments,
    children: [inner, ...renamings],
  });
}

/** Entries that only lenient compilers take are given their standard form. */
export function tidyEntries(work: Work): void {
  const { data, procedure } = work.ast;
  for (const list of recordLists(work.ast)) {
    list.forEach((entry, place) => {
      if (!entry.occurs) return;
      const group = (list[place] = wrapped(entry, work.fresh(entry.name ?? "UNNAMED", "-TABLE")));
      for (const other of list)
        if (other.redefines && other.redefines === entry.name) other.redefines = group.name;
      for (const { item } of procedure.using)
        if (item.name === entry.name) item.name = group.name ?? item.name;
    });
    redefineOriginals(list);
    for (const record of list)
      setLevel(record, record.level === 77 && record.children?.length ? 1 : record.level);
  }
  for (const entry of entriesUnder(recordLists(work.ast).flat())) {
    redefineOriginals(entry.children ?? []);
    if (work.std === "74" && entry.children?.length) entry.name ??= work.fresh("UNNAMED-GROUP");
    // Where SYNCHRONIZED did nothing it must go, as compilers of 2014 align by it.
    if (work.std === "2014" && !hasForeignStorage(work)) delete entry.sync;
  }
  for (const entry of entriesUnder([
    ...data.files.flatMap(({ records }) => records),
    ...data.linkage,
  ]))
    delete entry.value;
}

/** REDEFINES names the entry that first describes the storage. */
function redefineOriginals(siblings: Ast.DataEntry[]): void {
  let original: Ast.DataEntry | undefined;
  for (const entry of siblings) {
    if (entry.redefines === undefined) original = entry;
    else if (siblings.some(({ name, redefines }) => name === entry.redefines && redefines))
      entry.redefines = original?.name;
  }
}

/** Below level 01 a redefinition may not be the longer, so the original gets a filler. */
export function padRedefined(work: Work): void {
  for (const { children, entry } of itemsOf(work.model)) {
    const span = (item: DataItem): number =>
      (item.entry.occurs ? item.stride * item.entry.occurs.max : item.size) / 8;
    for (const original of children.some(({ redefines }) => redefines) ? children : []) {
      const others = children.filter(({ redefines }) => redefines === original);
      const missing = Math.max(0, ...others.map(span)) - span(original);
      if (others.length === 0 || (missing <= 0 && !original.entry.occurs)) continue;
      const group = wrapped(original.entry, work.fresh(original.name ?? "UNNAMED", "-AREA"));
      if (missing > 0)
        group.children?.push(
          builder(group).entry(group.level + 1, undefined, { picture: textPicture(missing) }),
        );
      for (const other of others) other.entry.redefines = group.name;
      refill(
        entry.children ?? [],
        (entry.children ?? []).map((child) => (child === original.entry ? group : child)),
      );
    }
  }
}

/** The standard has a table of varying length only at the end of a record; elsewhere it keeps its full size. */
export function fixInnerTables(work: Work): void {
  const isLast = (item: DataItem): boolean =>
    !item.parent ||
    (item.parent.children.at(-1) === item && !item.parent.entry.occurs && isLast(item.parent));
  const inner = new Set(
    itemsOf(work.model).filter(
      (item) => item.entry.occurs?.dependingOn && (item.entry.occurs.fixedSize || !isLast(item)),
    ),
  );
  if (inner.size === 0) return;
  eachStatement(work.ast, (statement) => {
    for (const { node } of usesOf(statement, work)) {
      const table = work.itemOf(node)?.varyingTable;
      if (table && inner.has(table) && !table.entry.occurs?.fixedSize)
        work.report(
          cannotKeep(
            node.at,
            `the varying length of this group, where items follow the table ${table.name}`,
          ),
        );
    }
  });
  work.rewrite((statement) =>
    statement.kind === "search" && inner.has(work.model.item(statement.table))
      ? asLoop(statement, work)
      : undefined,
  );
  for (const { entry } of inner) {
    if (work.machine.slidingItems)
      work.report(cannotKeep(entry.at, "items that follow the current end of a table"));
    if (entry.occurs)
      entry.occurs = {
        ...entry.occurs,
        min: undefined,
        dependingOn: undefined,
        fixedSize: undefined,
      };
  }
}
