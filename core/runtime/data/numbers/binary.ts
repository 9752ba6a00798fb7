import type { Cells } from "../cells.js";
import { dec, type Decimal } from "../decimal/decimal.js";
import { bigUnits } from "../decimal/large.js";
import type { ByteOrder } from "../machine-traits.js";
import type { Codec } from "./codec.js";

/** Two's complement, in bytes of eight or nine bits. */
export class BinaryCodec implements Codec {
  /** The place of the highest byte, and the way to the lower ones. */
  private readonly top: number;
  private readonly step: number;
  private readonly radix: number;
  /** The least value of the top byte that makes the number negative. */
  private readonly negativeFrom: number;

  constructor(
    private readonly bytes: number,
    order: ByteOrder,
    private readonly signed: boolean,
    private readonly byteBits: number,
  ) {
    this.top = order === "big" ? 0 : bytes - 1;
    this.step = order === "big" ? 1 : -1;
    this.radix = 1 << byteBits;
    this.negativeFrom = signed ? this.radix >> 1 : this.radix;
  }

  read(cells: Cells, at: number): number {
    const { radix, step, bytes } = this;
    const top = (at >>> 3) + this.top;
    let units = cells[top] >= this.negativeFrom ? cells[top] - radix : cells[top];
    for (let i = 1; i < bytes; i++) units = units * radix + cells[top + i * step];
    return units;
  }

  write(cells: Cells, at: number, units: number): void {
    const { radix, step } = this;
    const top = (at >>> 3) + this.top;
    const small = (units | 0) === units;
    let rest = units;
    for (let i = this.bytes - 1; i >= 0; i--) {
      cells[top + i * step] = rest & (radix - 1);
      rest = small ? rest >> this.byteBits : Math.floor(rest / radix);
    }
  }

  readLarge(cells: Cells, at: number): Decimal {
    const top = (at >>> 3) + this.top;
    let units = dec(this.signed && cells[top] >= this.negativeFrom ? -1 : 0);
    for (let i = 0; i < this.bytes; i++) {
      units = units.times(this.radix).plus(cells[top + i * this.step]);
    }
    return units;
  }

  writeLarge(cells: Cells, at: number, units: Decimal): void {
    const top = (at >>> 3) + this.top;
    let rest = bigUnits(units);
    for (let i = this.bytes - 1; i >= 0; i--) {
      cells[top + i * this.step] = Number(BigInt.asUintN(this.byteBits, rest));
      rest >>= BigInt(this.byteBits);
    }
  }

  isValid(): boolean {
    return true;
  }
}

const WORD = 2 ** 39;
const NEGATIVE = 0x40;

/**
 * One or two 48-bit words. Each has 39 bits of magnitude, the higher ones in the first word.
 * Above them the first has six bits of exponent (of 8), the exponent's sign, and the sign.
 */
export class MagnitudeCodec implements Codec {
  constructor(private readonly double: boolean) {}

  read(cells: Cells, at: number): number {
    const start = at >>> 3;
    let magnitude = readWord(cells, start);
    const exponent = ((cells[start] & 0x1f) << 1) | (cells[start + 1] >> 7);
    if (this.double) magnitude = magnitude * WORD + readWord(cells, start + 6);
    else if (exponent !== 0) {
      magnitude = Math.trunc(magnitude * 8 ** (cells[start] & 0x20 ? -exponent : exponent));
    }
    return cells[start] & NEGATIVE ? 0 - magnitude : magnitude;
  }

  write(cells: Cells, at: number, units: number): void {
    const high = Math.floor(Math.abs(units) / WORD);
    this.writeWords(cells, at >>> 3, high, Math.abs(units) - high * WORD, units < 0);
  }

  readLarge(cells: Cells, at: number): Decimal {
    if (!this.double) return dec(BigInt(this.read(cells, at)));
    const start = at >>> 3;
    const magnitude = dec(readWord(cells, start))
      .times(WORD)
      .plus(readWord(cells, start + 6));
    return cells[start] & NEGATIVE ? magnitude.negated() : magnitude;
  }

  writeLarge(cells: Cells, at: number, units: Decimal): void {
    const high = units.abs().div(WORD).truncate(0);
    const low = units.abs().minus(high.times(WORD));
    this.writeWords(cells, at >>> 3, high.toInteger(), low.toInteger(), units.lt(0));
  }

  isValid(): boolean {
    return true;
  }

  private writeWords(cells: Cells, start: number, high: number, low: number, minus: boolean): void {
    if (this.double) writeWord(cells, start, high);
    writeWord(cells, this.double ? start + 6 : start, low);
    if (minus) cells[start] = NEGATIVE;
  }
}

function readWord(cells: Cells, at: number): number {
  const high = ((cells[at + 1] & 0x7f) << 8) | cells[at + 2];
  return high * 2 ** 24 + ((cells[at + 3] << 16) | (cells[at + 4] << 8) | cells[at + 5]);
}

function writeWord(cells: Cells, at: number, magnitude: number): void {
  cells[at] = 0;
  cells[at + 1] = Math.floor(magnitude / 2 ** 32);
  cells[at + 2] = (magnitude >>> 24) & 0xff;
  cells[at + 3] = (magnitude >>> 16) & 0xff;
  cells[at + 4] = (magnitude >>> 8) & 0xff;
  cells[at + 5] = magnitude & 0xff;
}
