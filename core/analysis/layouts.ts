import type { Position } from "../diagnostics/diagnostic.js";
import type { Category } from "../runtime/data/description.js";
import type { DataItem, ProgramModel, StorageSection } from "./model.js";

/** Where an item lies. Measures are in the machine's bytes, and may be fractions of one. */
export interface ItemLayout {
  /** Left out for a FILLER. */
  name?: string;
  at: Position;
  category: Category;
  picture?: string;
  usage: string;
  /** Of its first occurrence, from the start of its record. */
  offset: number;
  /** Of one occurrence, at its largest. */
  size: number;
  /** The most occurrences, and the distance from one to the next. */
  occurs?: { max: number; stride: number };
  redefines?: string;
  members: ItemLayout[];
}

/** An item of level 01 or 77. */
export interface RecordLayout extends ItemLayout {
  program: string;
  section: Exclude<StorageSection, "register">;
  /** The file that it is a record of. */
  file?: string;
}

/** The records of a program, then those of the programs inside it. */
export function recordLayouts({ ast, records, nested }: ProgramModel): RecordLayout[] {
  const own = records.flatMap((record) => {
    const { section, file } = record;
    if (section === "register") return [];
    return { program: ast.name, section, ...(file && { file: file.name }), ...itemLayout(record) };
  });
  return [...own, ...nested.flatMap(recordLayouts)];
}

function itemLayout(item: DataItem): ItemLayout {
  const { name, entry, category, usage, offset, size, stride, redefines, children } = item;
  return {
    ...(name !== undefined && { name }),
    at: entry.at,
    category,
    ...(entry.picture !== undefined && { picture: entry.picture }),
    usage,
    offset: offset / 8,
    size: size / 8,
    ...(entry.occurs && { occurs: { max: entry.occurs.max, stride: stride / 8 } }),
    ...(redefines?.name !== undefined && { redefines: redefines.name }),
    members: children.map(itemLayout),
  };
}
