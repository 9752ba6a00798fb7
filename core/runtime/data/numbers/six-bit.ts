import { type Cells, readBits, writeBits } from "../cells.js";
import type { Decimal } from "../decimal/decimal.js";
import type { Codec } from "./codec.js";

/** Lets a codec of one character a cell work on characters of six bits. */
export class SixBitCodec implements Codec {
  private readonly spread: Uint8Array;

  constructor(
    private readonly inner: Codec,
    length: number,
  ) {
    this.spread = new Uint8Array(length);
  }

  read(cells: Cells, at: number): number {
    return this.inner.read(this.load(cells, at), 0);
  }

  write(cells: Cells, at: number, units: number): void {
    this.inner.write(this.spread, 0, units);
    this.save(cells, at);
  }

  readLarge(cells: Cells, at: number): Decimal {
    return this.inner.readLarge(this.load(cells, at), 0);
  }

  writeLarge(cells: Cells, at: number, units: Decimal): void {
    this.inner.writeLarge(this.spread, 0, units);
    this.save(cells, at);
  }

  isValid(cells: Cells, at: number): boolean {
    return this.inner.isValid(this.load(cells, at), 0);
  }

  private load(cells: Cells, at: number): Cells {
    for (let i = 0; i < this.spread.length; i++) this.spread[i] = readBits(cells, at + i * 6, 6);
    return this.spread;
  }

  private save(cells: Cells, at: number): void {
    this.spread.forEach((code, i) => writeBits(cells, at + i * 6, 6, code));
  }
}
