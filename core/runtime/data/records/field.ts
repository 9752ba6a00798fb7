import { RuntimeFault } from "../../fault.js";
import type { Cells } from "../cells.js";
import { type Decimal, toDecimal } from "../decimal/decimal.js";
import { defined, settled } from "../decimal/large.js";
import { digitsOf } from "../decimal/spelling.js";
import type { Category, Placement } from "../description.js";
import type { Machine } from "../machine.js";
import { readText, writeText } from "../text/characters.js";
import type { Charset } from "../text/charsets.js";
import type { Figurative } from "../text/figuratives.js";
import { textAsNumber } from "../text/text-as-number.js";
import type { Area } from "./area.js";
import type { Member } from "./member.js";
import type { Int, Text } from "./view-types.js";

/** What all group views have. Their own members may have any name that does not start with `$`. */
export abstract class Group {
  declare readonly $field: Field;
  /** Only on a set of loose items, which has an area for each and no field of its own. */
  declare readonly $areas: Area[] | undefined;
}

export type Item = Field | Group;
export type Source = string | Item | Figurative;

export function fieldOf(item: Item): Field {
  return item instanceof Field ? item : item.$field;
}

/** The handle of a member. One at a fixed place is made once. */
export function handleOf(member: Member, area: Area, offset: number): Field {
  if (member.id === 0) return new Field(member, area, offset, member.size);
  return (area.handles[member.id] ??= new Field(member, area, offset, member.size));
}

/** A handle on an item, for statements that take the item itself and not its value. */
export class Field {
  /** Once it is found to be `isInCells`, which it then stays: its length, and otherwise 0. */
  private cellCount = 0;

  /** `offset` is from the start of the area and `room` is the largest size, both in bits. */
  constructor(
    readonly member: Member,
    readonly area: Area,
    readonly offset: number,
    readonly room: number,
  ) {}

  /** Its characters as they are stored. */
  get text(): Text {
    const { member, area, offset } = this;
    if (member.text) return member.text.text(area, offset);
    const { size } = this;
    return readText(
      area.cells,
      this.locateToRead(size),
      size / member.charset.bits,
      member.charset,
    );
  }

  /** An alphanumeric move. */
  set text(text: string) {
    const { member, area, offset } = this;
    if (member.text) member.text.setText(area, offset, text);
    else if (member.number) member.number.set(area, offset, textAsNumber(text, member.machine));
    else this.overwrite(text);
  }

  /** What it sends to an alphanumeric item: a number gives its digits, without sign or point. */
  get digits(): Text {
    const { number, category, placement } = this.member;
    if (!number || category === "numeric-edited") return this.text;
    const scale = placement.picture?.scale ?? 0;
    const digits = number.digits(this.area, this.offset);
    return scale < 0 ? digits + "0".repeat(-scale) : digits;
  }

  /** An edited item is de-edited, and text reads as an unsigned integer. */
  get value(): Decimal {
    const { number, machine } = this.member;
    return number
      ? number.value(this.area, this.offset)
      : toDecimal(textAsNumber(this.text, machine));
  }

  get integer(): Int {
    const { number } = this.member;
    return number ? number.integer(this.area, this.offset) : this.value.toInteger();
  }

  set(value: Decimal | number): void {
    const { number } = this.member;
    if (number) return number.set(this.area, this.offset, value);
    const exact = settled(defined(toDecimal(value)));
    this.text = digitsOf(exact.withScale(Math.max(exact.scale, 0)), 1);
  }

  /** False, with the item unchanged, on a size error or a division by zero. */
  trySet(value: Decimal | number): boolean {
    const exact = toDecimal(value);
    if (!(this.member.number?.holds(exact) ?? exact.isDefined())) return false;
    this.set(exact);
    return true;
  }

  /** In characters, by the current DEPENDING ON count. */
  get length(): Int {
    const { bits } = this.member.charset;
    return bits === 8 ? this.size >> 3 : this.size / bits;
  }

  /** Reference modification. Unlike a slice in JavaScript, it counts from 1 and takes a length. */
  part(start: number, length?: number): Field {
    if (length === undefined || !this.contains(start, length, this.cellCount)) {
      return this.anyPart(start, length);
    }
    const part = new Field(
      this.member.characters,
      this.area,
      this.offset + start * 8 - 8,
      length * 8,
    );
    part.cellCount = length;
    return part;
  }

  /** The characters of a reference modification. An item that is held as a string stays so. */
  textAt(start: number, length?: number): Text {
    if (length !== 1) return this.charactersAt(start, length);
    const held = this.area.held[this.member.mark];
    return (typeof held === "string" ? held[start - 1] : undefined) ?? this.storedCharacter(start);
  }

  /** One element of a table, from 1. */
  at(subscript: number): Field {
    const { occurs, name } = this.member;
    if (!occurs) throw new RuntimeFault("not-a-table", `${name} takes no subscript`);
    const offset = occurs.offsetOf(this.area, this.offset, subscript);
    return new Field(occurs.element, this.area, offset, occurs.element.size);
  }

  /** How many elements a table has now. */
  get count(): Int {
    return this.member.occurs?.count(this.area) ?? 1;
  }

  /** The storage that it lies in, from `start` on. Both change when its record is bound anew. */
  get cells(): Cells {
    this.pin();
    return this.area.cells;
  }

  get start(): number {
    return this.locate(this.area.reach >= this.area.size ? this.room : this.size) >>> 3;
  }

  get category(): Category {
    return this.member.category;
  }

  get machine(): Machine {
    return this.member.machine;
  }

  /** Of 4 or 6 bits a character in some dialects; such an item is best reached through `text`. */
  get charset(): Charset {
    return this.member.charset;
  }

  get placement(): Placement {
    const { placement } = this.member;
    if (placement.size === this.room) return placement;
    return { ...placement, offset: this.offset, size: this.room, stride: this.room };
  }

  /** In bits, by the current DEPENDING ON count. */
  get size(): number {
    return this.member.varies ? this.member.currentSize(this.area) : this.room;
  }

  /** In bits, as the receiver of a move. */
  get receivingSize(): number {
    return this.member.receivesWhole ? this.room : this.size;
  }

  /** Whether it is plain characters of a fixed length that live in their bytes: the quick case. */
  get isInCells(): boolean {
    return this.cellCount > 0 || this.countCells();
  }

  /** Whether a value may stand in for its bytes. */
  get mayBeHeld(): boolean {
    return this.member.slot?.isPinned(this.area) === false;
  }

  /** Where its first `size` bits lie in the area's cells, for reading or writing from now on. */
  locate(size: number): number {
    this.pin();
    return this.area.locate(this.offset, size);
  }

  /** The same for one read, which need not pin an elementary item. */
  locateToRead(size: number): number {
    if (!this.member.slot) return this.locate(size);
    this.member.flush(this.area, this.offset);
    return this.area.locate(this.offset, size);
  }

  /** Stores characters as they are, whatever its category, and pads with spaces. */
  overwrite(text: string): void {
    const { member, area, receivingSize: size } = this;
    if (member.text) return member.text.store(area, this.offset, text);
    writeText(area.cells, this.locate(size), size / member.charset.bits, member.charset, text);
  }

  private pin(): void {
    if (this.area.held[this.member.mark] !== null) this.area.pin(this.member);
  }

  private countCells(): boolean {
    const { member } = this;
    if (!member.isCharacters || member.varies || this.area.held[member.mark] !== null) return false;
    this.cellCount = this.room >> 3;
    return true;
  }

  private contains(start: number, length: number, count: number): boolean {
    const areWhole = (start | 0) === start && (length | 0) === length;
    return areWhole && start > 0 && length > 0 && start - 1 + length <= count;
  }

  private storedCharacter(start: number): Text {
    if (!(start >= 1 && start <= this.cellCount)) return this.charactersAt(start, 1);
    const { area } = this;
    const at = area.locate(this.offset + (start << 3) - 8, 8) >>> 3;
    return this.member.charset.characters[area.cells[at]];
  }

  private charactersAt(start: number, length: number | undefined): Text {
    const { member, area, offset } = this;
    if (length !== undefined && this.contains(start, length, this.room >> 3)) {
      const held = member.slot?.get(area, offset);
      if (typeof held === "string") return held.slice(start - 1, start - 1 + length);
      if (this.isInCells) {
        const at = area.locate(offset + start * 8 - 8, length * 8);
        return readText(area.cells, at, length, member.charset);
      }
    }
    return this.anyPart(start, length).text;
  }

  private anyPart(start: number, length: number | undefined): Field {
    const { member, area } = this;
    const { bits } = member.charset;
    const skipped = (Math.trunc(start) - 1) * bits;
    const size = length === undefined ? this.size - skipped : Math.trunc(length) * bits;
    if (skipped >= 0 && size > 0 && skipped + size <= this.room) this.pin();
    else this.leaveItem(skipped, size);
    this.countCells();
    return new Field(member.characters, area, (this.offset + skipped) | 0, size | 0);
  }

  private leaveItem(skipped: number, size: number): void {
    const { area, offset, member } = this;
    if (size === 0 && skipped === 0 && member.machine.traits.emptySlices) return;
    const inRecord = size > 0 && offset + skipped >= 0 && offset + skipped + size <= area.reach;
    if (inRecord && member.machine.traits.bounds === "record") return area.pinAround();
    const { bits } = member.charset;
    throw new RuntimeFault(
      "reference-range",
      `(${skipped / bits + 1}:${size / bits}) is outside the ${this.room / bits} characters of ${member.name}`,
    );
  }
}

export function textOf(item: Item): Text {
  return fieldOf(item).text;
}

export function fieldPart(item: Item, start: number, length?: number): Field {
  return fieldOf(item).part(start, length);
}

export function lengthOf(item: Item): Int {
  return fieldOf(item).length;
}
