import * as large from "./large.js";
import { power } from "./power.js";
import { isSafe, tenTo } from "./powers-of-ten.js";
import { fromNumber, fromText, spell } from "./spelling.js";

/**
 * An exact decimal number: `units` times ten to the minus `scale`.
 *
 * A value that is not a safe integer of units has NaN for `units` and is held in `large`. So each
 * operation tries plain doubles first, and one range test on the result covers everything else.
 */
export class Decimal {
  /** Use `dec` or `Decimal.of`. */
  constructor(
    readonly units: number,
    readonly scale: number,
    readonly large: large.Large | undefined,
  ) {}

  static of(units: number | bigint, scale: number): Decimal {
    if (typeof units === "bigint") return large.fromBigInt(units, scale);
    if (Number.isSafeInteger(units)) return new Decimal(units + 0, scale, undefined);
    return fromNumber(units).shifted(-scale);
  }

  plus(operand: Decimal | number): Decimal {
    const other = toDecimal(operand);
    const units = this.units + other.units;
    if (this.scale === other.scale && isSafe(units)) {
      return new Decimal(units, this.scale, undefined);
    }
    return alignedSum(this, other, 1);
  }

  minus(operand: Decimal | number): Decimal {
    const other = toDecimal(operand);
    const units = this.units - other.units;
    if (this.scale === other.scale && isSafe(units)) {
      return new Decimal(units, this.scale, undefined);
    }
    return alignedSum(this, other, -1);
  }

  times(operand: Decimal | number): Decimal {
    const other = toDecimal(operand);
    const units = this.units * other.units + 0;
    if (isSafe(units)) return new Decimal(units, this.scale + other.scale, undefined);
    return large.product(this, other);
  }

  /** As if cut off at about 40 places. A zero divisor gives a value that cannot be stored. */
  div(operand: Decimal | number): Decimal {
    return large.quotient(this, toDecimal(operand));
  }

  /** The remainder, with the sign of this number. */
  mod(operand: Decimal | number): Decimal {
    return this.minus(this.div(operand).truncate(0).times(operand));
  }

  pow(exponent: Decimal | number): Decimal {
    return power(this, toDecimal(exponent));
  }

  negated(): Decimal {
    if (this.large === undefined) return new Decimal(0 - this.units, this.scale, undefined);
    return large.negated(this);
  }

  abs(): Decimal {
    return large.signOf(this) < 0 ? this.negated() : this;
  }

  /** Times ten to the given power. */
  shifted(places: number): Decimal {
    return new Decimal(this.units, this.scale - places, this.large);
  }

  /** Half away from zero. */
  round(places: number): Decimal {
    if (this.large !== undefined) return large.rescaled(this, places, true);
    if (this.scale <= places) return this;
    const units = divideUnits(this.units, tenTo(this.scale - places), true);
    return isSafe(units)
      ? new Decimal(units, places, undefined)
      : large.rescaled(this, places, true);
  }

  truncate(places: number): Decimal {
    return this.large === undefined && this.scale <= places ? this : this.withScale(places);
  }

  /** Truncated or padded to exactly this many places. */
  withScale(places: number): Decimal {
    const units = this.unitsAt(places);
    if (isSafe(units)) return new Decimal(units, places, undefined);
    return large.rescaled(this, places, false);
  }

  /** The truncated units at a scale, where doubles can give them. Test the result with `isSafe`. */
  unitsAt(scale: number): number {
    if (scale === this.scale) return this.units;
    if (scale > this.scale) return this.units * tenTo(scale - this.scale);
    return Math.trunc(this.units / tenTo(this.scale - scale)) + 0;
  }

  /** -1, 0 or 1. */
  compare(operand: Decimal | number): number {
    const other = toDecimal(operand);
    const difference =
      this.scale < other.scale
        ? this.units * tenTo(other.scale - this.scale) - other.units
        : this.units - other.units * tenTo(this.scale - other.scale);
    // A scaled side that doubles round is past 2^53, so it is still the larger one.
    if (difference > 0) return 1;
    if (difference < 0) return -1;
    return difference === 0 ? 0 : large.compare(this, other);
  }

  eq(operand: Decimal | number): boolean {
    return this.compare(operand) === 0;
  }

  lt(operand: Decimal | number): boolean {
    return this.compare(operand) < 0;
  }

  lte(operand: Decimal | number): boolean {
    return this.compare(operand) <= 0;
  }

  gt(operand: Decimal | number): boolean {
    return this.compare(operand) > 0;
  }

  gte(operand: Decimal | number): boolean {
    return this.compare(operand) >= 0;
  }

  isZero(): boolean {
    return this.units === 0 || (this.large !== undefined && this.compare(0) === 0);
  }

  /** False for a quotient by zero, a power that has no value, and anything computed from them. */
  isDefined(): boolean {
    return this.large !== "undefined";
  }

  /** The low 15 digits of the integer part. */
  toInteger(): number {
    const units = this.unitsAt(0);
    if (Math.abs(units) < 1e15) return units;
    const whole = large.defined(this).truncate(0);
    return whole.minus(whole.truncate(-15)).withScale(0).units;
  }

  /** The nearest double. */
  toNumber(): number {
    const near = this.scale < 0 ? NaN : this.units / tenTo(this.scale);
    return Number.isNaN(near) ? Number(this.toString()) : near;
  }

  toString(): string {
    return spell(this);
  }

  toJSON(): string {
    return spell(this);
  }
}

/** A number stands for its shortest decimal spelling, so `dec(0.1)` is exactly a tenth. */
export function dec(value: Decimal | number | bigint | string): Decimal {
  if (typeof value === "string") return fromText(value);
  return typeof value === "bigint" ? large.fromBigInt(value, 0) : toDecimal(value);
}

export function toDecimal(value: Decimal | number): Decimal {
  if (typeof value !== "number") return value;
  return Number.isSafeInteger(value) ? new Decimal(value + 0, 0, undefined) : fromNumber(value);
}

/** Exact for safe integers: their rounded quotient never reaches the next whole number. */
export function divideUnits(units: number, divisor: number, rounded: boolean): number {
  const whole = Math.trunc(units / divisor);
  if (rounded && Math.abs(units - whole * divisor) * 2 >= divisor) {
    return units < 0 ? whole - 1 : whole + 1;
  }
  return whole + 0;
}

function alignedSum(a: Decimal, b: Decimal, sign: number): Decimal {
  const scale = Math.max(a.scale, b.scale);
  const left = a.unitsAt(scale);
  const right = b.unitsAt(scale) * sign;
  if (isSafe(left) && isSafe(right) && isSafe(left + right)) {
    return new Decimal(left + right, scale, undefined);
  }
  return large.sum(a, sign < 0 ? b.negated() : b);
}
