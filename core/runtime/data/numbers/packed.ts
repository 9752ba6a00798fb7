import { type Cells, writeBits } from "../cells.js";
import type { Placement } from "../description.js";
import type { PackedFormat } from "../machine-traits.js";
import { type Codec, DigitCodec } from "./codec.js";

const PLUS = 0xc;
const MINUS = 0xd;
const UNSIGNED = 0xf;

/** Each byte as two digits, and back. A half byte above 9 reads as 9. */
const PAIR_VALUES = new Uint8Array(512).map(
  (_, cell) => Math.min((cell >> 4) & 15, 9) * 10 + Math.min(cell & 15, 9),
);
const PAIR_CELLS = new Uint8Array(100).map((_, pair) => Math.floor(pair / 10) * 16 + (pair % 10));

export function packedCodec(count: number, format: PackedFormat, placement: Placement): Codec {
  const usual = format.unsignedMark && !format.halfBytes && format.signPlace === "trailing";
  return new (usual ? BytePackedCodec : PackedCodec)(count, format, placement);
}

/** Half a byte a digit, from any half byte, with the sign at either end or absent. */
class PackedCodec extends DigitCodec {
  /** In half bytes. `signAt` is -1 without a sign digit. */
  private readonly first: number;
  private readonly signAt: number;
  /** What each sign digit means to this item: -1, 1, or 0 if it is not valid. */
  protected readonly signs = new Int8Array(16);
  protected readonly plus: number;

  constructor(count: number, format: PackedFormat, { sign, size }: Placement) {
    super(count);
    const marked = sign !== undefined || format.unsignedMark;
    const leading = marked && (sign?.place ?? format.signPlace) === "leading";
    const halves = size / 4;
    this.signAt = !marked ? -1 : leading ? 0 : halves - 1;
    this.first = halves - count - (marked && !leading ? 1 : 0);
    this.plus = sign ? PLUS : UNSIGNED;
    for (const digit of (sign && format.signs?.plus) ?? [this.plus]) this.signs[digit] = 1;
    if (sign) for (const digit of format.signs?.minus ?? [MINUS]) this.signs[digit] = -1;
  }

  override read(cells: Cells, at: number): number {
    const start = (at >>> 2) + this.first;
    let units = 0;
    for (let i = 0; i < this.count; i++) units = units * 10 + Math.min(half(cells, start + i), 9);
    return this.isNegative(cells, at) ? 0 - units : units;
  }

  isValid(cells: Cells, at: number): boolean {
    const start = at >>> 2;
    for (let i = 0; i < this.count; i++) if (half(cells, start + this.first + i) > 9) return false;
    return this.signAt < 0 || this.signs[half(cells, start + this.signAt)] !== 0;
  }

  protected unpack(cells: Cells, at: number, digits: Uint8Array): boolean {
    const start = (at >>> 2) + this.first;
    for (let i = 0; i < this.count; i++) digits[i] = Math.min(half(cells, start + i), 9);
    return this.isNegative(cells, at);
  }

  protected pack(cells: Cells, at: number, digits: Uint8Array, negative: boolean): void {
    for (let i = 0; i < this.first; i++) writeBits(cells, at + i * 4, 4, 0);
    for (let i = 0; i < this.count; i++) writeBits(cells, at + (this.first + i) * 4, 4, digits[i]);
    if (this.signAt >= 0) writeBits(cells, at + this.signAt * 4, 4, negative ? MINUS : this.plus);
  }

  private isNegative(cells: Cells, at: number): boolean {
    return this.signAt >= 0 && this.signs[half(cells, (at >>> 2) + this.signAt)] < 0;
  }
}

/** The usual form, of whole bytes with the sign last, which goes two digits at a time. */
class BytePackedCodec extends PackedCodec {
  override read(cells: Cells, at: number): number {
    const start = at >>> 3;
    const last = start + (this.count >> 1);
    const hasPadding = (this.count & 1) === 0;
    let units = hasPadding ? PAIR_VALUES[cells[start] & 15] : 0;
    for (let i = hasPadding ? start + 1 : start; i < last; i++) {
      units = units * 100 + PAIR_VALUES[cells[i]];
    }
    units = units * 10 + PAIR_VALUES[(cells[last] >> 4) & 15];
    return this.signs[cells[last] & 15] < 0 ? 0 - units : units;
  }

  override write(cells: Cells, at: number, units: number): void {
    const start = at >>> 3;
    const last = start + (this.count >> 1);
    const high = Math.floor(Math.abs(units) / 1e9);
    const low = (Math.abs(units) - high * 1e9) | 0;
    let rest = (low / 10) | 0;
    cells[last] = ((low - rest * 10) << 4) | (units < 0 ? MINUS : this.plus);
    for (let i = last - 1; i >= start; i--) {
      if (i === last - 5) rest = high | 0;
      const next = (rest / 100) | 0;
      cells[i] = PAIR_CELLS[rest - next * 100];
      rest = next;
    }
  }
}

function half(cells: Cells, index: number): number {
  return (cells[index >>> 1] >> (index & 1 ? 0 : 4)) & 15;
}
