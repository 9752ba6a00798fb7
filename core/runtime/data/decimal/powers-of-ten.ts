const EXACT = Float64Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));
const big: bigint[] = [];

/** NaN where a double cannot hold it exactly, which sends the caller down its exact path. */
export function tenTo(n: number): number {
  return n <= 22 ? EXACT[n] : NaN;
}

export function bigTenTo(n: number): bigint {
  return n < 256 ? (big[n] ??= 10n ** BigInt(n)) : 10n ** BigInt(n);
}

/** Whether a whole double is certain to be exact. False for NaN. */
export function isSafe(units: number): boolean {
  return Math.abs(units) <= Number.MAX_SAFE_INTEGER;
}
