import type { DataEntry, FileDescription, Program, Reference } from "../../core/ast/index.js";

/** An entry with what the entries around it say. */
export interface Item {
  entry: DataEntry;
  parent?: Item;
  /** Its level 01 or 77. */
  record: DataEntry;
  file?: FileDescription;
  /** Its own, or that of the nearest group with one. */
  usage: string;
}

/**
 * The data of one program, for rewrites that depend on what a name stands for. Analysis comes
 * later and reports names that are undefined or ambiguous; here they are simply not found.
 */
export class Items {
  /** In the order written. */
  readonly all: Item[] = [];
  private readonly byName = new Map<string, Item[]>();

  constructor({ data }: Program) {
    for (const file of data.files)
      for (const record of file.records) this.add(record, undefined, file);
    for (const record of [...data.workingStorage, ...data.localStorage, ...data.linkage])
      this.add(record);
  }

  find({ name, qualifiers = [] }: Reference): Item | undefined {
    const found = this.byName.get(name)?.filter((item) => isQualified(item, qualifiers));
    return found?.length === 1 ? found[0] : undefined;
  }

  private add(entry: DataEntry, parent?: Item, file = parent?.file): void {
    const usage = entry.usage ?? parent?.usage ?? "display";
    const item: Item = { entry, parent, record: parent?.record ?? entry, file, usage };
    this.all.push(item);
    if (entry.name) this.byName.set(entry.name, [...(this.byName.get(entry.name) ?? []), item]);
    for (const child of entry.children ?? []) this.add(child, item);
  }
}

export function isGroup({ children }: DataEntry): boolean {
  return children?.some(({ level }) => level !== 66) ?? false;
}

function isQualified(item: Item, qualifiers: string[]): boolean {
  let matched = 0;
  for (let group = item.parent; group && matched < qualifiers.length; group = group.parent) {
    if (group.entry.name === qualifiers[matched]) matched++;
  }
  if (item.file && item.file.name === qualifiers[matched]) matched++;
  return matched === qualifiers.length;
}
