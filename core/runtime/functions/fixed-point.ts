import { Decimal } from "../data/index.js";
import { type Amount, decimalOf } from "./argument.js";

/** Series are summed with these places, and results keep fewer, so that errors do not show. */
const places = 56;
const keptPlaces = 40;

/** A fixed-point number is its value times this. */
export const one = 10n ** BigInt(places);

export function toFixed(amount: Amount): bigint {
  const [whole, fraction = ""] = decimalOf(amount).toString().split(".");
  return BigInt(whole + fraction.slice(0, places).padEnd(places, "0"));
}

export function fromFixed(value: bigint): Decimal {
  const step = 10n ** BigInt(places - keptPlaces);
  let units = (value + (value < 0n ? -step : step) / 2n) / step;
  let scale = keptPlaces;
  for (; scale > 0 && units % 10n === 0n; scale--) units /= 10n;
  return Decimal.of(units, scale);
}

export function product(a: bigint, b: bigint): bigint {
  return (a * b) / one;
}

export function quotient(a: bigint, b: bigint): bigint {
  return (a * one) / b;
}

/** Newton's method, from a floating-point guess that is a little too high. */
export function squareRoot(value: bigint): bigint {
  if (value === 0n) return 0n;
  const square = value * one;
  const halfShift = BigInt(Math.max(0, square.toString(16).length * 2 - 50));
  const guess = Math.sqrt(Number(square >> (2n * halfShift))) * (1 + 1e-14);
  let root = BigInt(Math.ceil(guess) + 1) << halfShift;
  for (;;) {
    const next = (root + square / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

/** x + r·x/3 + r²·x/5 + ...: the inverse tangent for r = -x², the hyperbolic one for r = x². */
function oddSeries(x: bigint, ratio: bigint): bigint {
  let sum = 0n;
  for (let term = x, divisor = 1n; term !== 0n; term = product(term, ratio), divisor += 2n) {
    sum += term / divisor;
  }
  return sum;
}

export function arcTangent(value: bigint): bigint {
  let x = value;
  let factor = 1n;
  // Each step halves the angle, until the series is short.
  for (; x > one / 8n || x < -one / 8n; factor *= 2n) {
    x = quotient(x, one + squareRoot(one + product(x, x)));
  }
  return factor * oddSeries(x, -product(x, x));
}

function logarithmNearOne(value: bigint): bigint {
  const x = quotient(value - one, value + one);
  return 2n * oddSeries(x, product(x, x));
}

function once(compute: () => bigint): () => bigint {
  let value: bigint | undefined;
  return () => (value ??= compute());
}

export const halfTurn = once(() => 4n * arcTangent(one));
const logOfTwo = once(() => logarithmNearOne(2n * one));
export const logOfTen = once(() => logarithm(10n * one));

export function logarithm(value: bigint): bigint {
  const doublings = BigInt(value.toString(2).length - one.toString(2).length);
  return logarithmNearOne(value >> doublings) + doublings * logOfTwo();
}

export function exponential(value: bigint): bigint {
  const doublings = value / logOfTwo();
  const x = value - doublings * logOfTwo();
  let sum = 0n;
  for (let term = one, n = 1n; term !== 0n; term = product(term, x) / n++) sum += term;
  return sum << doublings;
}

export function sine(angle: bigint): bigint {
  const x = angle % (2n * halfTurn());
  const ratio = -product(x, x);
  let sum = 0n;
  for (let term = x, n = 2n; term !== 0n; n += 2n) {
    sum += term;
    term = product(term, ratio) / (n * (n + 1n));
  }
  return sum;
}

export function cosine(angle: bigint): bigint {
  return sine(angle + halfTurn() / 2n);
}
