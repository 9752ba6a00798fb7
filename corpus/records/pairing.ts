import type { DataItem } from "../../core/analysis/model.js";
import { descendants } from "../../core/analysis/records.js";
import { isOnBytes } from "../../emit/cobol/storage/forms.js";
import type { RecordImage, Spot } from "./image.js";

/** The same field in two layouts of one record. */
export interface FieldPair {
  /** With its subscripts. */
  name: string;
  left: Spot;
  right: Spot;
}

/** Takes the fields of each description of one piece of storage, and gives those that count. */
export type Chooser = (descriptions: FieldPair[][]) => FieldPair[];

/** Pairs the elementary fields of a file's record descriptions, before and after normalizing. */
export function pairFields(left: RecordImage, right: RecordImage, choose: Chooser): FieldPair[] {
  const fieldsOf = (pair: FieldPair, subscripts: number[]): FieldPair[] => {
    const members = partners(
      withHalfBytesJoined(pair.left.item, pair.right.item),
      pair.right.item.children,
    );
    if (members === undefined) return [pair];
    const overlays = members.map(([base]) =>
      members.filter(([item]) => (item.redefines ?? item) === base),
    );
    return overlays.flatMap((overlay) => described(overlay, pair, subscripts));
  };

  const described = (
    overlay: Partners,
    outer: FieldPair | undefined,
    subscripts: number[],
  ): FieldPair[] => {
    const descriptions = overlay.map(([a, b]) =>
      Array.from({ length: a.entry.occurs?.max ?? 1 }, (_, index) => {
        const own = a.entry.occurs ? [...subscripts, index + 1] : subscripts;
        const name = a.name ?? `FILLER at ${Math.floor(a.offset / 8) + 1}`;
        const pair = {
          name: own.length > 0 ? `${name} (${own.join(", ")})` : name,
          left: { item: a, shift: (outer?.left.shift ?? 0) + index * a.stride },
          right: { item: b, shift: (outer?.right.shift ?? 0) + index * b.stride },
        };
        return fieldsOf(pair, own);
      }).flat(),
    );
    return descriptions.length <= 1 ? descriptions.flat() : choose(completed(descriptions));
  };

  return described(partners(left.file.records, right.file.records) ?? [], undefined, []);
}

type Partners = [DataItem, DataItem][];

/**
 * The members of a group. Normalizing makes one FILLER of items that share bytes and must keep
 * them, so here such a run is one item too.
 */
function withHalfBytesJoined(left: DataItem, right: DataItem): DataItem[] {
  const kept = new Set(descendants(right).map(({ name }) => name));
  const isLost = (item: DataItem): boolean =>
    !isOnBytes(item) && !descendants(item).some(({ name }) => name && kept.has(name));
  const members = left.children;
  const fillers = right.children.filter(
    ({ name, category }) => !name && category === "alphanumeric",
  );
  return members.flatMap((item, index) => {
    if (!isLost(item)) return [item];
    const next = members.findIndex((other, place) => place > index && !isLost(other));
    const previous = members.findLastIndex((other, place) => place < index && !isLost(other));
    const run = members.slice(previous + 1, next < 0 ? undefined : next);
    const offset = run[0].offset - (run[0].offset % 8);
    const end = next < 0 ? left.offset + left.size : members[next].offset;
    const filler = fillers.find(({ size }) => size === end - offset);
    if (!filler) return [item];
    return item === run[0] ? [{ ...filler, offset }] : [];
  });
}

/** By position. Normalizing may rename items, and add fillers and redefinitions of its own. */
function partners(left: DataItem[], right: DataItem[]): Partners | undefined {
  if (left.length === 0) return undefined;
  if (left.length === right.length)
    return left.map((item, index) => [item, unwrapped(item, right[index])]);
  const pairs: Partners = [];
  let next = 0;
  for (const item of left) {
    const found = right.findIndex(
      (other, index) => index >= next && unwrapped(item, other).name === item.name,
    );
    const index = found >= 0 ? found : next;
    if (index >= right.length) return undefined;
    pairs.push([item, unwrapped(item, right[index])]);
    next = index + 1;
  }
  return pairs;
}

/** Normalizing puts a group round an item that it must fill up. */
function unwrapped({ name }: DataItem, other: DataItem): DataItem {
  const [inner] = other.children;
  return name !== undefined && other.name !== name && inner?.name === name ? inner : other;
}

/** Normalizing leaves a number as text, in its old bytes, where the program looks at those. */
export function keepsBytes({ left, right }: FieldPair): boolean {
  const isText = right.item.category === "alphanumeric" || right.item.category === "group";
  return isText && left.item.category === "numeric" && left.item.size === right.item.size;
}

/** A description that ends early takes the rest of its fields from the longest. */
function completed(descriptions: FieldPair[][]): FieldPair[][] {
  const end = ({ left }: FieldPair): number => left.item.offset + left.shift + left.item.size;
  const extent = (fields: FieldPair[]): number => end(fields[fields.length - 1]);
  const longest = descriptions.reduce((best, each) => (extent(each) > extent(best) ? each : best));
  // The rest comes first, so that where it overlaps the description's own fields these win.
  return descriptions.map((fields) =>
    extent(fields) === extent(longest)
      ? fields
      : [...longest.filter((field) => end(field) > extent(fields)), ...fields],
  );
}

/** The description that the record fits best: the fewest bad numbers, then the most fields. */
export function bestFit(image: RecordImage): Chooser {
  const isBad = ({ left }: FieldPair): boolean =>
    left.item.category === "numeric" && image.holds(left) && !image.hasNumber(left);
  return (descriptions) =>
    descriptions
      .map((fields) => ({ fields, bad: fields.filter(isBad).length }))
      .reduce((best, each) =>
        each.bad < best.bad || (each.bad === best.bad && each.fields.length > best.fields.length)
          ? each
          : best,
      ).fields;
}
