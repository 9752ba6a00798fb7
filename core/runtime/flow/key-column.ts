// The keys of a table, compared where they lie with the value that a search seeks.
import type { Field } from "../data/index.js";
import type { Area } from "../data/records/area.js";
import type { Value } from "../data/records/slot.js";

/** The key of one element. */
export type KeyAt = (subscript: number) => Field;

/** Where numeric keys are held as values: that of element `n` at `place + n * width`. */
export interface HeldKeys {
  values: readonly Value[];
  place: number;
  width: number;
  sought: number;
}

/** Made as the values of a table are, so that the engine sees one kind of array. */
export const noneHeld: HeldKeys = {
  values: new Array<Value>(1).fill(undefined),
  place: 0,
  width: 0,
  sought: 0,
};

export interface Column {
  /** A short way to most keys. For one that is no number there, ask `order`. */
  readonly held: HeldKeys;
  /** Negative, zero or positive as the element's key comes before, with or after the value. */
  order(subscript: number): number;
}

/** Only subscripts from 1 to `count` are asked about, unless `count` is 0. */
export function columnOf(key: KeyAt, count: number, sought: number | string): Column {
  if (count < 2) return new AnyColumn(key, sought);
  const first = key(1);
  if (count > (first.member.rows?.longest ?? 0)) return new AnyColumn(key, sought);
  // Only where a key cannot be held may a count have changed the length of the elements.
  const stride = first.member.slot?.rows?.stride ?? key(2).offset - first.offset;
  if (typeof sought === "number") return new NumberColumn(first, stride, sought);
  first.area.pin(first.member);
  return first.isInCells ? new TextColumn(first, stride, sought) : new AnyColumn(key, sought);
}

/** Right for any key and subscript, and slow. */
class AnyColumn implements Column {
  readonly held = noneHeld;

  constructor(
    private readonly key: KeyAt,
    private readonly sought: number | string,
  ) {}

  order(subscript: number): number {
    const { sought } = this;
    const key = this.key(subscript);
    if (typeof sought === "number") return key.integer - sought;
    return key.machine.collation.compare(key, sought);
  }
}

class NumberColumn implements Column {
  readonly held: HeldKeys;

  constructor(
    private readonly first: Field,
    private readonly stride: number,
    private readonly sought: number,
  ) {
    const { area, offset, member } = first;
    const { slot } = member;
    const rows = first.mayBeHeld && member.placement.picture?.scale === 0 ? slot?.rows : undefined;
    if (slot && rows) {
      const place = slot.placeIn(rows, offset) - rows.width;
      this.held = { values: rows.valuesIn(area), place, width: rows.width, sought };
    } else this.held = noneHeld;
  }

  order(subscript: number): number {
    const { member, area, offset } = this.first;
    const key = member.number?.integer(area, offset + (subscript - 1) * this.stride) ?? 0;
    return key - this.sought;
  }
}

/** The codes of the text that is sought. One search ends before the next begins. */
let codes = new Int32Array(64);

class TextColumn implements Column {
  readonly held = noneHeld;
  private readonly area: Area;
  private readonly offset: number;
  private readonly length: number;
  /** The order of a key that equals the start of a longer text. */
  private readonly beyond: number;

  constructor(
    first: Field,
    private readonly stride: number,
    sought: string,
  ) {
    const { area, offset, length, charset, machine } = first;
    if (codes.length < length) codes = new Int32Array(length);
    for (let i = 0; i < length; i++) {
      const char = i < sought.length ? sought.charCodeAt(i) : 0x20;
      // A character that storage lacks comes after all that it has.
      codes[i] = charset.has(char) ? charset.toCell[char] : 0x10000;
    }
    this.area = area;
    this.offset = offset;
    this.length = length;
    this.beyond = sought.length > length ? machine.collation.compare("", sought.slice(length)) : 0;
  }

  order(subscript: number): number {
    const { area, length } = this;
    const { cells } = area;
    const start = area.locate(this.offset + (subscript - 1) * this.stride, length << 3) >>> 3;
    for (let i = 0; i < length; i++) {
      const order = cells[start + i] - codes[i];
      if (order !== 0) return order;
    }
    return this.beyond;
  }
}
