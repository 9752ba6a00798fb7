import { type Collation, dec, type Decimal } from "../data/index.js";
import { RuntimeFault } from "../fault.js";
import { type Amount, decimalOf } from "./argument.js";
import { sqrt } from "./transcendental.js";

/** What `pick` gives for each subscript from 1 to `count`. */
export function everyElement<Value>(count: number, pick: (index: number) => Value): Value[] {
  return Array.from({ length: count }, (_, place) => pick(place + 1));
}

/** A table of varying size can be empty. */
function some<Value>(values: Value[]): Value[] {
  if (values.length > 0) return values;
  throw new RuntimeFault("function-argument", "a function of a list was given an empty table");
}

/** The place, from 1, of the first value that no other beats. */
function placeOfBest<Value>(values: Value[], beats: (a: Value, b: Value) => boolean): number {
  let best = 0;
  some(values).forEach((value, place) => {
    if (beats(value, values[best])) best = place;
  });
  return best + 1;
}

export function placeOfMax(values: Amount[]): number {
  return placeOfBest(values, (a, b) => decimalOf(a).gt(b));
}

export function placeOfMin(values: Amount[]): number {
  return placeOfBest(values, (a, b) => decimalOf(a).lt(b));
}

export function maxOf(values: Amount[]): Decimal {
  return decimalOf(values[placeOfMax(values) - 1]);
}

export function minOf(values: Amount[]): Decimal {
  return decimalOf(values[placeOfMin(values) - 1]);
}

export function placeOfMaxText(texts: string[], order: Collation): number {
  return placeOfBest(texts, (a, b) => order.compare(a, b) > 0);
}

export function placeOfMinText(texts: string[], order: Collation): number {
  return placeOfBest(texts, (a, b) => order.compare(a, b) < 0);
}

export function maxText(texts: string[], order: Collation): string {
  return texts[placeOfMaxText(texts, order) - 1];
}

export function minText(texts: string[], order: Collation): string {
  return texts[placeOfMinText(texts, order) - 1];
}

export function sumOf(values: Amount[]): Decimal {
  return values.reduce<Decimal>((sum, value) => sum.plus(value), dec(0));
}

export function meanOf(values: Amount[]): Decimal {
  return sumOf(values).div(some(values).length);
}

export function medianOf(values: Amount[]): Decimal {
  const sorted = some(values)
    .map(decimalOf)
    .sort((a, b) => a.compare(b));
  const middle = sorted.length >> 1;
  return sorted.length % 2 === 1 ? sorted[middle] : meanOf(sorted.slice(middle - 1, middle + 1));
}

export function midrangeOf(values: Amount[]): Decimal {
  return meanOf([minOf(values), maxOf(values)]);
}

export function rangeOf(values: Amount[]): Decimal {
  return maxOf(values).minus(minOf(values));
}

/** Of a whole population. It divides once, at the end, so that an exact result is exact. */
export function varianceOf(values: Amount[]): Decimal {
  const count = some(values).length;
  const sum = sumOf(values);
  const squares = sumOf(values.map((value) => decimalOf(value).times(value)));
  return squares
    .times(count)
    .minus(sum.times(sum))
    .div(count * count);
}

export function standardDeviationOf(values: Amount[]): Decimal {
  return sqrt(varianceOf(values));
}
