// A record layout as a tree, whose leaves are the columns of a row.
import type { DataItem, FileModel } from "../../../core/analysis/model.js";
import type { Spot } from "../../records/image.js";

/** The columns that a part holds are those from `first` up to `end`. */
interface Span {
  first: number;
  end: number;
}

/** One occurrence of an elementary item. */
export interface Column extends Span, Spot {
  kind: "column";
  /** With its subscripts, and with the groups above it where another column has the same. */
  name: string;
  numeric: boolean;
}

export interface Group extends Span {
  kind: "group";
  members: Member[];
}

export interface Table extends Span, Spot {
  kind: "table";
  elements: Part[];
}

/** Several descriptions of the same storage: an item and its REDEFINES, or a file's records. */
export interface Choice extends Span {
  kind: "choice";
  options: Described[];
  subscripts: number[];
}

/** An item under its key in the JSON object around it. A FILLER group has none, and lends its members. */
export interface Described extends Span {
  kind: "described";
  key: string | undefined;
  item: DataItem;
  part: Part;
}

export type Member = Described | Choice;
export type Part = Column | Group | Table;

export interface Columns {
  root: Group;
  all: Column[];
  choices: Choice[];
}

export function columnsOf({ records }: FileModel): Columns {
  const all: Column[] = [];
  const choices: Choice[] = [];

  function occurrence(item: DataItem, subscripts: number[], keys: Set<string>): Part {
    const first = all.length;
    if (item.children.length > 0) {
      const members = overlaysOf(item.children).flatMap((items) => member(items, subscripts, keys));
      return { kind: "group", members, first, end: all.length };
    }
    const name = item.name + (subscripts.length > 0 ? `(${subscripts.join(",")})` : "");
    const numeric = ["numeric", "index", "pointer"].includes(item.category);
    const shift = shiftOf(item, subscripts);
    all.push({ kind: "column", name, numeric, item, shift, first, end: first + 1 });
    return all[first];
  }

  function described(item: DataItem, subscripts: number[], keys: Set<string>): Described {
    const first = all.length;
    const { occurs } = item.entry;
    const isOnlyRecord = records.length === 1 && item === records[0] && item.children.length > 0;
    const lendsMembers = !occurs && (isOnlyRecord || item.name === undefined);
    const key = lendsMembers ? undefined : unused(item.name ?? "FILLER", keys);
    const part = occurs
      ? table(item, occurs.max, subscripts)
      : occurrence(item, subscripts, lendsMembers ? keys : new Set());
    return { kind: "described", key, item, part, first, end: all.length };
  }

  function table(item: DataItem, count: number, subscripts: number[]): Table {
    const first = all.length;
    const elements = Array.from({ length: count }, (_, index) =>
      occurrence(item, [...subscripts, index + 1], new Set()),
    );
    const shift = shiftOf(item, subscripts);
    return { kind: "table", item, shift, elements, first, end: all.length };
  }

  function member(items: DataItem[], subscripts: number[], keys: Set<string>): Member[] {
    const first = all.length;
    const options = items.filter(hasName).map((item) => described(item, subscripts, keys));
    if (options.length <= 1) return options;
    const choice: Choice = { kind: "choice", options, subscripts, first, end: all.length };
    choices.push(choice);
    return [choice];
  }

  const members = member(records, [], new Set());
  tellApart(all);
  return { root: { kind: "group", members, first: 0, end: all.length }, all, choices };
}

/** How far these subscripts move an item, in bits. */
export function shiftOf({ tables }: DataItem, subscripts: number[]): number {
  return tables.reduce((sum, { stride }, at) => sum + ((subscripts[at] ?? 1) - 1) * stride, 0);
}

/** Each item with those that redefine it. */
function overlaysOf(items: DataItem[]): DataItem[][] {
  const overlays: DataItem[][] = [];
  for (const item of items) {
    const overlay = overlays.find((known) => item.redefines && known.includes(item.redefines));
    if (overlay) overlay.push(item);
    else overlays.push([item]);
  }
  return overlays;
}

function hasName(item: DataItem): boolean {
  return item.children.length > 0 ? item.children.some(hasName) : item.name !== undefined;
}

function tellApart(columns: Column[]): void {
  const counts = new Map<string, number>();
  for (const { name } of columns) counts.set(name, (counts.get(name) ?? 0) + 1);
  const names = new Set<string>();
  for (const column of columns) {
    const above = counts.get(column.name) === 1 ? [] : namesAbove(column.item);
    column.name = unused([...above, column.name].join("."), names);
  }
}

function namesAbove({ parent }: DataItem): string[] {
  return parent ? [...namesAbove(parent), ...(parent.name ? [parent.name] : [])] : [];
}

function unused(name: string, taken: Set<string>): string {
  let unique = name;
  for (let count = 2; taken.has(unique); count++) unique = `${name}#${count}`;
  taken.add(unique);
  return unique;
}
