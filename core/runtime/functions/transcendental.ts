import type { Decimal } from "../data/index.js";
import { type Amount, undefinedAt } from "./argument.js";
import {
  arcTangent,
  cosine,
  exponential,
  fromFixed,
  halfTurn,
  logarithm,
  logOfTen,
  one,
  product,
  quotient,
  sine,
  squareRoot,
  toFixed,
} from "./fixed-point.js";

// Floating point has too few digits for an 18-digit item, and misses results such as LOG10(1000).

export function sqrt(amount: Amount): Decimal {
  const x = toFixed(amount);
  if (x < 0n) throw undefinedAt("SQRT", amount, "zero or more");
  return fromFixed(squareRoot(x));
}

function positive(name: string, amount: Amount): bigint {
  const x = toFixed(amount);
  if (x <= 0n) throw undefinedAt(name, amount, "more than zero");
  return x;
}

export function naturalLog(amount: Amount): Decimal {
  return fromFixed(logarithm(positive("LOG", amount)));
}

export function log10(amount: Amount): Decimal {
  return fromFixed(quotient(logarithm(positive("LOG10", amount)), logOfTen()));
}

function exponent(name: string, amount: Amount): bigint {
  const x = toFixed(amount);
  if (x > 1000n * one) throw undefinedAt(name, amount, "at most 1000");
  return x < -1000n * one ? -1000n * one : x;
}

export function exp(amount: Amount): Decimal {
  return fromFixed(exponential(exponent("EXP", amount)));
}

export function exp10(amount: Amount): Decimal {
  const x = exponent("EXP10", amount);
  const whole = x / one;
  const power = exponential(product(x % one, logOfTen()));
  return fromFixed(whole < 0n ? power / 10n ** -whole : power * 10n ** whole);
}

export function pi(): Decimal {
  return fromFixed(halfTurn());
}

export function sin(radians: Amount): Decimal {
  return fromFixed(sine(toFixed(radians)));
}

export function cos(radians: Amount): Decimal {
  return fromFixed(cosine(toFixed(radians)));
}

export function tan(radians: Amount): Decimal {
  const x = toFixed(radians);
  return fromFixed(quotient(sine(x), cosine(x) || 1n));
}

export function atan(amount: Amount): Decimal {
  return fromFixed(arcTangent(toFixed(amount)));
}

function arcSine(name: string, amount: Amount): bigint {
  const x = toFixed(amount);
  if (x > one || x < -one) throw undefinedAt(name, amount, "-1 to 1");
  return 2n * arcTangent(quotient(x, one + squareRoot(one - product(x, x))));
}

export function asin(amount: Amount): Decimal {
  return fromFixed(arcSine("ASIN", amount));
}

export function acos(amount: Amount): Decimal {
  return fromFixed(halfTurn() / 2n - arcSine("ACOS", amount));
}
