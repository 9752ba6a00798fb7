/*
 * An LMDB file starts with two pages that each describe a committed state. After the page's own
 * header come a mark, two trees (free pages, then data), the last page and the transaction's number.
 */

const mark = 0xbeefc0de;
const at = { mark: 24, trees: [48, 96], transaction: 152, end: 160 };
const inTree = { pageCounts: [8, 16, 24], root: 40 };

export function isLmdb(start: Buffer): boolean {
  return start.length >= at.end && start.readUInt32LE(at.mark) === mark;
}

/** A file that is smaller than this lacks pages that its newest state uses. */
export function leastLmdbSize(start: Buffer): number {
  const pageSize = start.readUInt32LE(at.trees[0]);
  const number = (position: number): number => Number(start.readBigInt64LE(position));
  if (start.length < pageSize + at.end) return 2 * pageSize;
  const newest = number(at.transaction) >= number(pageSize + at.transaction) ? 0 : pageSize;
  const trees = at.trees.map((tree) => newest + tree);
  const counts = trees.flatMap((tree) => inTree.pageCounts.map((count) => number(tree + count)));
  const used = counts.reduce((sum, count) => sum + count, 2);
  return Math.max(used, ...trees.map((tree) => number(tree + inTree.root) + 1)) * pageSize;
}
