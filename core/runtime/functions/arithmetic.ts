import { dec, Decimal } from "../data/index.js";
import type { Program } from "../program.js";
import { type Amount, decimalOf, undefinedAt } from "./argument.js";

/** The greatest integer that is not above the amount. */
export function floor(amount: Decimal): Decimal {
  const whole = amount.truncate(0);
  return whole.gt(amount) ? whole.minus(1) : whole;
}

export function fractionPart(amount: Amount): Decimal {
  return decimalOf(amount).mod(1);
}

export function signOf(amount: Amount): number {
  return decimalOf(amount).compare(0);
}

/** The remainder with the sign of the divisor. */
export function mod(dividend: number, divisor: number): number;
export function mod(dividend: Decimal, divisor: Amount): Decimal;
export function mod(dividend: Amount, divisor: Amount): Amount {
  if (typeof dividend === "number" && typeof divisor === "number" && divisor !== 0) {
    const rest = dividend % divisor;
    return rest === 0 ? 0 : rest < 0 === divisor < 0 ? rest : rest + divisor;
  }
  if (signOf(divisor) === 0) throw undefinedAt("MOD", 0, "a divisor other than zero");
  const rest = decimalOf(dividend).mod(divisor);
  return signOf(rest) * signOf(divisor) < 0 ? rest.plus(divisor) : rest;
}

export function factorial(count: number): Decimal {
  if (count < 0 || count > 1000) throw undefinedAt("FACTORIAL", count, "0 to 1000");
  let product = 1n;
  for (let factor = 2n; factor <= count; factor++) product *= factor;
  return Decimal.of(product, 0);
}

/** The payment at the end of each period that pays off a loan of 1. */
export function annuity(rate: Amount, periods: number): Decimal {
  const interest = decimalOf(rate);
  if (interest.lt(0)) throw undefinedAt("ANNUITY", rate, "a rate of zero or more");
  if (periods < 1) throw undefinedAt("ANNUITY", periods, "at least one period");
  if (interest.isZero()) return dec(1).div(periods);
  const growth = interest.plus(1).pow(periods);
  return interest.times(growth).div(growth.minus(1));
}

/** What amounts due at the end of successive periods are worth now. */
export function presentValue(rate: Amount, ...amounts: Amount[]): Decimal {
  const factor = decimalOf(rate).plus(1);
  if (factor.lte(0)) throw undefinedAt("PRESENT-VALUE", rate, "a rate above -1");
  // One division, at the end, keeps an exact result exact.
  let futureValue = dec(0);
  for (const amount of amounts) futureValue = futureValue.times(factor).plus(amount);
  return futureValue.div(factor.pow(amounts.length));
}

/** The next number from 0 up to 1 in the run unit's sequence. A seed starts a new sequence. */
export function random(program: Program, seed?: number): Decimal {
  const generator = program.unit.shared("random", () => ({ state: 0 }));
  if (seed !== undefined) generator.state = (seed % 2 ** 32) ^ Math.floor(seed / 2 ** 32);
  generator.state = (generator.state + 0x9e3779b9) | 0;
  // Mixing the bits of a plain counter makes neighbouring seeds give unrelated sequences.
  let bits = generator.state;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  bits = (bits ^ (bits >>> 16)) >>> 0;
  return Decimal.of(Math.floor((bits / 2 ** 32) * 1e9), 9);
}
