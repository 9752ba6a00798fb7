import { Decimal, toDecimal } from "../decimal/decimal.js";
import { isSafe } from "../decimal/powers-of-ten.js";
import { digitsOf } from "../decimal/spelling.js";
import type { Area } from "../records/area.js";
import type { Capacity } from "./capacity.js";
import type { Codec } from "./codec.js";
import { ZonedCodec } from "./zoned.js";

/** Reads and writes a numeric item, by the rules of MOVE. */
export interface NumberAccess {
  value(area: Area, offset: number): Decimal;
  integer(area: Area, offset: number): number;
  set(area: Area, offset: number, value: Decimal | number): void;
  /** False where storing the value is a size error. */
  holds(value: Decimal): boolean;
  /** The picture's digits, without sign or point. */
  digits(area: Area, offset: number): string;
  isValid(area: Area, offset: number): boolean;
  /** Brings the bytes up to date. */
  flush(area: Area, offset: number): void;
}

/** A number that lives in its bytes. */
export class StoredNumber implements NumberAccess {
  protected readonly scale: number;

  constructor(
    protected readonly codec: Codec,
    protected readonly capacity: Capacity,
    private readonly size: number,
  ) {
    this.scale = capacity.scale;
  }

  value(area: Area, offset: number): Decimal {
    const units = this.read(area, offset);
    return isSafe(units) ? new Decimal(units, this.scale, undefined) : this.readLarge(area, offset);
  }

  integer(area: Area, offset: number): number {
    return this.scale === 0 ? this.read(area, offset) : this.value(area, offset).toInteger();
  }

  set(area: Area, offset: number, value: Decimal | number): void {
    const { capacity } = this;
    if (!capacity.isNarrow) this.writeLarge(area, offset, capacity.fitted(toDecimal(value)));
    else if (typeof value === "number") this.write(area, offset, capacity.unitsOfNumber(value));
    else this.write(area, offset, capacity.unitsOf(value));
  }

  holds(value: Decimal): boolean {
    return this.capacity.holds(value);
  }

  digits(area: Area, offset: number): string {
    if (this.codec instanceof ZonedCodec && !this.isHeld(area)) {
      return this.codec.characters(area.cells, area.locate(offset, this.size));
    }
    const { digits } = this.capacity;
    return digitsOf(this.value(area, offset), digits).slice(-digits);
  }

  isValid(area: Area, offset: number): boolean {
    return this.isHeld(area) || this.codec.isValid(area.cells, area.locate(offset, this.size));
  }

  flush(_area: Area, _offset: number): void {}

  protected isHeld(_area: Area): boolean {
    return false;
  }

  protected read(area: Area, offset: number): number {
    return this.codec.read(area.cells, area.locate(offset, this.size));
  }

  protected write(area: Area, offset: number, units: number): void {
    this.codec.write(area.cells, area.locate(offset, this.size), units);
  }

  protected writeLarge(area: Area, offset: number, value: Decimal): void {
    if (value.large === undefined) this.write(area, offset, value.units);
    else this.codec.writeLarge(area.cells, area.locate(offset, this.size), value.shifted(this.scale));
  }

  private readLarge(area: Area, offset: number): Decimal {
    return this.codec.readLarge(area.cells, area.locate(offset, this.size)).shifted(-this.scale);
  }
}

/** A narrow number that keeps its units in the area's slot until it is pinned. */
export class HeldNumber extends StoredNumber {
  constructor(
    codec: Codec,
    capacity: Capacity,
    size: number,
    private readonly slot: number,
  ) {
    super(codec, capacity, size);
  }

  override value(area: Area, offset: number): Decimal {
    const units = area.units[this.slot];
    return Number.isNaN(units) ? super.value(area, offset) : new Decimal(units, this.scale, undefined);
  }

  override integer(area: Area, offset: number): number {
    if (this.scale !== 0) return this.value(area, offset).toInteger();
    const units = area.units[this.slot];
    return Number.isNaN(units) ? this.read(area, offset) : units;
  }

  override set(area: Area, offset: number, value: Decimal | number): void {
    const { capacity, slot } = this;
    const units = typeof value === "number" ? capacity.unitsOfNumber(value) : capacity.unitsOf(value);
    if (area.unpinned[slot] === 0) this.write(area, offset, units);
    else area.units[slot] = units;
  }

  override flush(area: Area, offset: number): void {
    if (this.isHeld(area)) this.write(area, offset, area.units[this.slot]);
  }

  protected override isHeld(area: Area): boolean {
    return !Number.isNaN(area.units[this.slot]);
  }
}

/** A number of more than 15 digits that keeps a Decimal in the area's slot until it is pinned. */
export class HeldDecimal extends StoredNumber {
  constructor(
    codec: Codec,
    capacity: Capacity,
    size: number,
    private readonly slot: number,
  ) {
    super(codec, capacity, size);
  }

  override value(area: Area, offset: number): Decimal {
    return area.decimals[this.slot] ?? super.value(area, offset);
  }

  override integer(area: Area, offset: number): number {
    return this.value(area, offset).toInteger();
  }

  override set(area: Area, offset: number, value: Decimal | number): void {
    const fitted = this.capacity.fitted(toDecimal(value));
    if (area.unpinned[this.slot] === 0) this.writeLarge(area, offset, fitted);
    else area.decimals[this.slot] = fitted;
  }

  override flush(area: Area, offset: number): void {
    const held = area.decimals[this.slot];
    if (held) this.writeLarge(area, offset, held);
  }

  protected override isHeld(area: Area): boolean {
    return area.decimals[this.slot] !== undefined;
  }
}
