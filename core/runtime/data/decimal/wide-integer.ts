const LIMIT = 2 ** 104;
const SPLITTER = 2 ** 27 + 1;

/**
 * An exact integer of up to 31 digits, as the sum of two doubles: `high` is the nearest double and
 * `low` the rest. It changes in place, so it costs no allocation where a BigInt would.
 * A result that is too large makes `high` NaN, and it stays NaN.
 */
export class WideInteger {
  high = NaN;
  low = NaN;

  set(high: number, low: number): this {
    this.high = high;
    this.low = low;
    return this;
  }

  get overflowed(): boolean {
    return Number.isNaN(this.high);
  }

  add(high: number, low: number): this {
    const sum = this.high + high;
    return this.normalize(sum, sumError(this.high, high, sum) + this.low + low);
  }

  /** The factor is any whole double. */
  multiply(factor: number): this {
    if (factor === 1) return this;
    const product = this.high * factor;
    return this.normalize(product, productError(this.high, factor, product) + this.low * factor);
  }

  /** Divides by a positive number, toward zero, and leaves the remainder's magnitude. */
  divide(divisor: WideInteger, remainder: WideInteger): this {
    const sign = this.high < 0 ? -1 : 1;
    remainder.set(this.high * sign, this.low * sign);
    this.set(0, 0);
    // Each estimate of the quotient is good to some 50 bits, so two come within a few units.
    this.takeOut(Math.floor(remainder.high / divisor.high), divisor, remainder);
    this.takeOut(Math.floor(remainder.high / divisor.high), divisor, remainder);
    while (remainder.high < 0) this.takeOut(-1, divisor, remainder);
    while (remainder.isAtLeast(divisor)) this.takeOut(1, divisor, remainder);
    return remainder.overflowed ? this.set(NaN, NaN) : this.set(this.high * sign, this.low * sign);
  }

  isAtLeast(other: WideInteger): boolean {
    return this.high > other.high || (this.high === other.high && this.low >= other.low);
  }

  private takeOut(times: number, divisor: WideInteger, remainder: WideInteger): void {
    if (times === 0) return;
    multiple.set(divisor.high, divisor.low).multiply(times);
    remainder.add(-multiple.high, -multiple.low);
    this.add(times, 0);
  }

  /** Below the limit every error term is a whole number under 2^53, so none is rounded. */
  private normalize(rough: number, error: number): this {
    const high = rough + error;
    return this.set(Math.abs(high) < LIMIT ? high : NaN, sumError(rough, error, high));
  }
}

const multiple = new WideInteger();

/** What rounding took from `a + b` (Knuth's two-sum). */
function sumError(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/** What rounding took from `a * b` (Dekker's product). */
function productError(a: number, b: number, product: number): number {
  const aSplit = a * SPLITTER;
  const aHigh = aSplit - (aSplit - a);
  const aLow = a - aHigh;
  const bSplit = b * SPLITTER;
  const bHigh = bSplit - (bSplit - b);
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
