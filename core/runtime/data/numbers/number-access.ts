import { Decimal, toDecimal } from "../decimal/decimal.js";
import { isSafe } from "../decimal/powers-of-ten.js";
import { digitsOf } from "../decimal/spelling.js";
import type { Area } from "../records/area.js";
import type { Slot } from "../records/slot.js";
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
  protected readonly zoned: ZonedCodec | undefined;

  constructor(
    readonly codec: Codec,
    readonly capacity: Capacity,
    private readonly size: number,
  ) {
    this.scale = capacity.scale;
    this.zoned = codec instanceof ZonedCodec ? codec : undefined;
  }

  /** Whether its units are its value, and a `number` holds them all. */
  get isWhole(): boolean {
    return this.scale === 0 && this.capacity.isNarrow;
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
    const { zoned } = this;
    if (zoned) return zoned.characters(area.cells, area.locate(offset, this.size));
    return this.spelled(this.value(area, offset));
  }

  isValid(area: Area, offset: number): boolean {
    return this.codec.isValid(area.cells, area.locate(offset, this.size));
  }

  flush(_area: Area, _offset: number): void {}

  protected spelled(value: Decimal): string {
    const { digits } = this.capacity;
    const spelled = digitsOf(value, digits);
    return spelled.length > digits ? spelled.slice(-digits) : spelled;
  }

  protected read(area: Area, offset: number): number {
    return this.codec.read(area.cells, area.locate(offset, this.size));
  }

  protected write(area: Area, offset: number, units: number): void {
    this.codec.write(area.cells, area.locate(offset, this.size), units);
  }

  protected writeLarge(area: Area, offset: number, value: Decimal): void {
    if (value.large === undefined) this.write(area, offset, value.units);
    else
      this.codec.writeLarge(area.cells, area.locate(offset, this.size), value.shifted(this.scale));
  }

  private readLarge(area: Area, offset: number): Decimal {
    return this.codec.readLarge(area.cells, area.locate(offset, this.size)).shifted(-this.scale);
  }
}

/** A number that keeps its value in a slot until it is pinned. */
export class HeldNumber extends StoredNumber {
  /** The slot holds the units if `asUnits`, and otherwise a `Decimal` at the item's scale. */
  constructor(
    codec: Codec,
    capacity: Capacity,
    size: number,
    private readonly slot: Slot,
    readonly asUnits: boolean,
  ) {
    super(codec, capacity, size);
  }

  override value(area: Area, offset: number): Decimal {
    const held = this.slot.get(area, offset);
    if (typeof held === "number") return new Decimal(held, this.scale, undefined);
    return held instanceof Decimal ? held : super.value(area, offset);
  }

  override integer(area: Area, offset: number): number {
    const held = this.slot.get(area, offset);
    if (held === undefined) return super.integer(area, offset);
    return typeof held === "number" && this.scale === 0
      ? held
      : this.value(area, offset).toInteger();
  }

  override set(area: Area, offset: number, value: Decimal | number): void {
    const { capacity, slot } = this;
    if (slot.isPinned(area)) super.set(area, offset, value);
    else if (!this.asUnits) slot.put(area, offset, capacity.fitted(toDecimal(value)));
    else if (typeof value === "number") slot.put(area, offset, capacity.unitsOfNumber(value));
    else slot.put(area, offset, capacity.unitsOf(value));
  }

  override digits(area: Area, offset: number): string {
    const held = this.slot.get(area, offset);
    if (held === undefined) return super.digits(area, offset);
    const units = typeof held === "number" ? held : this.value(area, offset).units;
    const { zoned } = this;
    return zoned && isSafe(units) ? zoned.spell(units) : this.spelled(this.value(area, offset));
  }

  override isValid(area: Area, offset: number): boolean {
    return this.slot.get(area, offset) !== undefined || super.isValid(area, offset);
  }

  override flush(area: Area, offset: number): void {
    const held = this.slot.get(area, offset);
    if (typeof held === "number") this.write(area, offset, held);
    else if (held instanceof Decimal) this.writeLarge(area, offset, held);
  }
}
