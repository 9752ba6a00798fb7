// Decimal's operations beyond safe integers: in pairs of doubles while they last, then in BigInt.
import { RuntimeFault } from "../../fault.js";
import { Decimal, divideUnits } from "./decimal.js";
import { bigTenTo, isSafe, tenTo } from "./powers-of-ten.js";
import { WideInteger } from "./wide-integer.js";

/** The units are `(high + low) / divisor`. With a divisor above 1 it is a pending quotient. */
class Ratio {
  constructor(
    readonly high: number,
    readonly low: number,
    readonly divisor: number,
  ) {}
}

export type Large = Ratio | bigint | "undefined";

const QUOTIENT_PLACES = 40;
const QUOTIENT_DIGITS = 20;

const left = new WideInteger();
const right = new WideInteger();
const remainder = new WideInteger();

export function undefinedResult(): Decimal {
  return new Decimal(NaN, 0, "undefined");
}

export function defined(value: Decimal): Decimal {
  if (value.isDefined()) return value;
  throw new RuntimeFault(
    "undefined-result",
    "the result has no value: a division by zero, or a power or function outside its range",
  );
}

export function fromBigInt(units: bigint, scale: number): Decimal {
  const high = Number(units);
  if (isSafe(high)) return new Decimal(high, scale, undefined);
  if (Math.abs(high) >= 2 ** 104) return new Decimal(NaN, scale, units);
  return new Decimal(NaN, scale, new Ratio(high, Number(units - BigInt(high)), 1));
}

/** The units of a value that is defined and not pending. */
export function bigUnits({ units, large }: Decimal): bigint {
  if (typeof large === "bigint") return large;
  return large instanceof Ratio ? BigInt(large.high) + BigInt(large.low) : BigInt(units);
}

/** The units of a value that is not pending, to a double's precision. */
export function roughUnits({ units, large }: Decimal): number {
  if (typeof large === "bigint") return Number(large);
  return large instanceof Ratio ? large.high : units;
}

export function signOf({ units, large }: Decimal): number {
  if (typeof large === "bigint") return large < 0n ? -1 : 1;
  return Math.sign(large instanceof Ratio ? large.high : units);
}

export function negated(value: Decimal): Decimal {
  const { large, scale } = value;
  if (typeof large === "bigint") return new Decimal(NaN, scale, -large);
  if (!(large instanceof Ratio)) return value;
  return new Decimal(NaN, scale, new Ratio(-large.high, 0 - large.low, large.divisor));
}

export function sum(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  const aDivisor = divisorOf(a);
  const bDivisor = divisorOf(b);
  if (a.scale === b.scale && aDivisor === 1 && bDivisor === 1) {
    load(right, b);
    if (!load(left, a).add(right.high, right.low).overflowed) return fromWide(left, 1, scale);
  }
  if ((aDivisor === 1 || bDivisor === 1) && !crossSum(a, b, scale, 1).overflowed) {
    if (aDivisor === bDivisor) return fromWide(left, 1, scale);
    // A quotient is cut toward zero. The sum can stay pending only if it errs the same way.
    if (Math.sign(left.high) === signOf(aDivisor === 1 ? b : a)) {
      return fromWide(left, aDivisor * bDivisor, scale);
    }
  }
  if (aDivisor > 1 && bDivisor > 1 && signOf(a) === signOf(b) && isSafe(aDivisor * bDivisor)) {
    if (!crossSum(a, b, scale, 1).overflowed) {
      const result = fromWide(left, aDivisor * bDivisor, scale);
      // 1 / 3 + 2 / 3 must come out just under 1, so a sum that would end cannot stay pending.
      if (placesToEnd(result) === undefined) return result;
    }
  }
  if (!a.isDefined() || !b.isDefined()) return undefinedResult();
  if (aDivisor !== 1 || bDivisor !== 1) return settled(a).plus(settled(b));
  const aUnits = bigUnits(a) * bigTenTo(scale - a.scale);
  return fromBigInt(aUnits + bigUnits(b) * bigTenTo(scale - b.scale), scale);
}

export function compare(a: Decimal, b: Decimal): number {
  const difference = crossSum(a, b, Math.max(a.scale, b.scale), -1).high;
  return (Number.isNaN(difference) ? signOf(defined(a.minus(b))) : Math.sign(difference)) + 0;
}

export function product(a: Decimal, b: Decimal): Decimal {
  const scale = a.scale + b.scale;
  const wide = a.large === undefined ? b : a;
  const factor = a.large === undefined ? a.units : b.units;
  const divisor = divisorOf(wide);
  if (!load(left, wide).multiply(factor).overflowed) {
    const result = fromWide(left, divisor, scale);
    // 10 / 3 * 3 must come out just under 10, so a quotient that would end cannot stay pending.
    if (divisor === 1 || placesToEnd(result) === undefined) return result;
  }
  if (!a.isDefined() || !b.isDefined()) return undefinedResult();
  if (divisorOf(a) !== 1 || divisorOf(b) !== 1) return settled(a).times(settled(b));
  return fromBigInt(bigUnits(a) * bigUnits(b), scale);
}

export function quotient(a: Decimal, b: Decimal): Decimal {
  const scale = a.scale - b.scale;
  if (a.large === undefined && b.units > 1 && a.units !== 0) {
    return new Decimal(NaN, scale, new Ratio(a.units, 0, b.units));
  }
  if (b.units === 0 || !a.isDefined() || !b.isDefined()) return undefinedResult();
  const divisor = divisorOf(a) * Math.abs(b.units);
  if (isSafe(divisor) && !load(left, a).multiply(Math.sign(b.units)).overflowed) {
    return fromWide(left, divisor, scale);
  }
  if (divisorOf(a) !== 1 || divisorOf(b) !== 1) return quotient(settled(a), settled(b));
  return longQuotient(bigUnits(a), bigUnits(b), scale);
}

/** At exactly `places` places, truncated or rounded. */
export function rescaled(value: Decimal, places: number, rounded: boolean): Decimal {
  const { large, scale } = value;
  const up = places > scale ? tenTo(places - scale) : 1;
  const down = places < scale ? tenTo(scale - places) : 1;
  if (large instanceof Ratio) {
    if (places === scale && large.divisor === 1) return value;
    const units = large.high * up;
    const divisor = large.divisor * down;
    const result =
      isSafe(units) && isSafe(divisor)
        ? divideUnits(units, divisor, rounded)
        : estimatedUnits(units / divisor, rounded);
    if (isSafe(result)) return new Decimal(result, places, undefined);
  }
  return widelyRescaled(value, places, rounded, up, down);
}

/**
 * Truncates or rounds a quotient that has been through four roundings of doubles, each of at most
 * one part in 2^53. NaN where it lies too near a whole number, or a half, for that not to matter.
 */
function estimatedUnits(estimate: number, rounded: boolean): number {
  const magnitude = Math.abs(estimate) + (rounded ? 0.5 : 0);
  const margin = magnitude * 2 ** -49;
  const whole = Math.floor(magnitude - margin);
  if (whole !== Math.floor(magnitude + margin)) return NaN;
  return estimate < 0 ? 0 - whole : whole;
}

/** The same value with no division pending. */
export function settled(value: Decimal): Decimal {
  const divisor = divisorOf(value);
  if (divisor === 1) return value;
  const places = placesToEnd(value);
  if (places !== undefined) return rescaled(value, value.scale + places, false);
  return longQuotient(bigUnits(value), BigInt(divisor), value.scale);
}

function widelyRescaled(
  value: Decimal,
  places: number,
  rounded: boolean,
  up: number,
  down: number,
): Decimal {
  if (!value.isDefined()) return value;
  const sign = signOf(value);
  right.set(divisorOf(value), 0).multiply(down);
  if (!load(left, value).multiply(up).divide(right, remainder).overflowed) {
    if (rounded && remainder.isAtLeast(right.set(right.high / 2, right.low / 2))) left.add(sign, 0);
    if (!left.overflowed) return fromWide(left, 1, places);
  }
  const units = bigUnits(value) * bigTenTo(Math.max(places - value.scale, 0));
  const divisor = BigInt(divisorOf(value)) * bigTenTo(Math.max(value.scale - places, 0));
  return fromBigInt((rounded ? units + BigInt(sign) * (divisor / 2n) : units) / divisor, places);
}

function longQuotient(units: bigint, divisor: bigint, scale: number): Decimal {
  const divisorDigits = digitsIn(divisor < 0n ? -divisor : divisor);
  const places = Math.max(QUOTIENT_PLACES, scale + divisorDigits + QUOTIENT_DIGITS);
  return fromBigInt((units * bigTenTo(places - scale)) / divisor, places);
}

/** Spelling a long number out would take longer than dividing by it. */
function digitsIn(magnitude: bigint): number {
  const about = Math.round(Math.log10(Number(magnitude)));
  if (!Number.isFinite(about)) return String(magnitude).length;
  return magnitude < bigTenTo(about) ? about : about + 1;
}

/** How many more places a pending quotient takes to end, if it does. */
function placesToEnd(value: Decimal): number | undefined {
  let rest = divisorOf(value);
  let twos = 0;
  let fives = 0;
  for (; Number.isInteger(rest / 2); twos++) rest /= 2;
  for (; Number.isInteger(rest / 5); fives++) rest /= 5;
  if (rest > 1) {
    load(left, value).divide(right.set(rest, 0), remainder);
    const ends = left.overflowed ? bigUnits(value) % BigInt(rest) === 0n : remainder.high === 0;
    if (!ends) return undefined;
  }
  return Math.max(twos, fives);
}

/** Leaves in `left` the numerator of `a + sign * b`, over the product of their divisors. */
function crossSum(a: Decimal, b: Decimal, scale: number, sign: number): WideInteger {
  load(right, b)
    .multiply(divisorOf(a))
    .multiply(tenTo(scale - b.scale));
  load(left, a)
    .multiply(divisorOf(b))
    .multiply(tenTo(scale - a.scale));
  return left.add(right.high * sign, right.low * sign);
}

function divisorOf({ large }: Decimal): number {
  return large instanceof Ratio ? large.divisor : 1;
}

/** A BigInt or an undefined value loads as an overflow. */
function load(register: WideInteger, { units, large }: Decimal): WideInteger {
  return large instanceof Ratio ? register.set(large.high, large.low) : register.set(units, 0);
}

function fromWide({ high, low }: WideInteger, divisor: number, scale: number): Decimal {
  if (high === 0 || (divisor === 1 && isSafe(high))) return new Decimal(high + 0, scale, undefined);
  return new Decimal(NaN, scale, new Ratio(high, low, divisor));
}
