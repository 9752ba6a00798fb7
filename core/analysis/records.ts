import type * as Ast from "../ast/index.js";
import { Refusal } from "../diagnostics/diagnostic.js";
import type { Description, Placement } from "../runtime/data/description.js";
import { layOut, LayoutError } from "../runtime/data/layout/index.js";
import * as messages from "./messages.js";
import type { DataItem, FileModel, ProgramModel, StorageSection } from "./model.js";

export interface RecordHome {
  program: ProgramModel;
  section: StorageSection;
  file?: FileModel;
}

/** Lays out a level 01 or 77 entry. Names in its clauses are resolved later, by `linkRecord`. */
export function buildRecord(entry: Ast.DataEntry, home: RecordHome): DataItem {
  const entries = new Map<Description, Ast.DataEntry>();
  const description = describe(entry, {}, entries);
  try {
    const placement = layOut({ ...description, redefines: undefined }, home.program.traits.machine);
    return buildItem(entry, description, placement, home, undefined);
  } catch (thrown) {
    if (!(thrown instanceof LayoutError)) throw thrown;
    const faulty = (thrown.description && entries.get(thrown.description)) ?? entry;
    throw new Refusal(messages.badDescription(faulty.at, faulty.name ?? "FILLER", thrown.message));
  }
}

/** An item that no entry declares. */
export function buildRegister(
  entry: Pick<Ast.DataEntry, "at" | "name" | "picture" | "usage">,
  program: ProgramModel,
): DataItem {
  const declared: Ast.DataEntry = { kind: "data-entry", level: 77, implied: true, ...entry };
  return buildRecord(declared, { program, section: "register" });
}

/** The item and all that is subordinate to it, in the order written. */
export function descendants(item: DataItem, found: DataItem[] = []): DataItem[] {
  found.push(item);
  for (const child of item.children) descendants(child, found);
  return found;
}

export function isWithin(item: DataItem, group: DataItem): boolean {
  return item === group || (item.parent !== undefined && isWithin(item.parent, group));
}

function members(entry: Ast.DataEntry): Ast.DataEntry[] {
  return (entry.children ?? []).filter(({ renames }) => !renames);
}

function describe(
  entry: Ast.DataEntry,
  above: Pick<Description, "usage" | "sign">,
  entries: Map<Description, Ast.DataEntry>,
): Description {
  const { picture, blankWhenZero, sync, syncBytes, occurs, redefines } = entry;
  const name = entry.name ?? "FILLER";
  if (occurs && (occurs.max < 1 || occurs.max < (occurs.min ?? 0))) {
    throw new Refusal(messages.badOccurs(entry.at, name));
  }
  const usage = entry.usage ?? above.usage;
  const inner = members(entry);
  // A group's SIGN clause reaches only its signed items of one character a digit.
  const takesSign = inner.length > 0 || (/^S/i.test(picture ?? "") && isDisplay(usage));
  const sign = entry.sign ?? (takesSign ? above.sign : undefined);
  const description: Description = { name, picture, usage, sign, blankWhenZero, sync, redefines };
  description.syncBytes = syncBytes;
  description.occurs = occurs?.max;
  if (inner.length > 0) {
    description.members = inner.map((member) => describe(member, description, entries));
  }
  entries.set(description, entry);
  return description;
}

function isDisplay(usage: string | undefined): boolean {
  return usage === undefined || usage === "display";
}

function buildItem(
  entry: Ast.DataEntry,
  description: Description,
  placement: Placement,
  home: RecordHome,
  parent: DataItem | undefined,
): DataItem {
  const { category, picture, format, offset, size, stride } = placement;
  const unfinished: Omit<DataItem, "record"> = {
    kind: "item",
    entry,
    name: entry.name,
    program: home.program,
    section: home.section,
    file: home.file,
    parent,
    children: [],
    renamings: [],
    category,
    picture,
    usage: description.usage ?? "display",
    sign: description.sign,
    format,
    placement,
    offset,
    size,
    stride,
    length: Math.ceil(
      size / (format.kind === "characters" && format.charset === "six-bit" ? 6 : 8),
    ),
    tables: parent?.tables ?? [],
    indexes: [],
    conditions: [],
  };
  // A record is its own `record`, so that one field can only be set afterwards.
  const item = unfinished as DataItem;
  item.record = parent?.record ?? item;
  if (entry.occurs) item.tables = [...item.tables, item];
  item.conditions = (entry.conditions ?? []).map((condition) => ({
    kind: "condition",
    entry: condition,
    name: condition.name,
    item,
  }));
  const described = description.members ?? [];
  for (const [index, member] of members(entry).entries()) {
    const child = buildItem(member, described[index], placement.members[index], home, item);
    child.redefines = redefined(child, item.children);
    item.children.push(child);
    const varies = member.occurs?.dependingOn && !member.occurs.fixedSize;
    item.varyingTable ??= varies ? child : child.varyingTable;
  }
  return item;
}

/** The item that first describes the storage, even if the clause names another redefinition. */
export function redefined(item: DataItem, earlier: DataItem[]): DataItem | undefined {
  const { redefines, at } = item.entry;
  if (redefines === undefined) return undefined;
  const named = earlier.findLast(({ name }) => name === redefines);
  if (!named) throw new Refusal(messages.badRedefines(at, item.name ?? "FILLER", redefines));
  return named.redefines ?? named;
}

/** A level 66 is the item that it renames, or a group over a run of items. */
export function buildRenaming(entry: Ast.DataEntry, from: DataItem, through?: DataItem): DataItem {
  const last = through ?? from;
  const size = last.offset + last.size - from.offset;
  if (size <= 0 || from.record !== last.record || from.tables.length + last.tables.length > 0) {
    throw new Refusal(messages.badRenames(entry.at, entry.name ?? "FILLER"));
  }
  const item: DataItem = {
    ...from,
    entry,
    name: entry.name,
    parent: from.record,
    children: [],
    renamings: [],
    redefines: undefined,
    renames: { from, through },
    conditions: [],
  };
  if (!through) return item;
  const { usage, format } = from.record;
  const length = Math.ceil(size / 8);
  const run = { category: "group", picture: undefined, usage, format, size, length } as const;
  return { ...item, ...run, stride: size, sign: undefined, varyingTable: undefined };
}
