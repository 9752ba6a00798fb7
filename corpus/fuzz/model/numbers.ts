import { magnitude, scaled, unitsOf, type Rational } from "./rational.js";

/** What a PICTURE can hold. P makes the scale negative, or greater than the digits. */
export interface Capacity {
  digits: number;
  scale: number;
  signed: boolean;
}

export interface NumberFormat extends Capacity {
  usage: "DISPLAY" | "COMP" | "PACKED-DECIMAL";
  sign?: "LEADING" | "TRAILING" | "LEADING SEPARATE" | "TRAILING SEPARATE";
}

/** What is left of a value in an item, and whether it lost digits on the left. */
export function fitted(
  value: Rational,
  { digits, scale, signed }: Capacity,
  rounded = false,
): { value: Rational; overflow: boolean } {
  const units = unitsOf(value, scale, rounded);
  const kept = units % 10n ** BigInt(digits);
  return { value: scaled(signed ? kept : magnitude(kept), scale), overflow: kept !== units };
}

export function hasScalingPositions({ digits, scale }: Capacity): boolean {
  return scale < 0 || scale > digits;
}

/** The digits that an item stores, without sign or point. */
export function digitsOf(value: Rational, { digits, scale }: Capacity): string {
  return String(magnitude(unitsOf(value, scale))).padStart(digits, "0");
}

/** The standard leaves the form of DISPLAY open. This is the form of the `ansi` dialect. */
export function displayed(value: Rational, format: NumberFormat): string {
  const { scale, signed, sign } = format;
  const body = withPoint(digitsOf(value, format), scale);
  const mark = !signed ? "" : value.n < 0n ? "-" : "+";
  return sign === "TRAILING SEPARATE" ? body + mark : mark + body;
}

export function withPoint(digits: string, scale: number): string {
  if (scale <= 0) return digits + "0".repeat(-scale);
  const padded = digits.padStart(scale, "0");
  return `${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
}
