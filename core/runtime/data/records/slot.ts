// Where items keep their values while nothing needs their bytes.
import type { Decimal } from "../decimal/decimal.js";
import type { Area } from "./area.js";

/** `undefined` means that the item's bytes are current. */
export type Value = number | Decimal | string | undefined;

/** An entry of an area's `held`: a value, a table's values, or `null` for an item that is pinned. */
export type Held = Value | Value[] | null;

/** Takes the place of one slot in the `held` of its owner. */
export interface Variable {
  owner: Held[];
  read(): Value;
  write(value: Value): void;
  /** Takes away the accessors that use it. */
  retire(): void;
}

/** One OCCURS. The stride is in bits. */
interface Dimension {
  count: number;
  stride: number;
}

/** More values than this in one table would take more memory than their speed is worth. */
const MOST_VALUES = 2 ** 21;

/** The values of one table: a row for each element, with a place for each item in it. */
export class Rows {
  width = 0;
  readonly stride: number;
  readonly count: number;
  /** The table's own OCCURS count. */
  readonly longest: number;

  /** `index` is into the area's `held`. The table's own dimension is the last. */
  constructor(
    readonly index: number,
    readonly dimensions: readonly Dimension[],
  ) {
    const span = dimensions.reduce((bits, { count, stride }) => bits + (count - 1) * stride, 0);
    this.stride = Math.max(dimensions[dimensions.length - 1].stride, 1);
    this.longest = dimensions[dimensions.length - 1].count;
    this.count = Math.floor(span / this.stride) + 1;
  }

  get isFull(): boolean {
    return this.count * (this.width + 1) > MOST_VALUES;
  }

  /** They are made on first use, and an area that lives in its bytes needs none. */
  valuesIn(area: Area): Value[] {
    const known = area.held[this.index];
    if (Array.isArray(known)) return known;
    const length = area.isAllPinned ? 1 : this.count * this.width;
    return (area.held[this.index] = new Array<Value>(length).fill(undefined));
  }

  /** Where the row starts whose items lie so many bits after their first occurrences. */
  rowAt(displacement: number): number {
    return ((displacement / this.stride) | 0) * this.width;
  }

  forEachDisplacement(visit: (displacement: number) => void, from = 0, depth = 0): void {
    if (depth === this.dimensions.length) return visit(from);
    const { count, stride } = this.dimensions[depth];
    for (let i = 0; i < count; i++) this.forEachDisplacement(visit, from + i * stride, depth + 1);
  }
}

/**
 * An item keeps its value here, and its bytes go stale, until something needs those bytes. That
 * pins it: the value is written out, and the item lives in its bytes from then on.
 */
export class Slot {
  /** Its place in a row. */
  readonly position: number;
  private variable: Variable | undefined = undefined;

  /** `index` is into the area's `held`, and `first` the offset of the item's first occurrence. */
  constructor(
    readonly index: number,
    private readonly first: number,
    readonly rows: Rows | undefined,
  ) {
    this.position = rows ? rows.width++ : 0;
  }

  isPinned(area: Area): boolean {
    return area.held[this.index] === null;
  }

  get(area: Area, offset: number): Value {
    const { rows, variable } = this;
    const own = area.held[this.index];
    if (own === null) return undefined;
    if (!rows) return variable?.owner === area.held ? variable.read() : (own as Value);
    return (area.held[rows.index] as Value[] | undefined)?.[this.placeIn(rows, offset)];
  }

  /** The item must not be pinned. */
  put(area: Area, offset: number, value: Value): void {
    const { rows, variable } = this;
    if (rows) rows.valuesIn(area)[this.placeIn(rows, offset)] = value;
    else if (variable?.owner === area.held) variable.write(value);
    else area.held[this.index] = value;
  }

  /** The item must lie in no table, and not be pinned. */
  moveInto(variable: Variable): void {
    variable.write(variable.owner[this.index] as Value);
    variable.owner[this.index] = undefined;
    this.variable = variable;
  }

  /** It must be empty. */
  pin(area: Area): void {
    area.held[this.index] = null;
    if (this.variable?.owner !== area.held) return;
    this.variable.retire();
    this.variable = undefined;
  }

  /** Drops the values of all occurrences, after showing the offset of each to `beforehand`. */
  empty(area: Area, beforehand?: (offset: number) => void): void {
    const { rows, first } = this;
    const held = rows ? area.held[rows.index] : this.get(area, first);
    if (this.isPinned(area) || held === undefined) return;
    const drop = (displacement: number): void => {
      beforehand?.(first + displacement);
      this.put(area, first + displacement, undefined);
    };
    if (rows) rows.forEachDisplacement(drop);
    else drop(0);
  }

  /** Where the occurrence at this offset is among the values of its table. */
  placeIn(rows: Rows, offset: number): number {
    return rows.rowAt(offset - this.first) + this.position;
  }
}
