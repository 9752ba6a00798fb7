/**
 * SEARCH ALL: a binary search that leaves `index` at the element that it looked at last.
 * `before` says whether the element at `index` comes before the one that is sought.
 */
export function searchAll(
  index: { set(value: number): void },
  count: number,
  { found, before }: { found: () => boolean; before: () => boolean },
): boolean {
  let low = 1;
  let high = count;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    index.set(middle);
    if (found()) return true;
    if (before()) low = middle + 1;
    else high = middle - 1;
  }
  return false;
}
