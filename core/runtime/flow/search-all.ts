/**
 * SEARCH ALL: a binary search for the element whose `key` is `sought`. It leaves `index` at the
 * element that it looked at last. Where the key is not one ascending integer, `key` is a comparison
 * of the element with what is sought, which is zero for a match.
 */
export function searchAll(
  index: { set(value: number): void },
  count: number,
  key: (subscript: number) => number,
  sought = 0,
): boolean {
  let low = 1;
  let high = count;
  let middle = 0;
  let side = 1;
  while (side !== 0 && low <= high) {
    middle = (low + high) >> 1;
    side = key(middle) - sought;
    if (side < 0) low = middle + 1;
    else high = middle - 1;
  }
  if (middle > 0) index.set(middle);
  return side === 0;
}
