import { Decimal } from "./decimal.js";
import { bigUnits, fromBigInt, roughUnits, settled, undefinedResult } from "./large.js";
import { bigTenTo } from "./powers-of-ten.js";

/** A whole power is exact up to this many digits, and cut off after them. */
const KEPT_DIGITS = 120;
/** A fractional power is worked out to this many places, and rounded to `ROOT_DIGITS` digits. */
const WORKING_PLACES = 70;
const ROOT_DIGITS = 34;
/** No item comes near ten to this power, or to its negative. */
const LARGEST_MAGNITUDE = 30_000;

/** Undefined where COBOL has a size error: 0 ** 0, 0 ** -1, and a negative number's root. */
export function power(rawBase: Decimal, rawExponent: Decimal): Decimal {
  if (!rawBase.isDefined() || !rawExponent.isDefined()) return undefinedResult();
  const base = settled(rawBase);
  const exponent = settled(rawExponent);
  if (base.isZero()) return exponent.gt(0) ? Decimal.of(0, 0) : undefinedResult();
  const whole = exponent.withScale(0);
  const isWhole = whole.eq(exponent);
  if (!isWhole && base.lt(0)) return undefinedResult();

  const magnitude = log10(base) * exponent.toNumber();
  if (magnitude > LARGEST_MAGNITUDE) return undefinedResult();
  if (magnitude < -LARGEST_MAGNITUDE) return Decimal.of(0, 0);
  if (!isWhole) return root(base, exponent);
  const result = wholePower(base, bigUnits(whole.abs()));
  return whole.lt(0) ? Decimal.of(1, 0).div(result) : result;
}

function wholePower(base: Decimal, exponent: bigint): Decimal {
  let result = Decimal.of(1, 0);
  for (const bit of exponent.toString(2)) {
    result = shortened(result.times(result));
    if (bit === "1") result = shortened(result.times(base));
  }
  return result;
}

function shortened(value: Decimal): Decimal {
  if (typeof value.large !== "bigint") return value;
  const excess = digitCount(value) - KEPT_DIGITS;
  return excess > 0 ? value.truncate(value.scale - excess) : value;
}

/** At least the number of digits in the units, and at most two more. */
function digitCount(value: Decimal): number {
  const near = Math.abs(roughUnits(value));
  if (near < Infinity) return Math.floor(Math.log10(near + 1) + 1e-9) + 1;
  return Math.ceil(bigUnits(value.abs()).toString(16).length * Math.log10(16));
}

function log10(value: Decimal): number {
  const near = Math.abs(value.toNumber());
  return near > 0 && near < Infinity ? Math.log10(near) : digitCount(value) - value.scale;
}

/** Rounding the result makes exact roots exact, even from an exponent such as 1 / 3. */
function root(base: Decimal, exponent: Decimal): Decimal {
  const one = bigTenTo(WORKING_PLACES);
  const tens = Math.round(log10(base));
  const lnTen = ln(10n * one, one);
  const lnBase = ln(fixed(base.shifted(-tens)), one) + BigInt(tens) * lnTen;
  const lnResult = (lnBase * fixed(exponent)) / one;
  const resultTens = lnResult / lnTen;
  let result = fromBigInt(exp(lnResult - resultTens * lnTen, one), WORKING_PLACES);
  result = result.round(ROOT_DIGITS);
  while (result.scale > 0 && result.truncate(result.scale - 1).eq(result)) {
    result = result.truncate(result.scale - 1);
  }
  return result.shifted(Number(resultTens));
}

function fixed(value: Decimal): bigint {
  return bigUnits(value.withScale(WORKING_PLACES));
}

/** Halley's iteration from the double's answer: each step triples the good digits. */
function ln(x: bigint, one: bigint): bigint {
  let y = BigInt(Math.round(Math.log(Number(x) / Number(one)) * Number(one)));
  for (let step = 0; step < 2; step++) {
    const guess = exp(y, one);
    y += (2n * (x - guess) * one) / (x + guess);
  }
  return y;
}

function exp(x: bigint, one: bigint): bigint {
  let total = one;
  for (let n = 1n, term = one; term !== 0n; n++) {
    term = (term * x) / (one * n);
    total += term;
  }
  return total;
}
