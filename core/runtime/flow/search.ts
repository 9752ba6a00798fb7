// SEARCH and SEARCH ALL. Each leaves `index` at the element that it looked at last.
import type { Field } from "../data/index.js";
import { type Column, columnOf, type KeyAt, noneHeld } from "./key-column.js";

type Relation = "=" | "<>" | "<" | "<=" | ">" | ">=";

/** Looks for the first element, from the one at `index` on, whose key is so related to a value. */
export function search(
  index: Field,
  count: number,
  key: KeyAt,
  relation: Relation,
  value: number | string,
): boolean {
  let subscript = index.integer;
  if (subscript > count) return false;
  const column = columnOf(key, subscript < 1 ? 0 : count, value);
  const takesLess = relation === "<" || relation === "<=" || relation === "<>";
  const takesEqual = relation === "=" || relation === "<=" || relation === ">=";
  const takesMore = relation === ">" || relation === ">=" || relation === "<>";
  const { values, place, width, sought } = column.held;
  for (; subscript <= count; subscript++) {
    const held = values[(place + Math.imul(subscript, width)) | 0];
    const side = typeof held === "number" ? held - sought : column.order(subscript);
    if (side < 0 ? takesLess : side > 0 ? takesMore : takesEqual) break;
  }
  index.set(subscript);
  return subscript <= count;
}

/** Finds the element whose key is `sought` by halving, in a table whose keys ascend. */
export function searchAll(
  index: Field,
  count: number,
  key: KeyAt,
  sought: number | string,
): boolean {
  return halve(index, count, columnOf(key, count, sought));
}

/** `order` is negative for an element before the one that is sought, and zero for that one. */
export function searchAllBy(
  index: Field,
  count: number,
  order: (subscript: number) => number,
): boolean {
  return halve(index, count, { order, held: noneHeld });
}

function halve(index: Field, count: number, column: Column): boolean {
  const { values, place, width, sought } = column.held;
  let low = 1;
  let high = count | 0;
  let middle = 0;
  let side = 1;
  while (side !== 0 && low <= high) {
    middle = (low + high) >> 1;
    const held = values[(place + Math.imul(middle, width)) | 0];
    side = typeof held === "number" ? held - sought : column.order(middle);
    // All ones to go right. A branch here would be mispredicted every other time.
    const right = ((side | 0) === side ? side : Math.sign(side)) >> 31;
    low ^= ((middle + 1) ^ low) & right;
    high ^= ((middle - 1) ^ high) & ~right;
  }
  if (middle > 0) index.set(middle);
  return side === 0;
}
