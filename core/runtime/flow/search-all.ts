/**
 * SEARCH ALL: a binary search that leaves `index` at the element that it looked at last. `order`
 * is negative if the element at `index` comes before the one that is sought, and zero if it is it.
 */
export function searchAll(
  index: { set(value: number): void },
  count: number,
  order: () => number,
): boolean {
  let low = 1;
  let high = count;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    index.set(middle);
    const side = order();
    if (side === 0) return true;
    if (side < 0) low = middle + 1;
    else high = middle - 1;
  }
  return false;
}
