import { RuntimeFault } from "../../fault.js";
import { dec, type Decimal, toDecimal } from "../decimal/decimal.js";
import { defined } from "../decimal/large.js";
import type { FloatFormat } from "../machine-traits.js";
import type { Area } from "../records/area.js";
import type { NumberAccess } from "./number-access.js";

const image = new DataView(new ArrayBuffer(8));

/** A floating item. It reads as the shortest decimal that would be stored the same way. */
export class FloatNumber implements NumberAccess {
  constructor(private readonly format: FloatFormat) {}

  value(area: Area, offset: number): Decimal {
    for (let i = 0; i < 8; i++) {
      image.setUint8(i, i < this.format.bytes ? area.cells[this.indexOf(area, offset, i)] : 0);
    }
    const stored = this.imageValue();
    if (this.format.bytes >= 8 || !Number.isFinite(stored)) return dec(stored);
    for (let digits = 1; digits < 17; digits++) {
      const short = Number(stored.toPrecision(digits));
      if (this.narrowed(short) === stored) return dec(short);
    }
    return dec(stored);
  }

  integer(area: Area, offset: number): number {
    return this.value(area, offset).toInteger();
  }

  set(area: Area, offset: number, value: Decimal | number): void {
    const exact = defined(toDecimal(value));
    if (!Number.isFinite(this.narrowed(exact.toNumber()))) {
      throw new RuntimeFault("float-overflow", "the value is too large for a floating item");
    }
    for (let i = 0; i < this.format.bytes; i++) {
      area.cells[this.indexOf(area, offset, i)] = i < 8 ? image.getUint8(i) : 0;
    }
  }

  holds(value: Decimal): boolean {
    return Number.isFinite(this.narrowed(value.toNumber()));
  }

  digits(area: Area, offset: number): string {
    return this.value(area, offset).abs().withScale(0).toString();
  }

  isValid(area: Area, offset: number): boolean {
    return this.value(area, offset).isDefined();
  }

  flush(): void {}

  /** Leaves the stored form in `image`, highest byte first, and returns its value. */
  private narrowed(value: number): number {
    const { bytes } = this.format;
    if (bytes === 4) image.setFloat32(0, value);
    else image.setFloat64(0, value);
    if (bytes > 4 && bytes < 8 && Number.isFinite(value)) {
      const dropped = BigInt((8 - bytes) * 8);
      const rounded = (image.getBigUint64(0) + (1n << (dropped - 1n))) >> dropped;
      image.setBigUint64(0, rounded << dropped);
    }
    return this.imageValue();
  }

  private imageValue(): number {
    return this.format.bytes === 4 ? image.getFloat32(0) : image.getFloat64(0);
  }

  private indexOf(area: Area, offset: number, byte: number): number {
    const { bytes, byteOrder } = this.format;
    return (area.locate(offset, bytes * 8) >>> 3) + (byteOrder === "big" ? byte : bytes - 1 - byte);
  }
}
