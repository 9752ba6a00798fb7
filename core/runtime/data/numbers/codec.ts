import type { Cells } from "../cells.js";
import { Decimal } from "../decimal/decimal.js";

/** How a whole number of units lies in storage. `at` is in bits. What is written always fits. */
export interface Codec {
  /** Exact if the result is a safe integer; otherwise use `readLarge`. */
  read(cells: Cells, at: number): number;
  write(cells: Cells, at: number, units: number): void;
  readLarge(cells: Cells, at: number): Decimal;
  writeLarge(cells: Cells, at: number, units: Decimal): void;
  /** The NUMERIC test. */
  isValid(cells: Cells, at: number): boolean;
}

const scratch = new Uint8Array(40);

/** A format of decimal digits. It need only say where they lie; the first is the highest. */
export abstract class DigitCodec implements Codec {
  constructor(protected readonly count: number) {}

  /** Returns whether the number is negative. */
  protected abstract unpack(cells: Cells, at: number, digits: Uint8Array): boolean;
  protected abstract pack(cells: Cells, at: number, digits: Uint8Array, negative: boolean): void;
  abstract isValid(cells: Cells, at: number): boolean;

  read(cells: Cells, at: number): number {
    const negative = this.unpack(cells, at, scratch);
    const magnitude = gather(0, this.count);
    return negative ? 0 - magnitude : magnitude;
  }

  write(cells: Cells, at: number, units: number): void {
    spread(Math.abs(units), 0, this.count);
    this.pack(cells, at, scratch, units < 0);
  }

  readLarge(cells: Cells, at: number): Decimal {
    const negative = this.unpack(cells, at, scratch);
    let units = Decimal.of(0, 0);
    for (let end = this.count % 15; end <= this.count; end += 15) {
      units = units.times(1e15).plus(gather(Math.max(end - 15, 0), end));
    }
    return negative ? units.negated() : units;
  }

  writeLarge(cells: Cells, at: number, units: Decimal): void {
    let rest = units.abs();
    for (let end = this.count; end > 0; end -= 15) {
      const higher = rest.truncate(-15);
      spread(rest.minus(higher).toInteger(), Math.max(end - 15, 0), end);
      rest = higher.shifted(-15);
    }
    this.pack(cells, at, scratch, units.lt(0));
  }
}

function gather(start: number, end: number): number {
  let magnitude = 0;
  for (let i = start; i < end; i++) magnitude = magnitude * 10 + scratch[i];
  return magnitude;
}

/** Eight digits at a time fit a 32-bit integer, which divides several times faster than a double. */
function spread(magnitude: number, start: number, end: number): void {
  const high = Math.floor(magnitude / 1e8);
  let rest = (magnitude - high * 1e8) | 0;
  for (let i = end - 1; i >= start; i--) {
    if (i === end - 9) rest = high | 0;
    const next = (rest / 10) | 0;
    scratch[i] = rest - next * 10;
    rest = next;
  }
}
