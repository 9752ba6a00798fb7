// The model is the standard's rules, written a second time in the plainest way. It shares no code
// with the runtime, so it can settle who is right where GnuCOBOL and the runtime differ.

/** The denominator is positive. */
export interface Rational {
  n: bigint;
  d: bigint;
}

export const zero: Rational = { n: 0n, d: 1n };

/** `units` times ten to the power of minus `scale`. */
export function scaled(units: bigint, scale = 0): Rational {
  const power = 10n ** BigInt(Math.abs(scale));
  return scale < 0 ? { n: units * power, d: 1n } : { n: units, d: power };
}

export function plus(a: Rational, b: Rational): Rational {
  return { n: a.n * b.d + b.n * a.d, d: a.d * b.d };
}

export function minus(a: Rational, b: Rational): Rational {
  return plus(a, { n: -b.n, d: b.d });
}

export function times(a: Rational, b: Rational): Rational {
  return { n: a.n * b.n, d: a.d * b.d };
}

export function over(a: Rational, b: Rational): Rational | undefined {
  if (b.n === 0n) return undefined;
  return { n: a.n * b.d * (b.n < 0n ? -1n : 1n), d: a.d * magnitude(b.n) };
}

export function order(a: Rational, b: Rational): number {
  return Math.sign(Number(minus(a, b).n));
}

/** The count of units of the last place, cut off or rounded half away from zero. */
export function unitsOf(value: Rational, scale: number, rounded = false): bigint {
  const { n, d } = times(value, scaled(1n, -scale));
  return rounded ? (2n * n + (n < 0n ? -d : d)) / (2n * d) : n / d;
}

export function magnitude(integer: bigint): bigint {
  return integer < 0n ? -integer : integer;
}
