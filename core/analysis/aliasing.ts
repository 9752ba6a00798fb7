import { walk } from "../ast/walk.js";
import type { DataItem, ProgramModel } from "./model.js";

/** Whether a store into one item can change the other. */
export function mayOverlap(a: DataItem, b: DataItem): boolean {
  if (areaOf(a) !== areaOf(b)) return isBorrowed(a) && isBorrowed(b);
  const [first, second] = [extent(a), extent(b)];
  return first.start < second.end && second.start < first.end;
}

/** The data items that a piece of the tree names, in subscripts too. */
function itemsIn(model: ProgramModel, nodes: object): DataItem[] {
  const items: DataItem[] = [];
  walk(nodes, {
    reference(reference) {
      const meaning = model.meaning(reference);
      if (meaning.kind === "item") items.push(meaning);
      if (meaning.kind === "condition") items.push(meaning.item);
    },
  });
  return items;
}

/** Whether storing into any of `changed` can alter what `nodes` evaluate to. */
export function mayAffect(model: ProgramModel, changed: DataItem[], nodes: object): boolean {
  return itemsIn(model, nodes).some((read) => changed.some((item) => mayOverlap(item, read)));
}

function areaOf({ record }: DataItem): object {
  return record.section === "file" && record.file ? record.file : (record.redefines ?? record);
}

/** Storage that may have another name: two parameters can be one item, two files one area. */
function isBorrowed({ record }: DataItem): boolean {
  const { section, entry } = record;
  return section === "linkage" || section === "file" || !!entry.external || !!entry.global;
}

/** All occurrences count, as subscripts are not known. */
function extent(item: DataItem): { start: number; end: number } {
  const repeats = item.tables.reduce(
    (sum, { entry, stride }) => sum + ((entry.occurs?.max ?? 1) - 1) * stride,
    0,
  );
  return { start: item.offset, end: item.offset + repeats + item.size };
}
