import type { DataItem, FileModel } from "../../core/analysis/model.js";
import { copyOf, defineMachine, Field, isNumeric } from "../../core/runtime/data/index.js";
import type { Cells } from "../../core/runtime/data/cells.js";
import { Member } from "../../core/runtime/data/records/member.js";
import { largestRecord } from "../../emit/typescript/files/shape.js";
import { visible } from "../harness/compare-text.js";

/** One record of a data file, as its machine stores it. */
export interface StoredRecord {
  cells: Cells;
  /** Its place in a relative file. */
  number?: number;
}

/** One occurrence of an item. `shift` is how far its subscripts move it, in bits. */
export interface Spot {
  item: DataItem;
  shift: number;
}

/** Holds one record at a time, and reads and writes its fields as the program would. */
export class RecordImage {
  readonly size: number;
  /** Of the record that it holds, in characters. */
  length: number;
  readonly whole: Field;
  private readonly members = new Map<DataItem, Member>();

  constructor(readonly file: FileModel) {
    this.size = this.length = largestRecord(file);
    this.whole = copyOf(" ".repeat(this.size), defineMachine(file.program.traits.machine));
  }

  get cells(): Cells {
    return this.whole.cells;
  }

  get space(): number {
    return this.whole.charset.space;
  }

  load(cells: Cells): void {
    this.length = Math.min(cells.length, this.size);
    this.cells.fill(this.space).set(cells.subarray(0, this.size));
  }

  stored(): Cells {
    return this.whole.cells.slice(0, this.length);
  }

  field({ item, shift }: Spot): Field {
    let member = this.members.get(item);
    if (member === undefined) {
      member = new Member(
        item.name ?? "FILLER",
        // Items of the same picture and size share a codec unless their usages tell them apart.
        { kind: "text", usage: item.usage, blankWhenZero: item.entry.blankWhenZero },
        item.placement,
        this.whole.machine,
      );
      this.members.set(item, member);
    }
    return new Field(member, this.whole.area, item.offset + shift, item.size);
  }

  holds({ item, shift }: Spot): boolean {
    return item.offset + shift < this.length * 8;
  }

  /** Whether it is a number, and its storage is one too. Spaces are none, even in a binary item. */
  hasNumber(spot: Spot): boolean {
    if (spot.item.category !== "numeric" && spot.item.category !== "index") return false;
    const field = this.field(spot);
    return isNumeric(field) && (spot.item.size <= 8 || /[^ ]/.test(field.text));
  }

  /** The value, in a form that is the same on every machine. */
  valueAt(spot: Spot): string {
    if (!this.holds(spot)) return "nothing";
    const field = this.field(spot);
    if (!this.hasNumber(spot)) return this.quoted(field.text);
    const digits = field.value.toString();
    return digits.includes(".") ? digits.replace(/\.?0*$/, "") : digits;
  }

  /** The characters from a place on. */
  textFrom(start: number): string {
    return this.quoted(this.whole.text.slice(start, this.length));
  }

  private quoted(text: string): string {
    const highValue = String.fromCharCode(this.whole.charset.toChar.at(-1) ?? 0xff);
    return `"${visible(text.replace(/ +$/, "").replaceAll(highValue, "\\xff"))}"`;
  }
}

export function pieces(bytes: Buffer, size: number): Buffer[] {
  const count = Math.ceil(bytes.length / size);
  return Array.from({ length: count }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}
