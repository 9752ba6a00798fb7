import { bind, copyOf, fieldOf, move, type Field, type Item } from "../data/index.js";
import type { Program } from "../program.js";
import { Block } from "./block.js";
import type { AreaOptions, ReadOptions, WriteOptions } from "./options.js";

/** Storage for the records of several files, as SAME RECORD AREA asks. */
export function sharedArea(program: Program, size: number): Field {
  return copyOf(" ".repeat(size), program.machine);
}

/** The storage that all the record descriptions of one file lie over. */
export class RecordArea {
  readonly field: Field;
  /** The largest and smallest record, in characters. */
  readonly size: number;
  readonly min: number;
  readonly varying: boolean;
  /** Some description is shorter than the area. */
  readonly uneven: boolean;
  /** Every item is characters, so a line feed in a record is not part of a number. */
  readonly allCharacters: boolean;
  /** The bytes that a character takes in memory and on disk: two where it has nine bits. */
  readonly width: number;
  readonly cells: Field["cells"];
  readonly block: Block;
  readonly space: number;
  /** Of the record last read, in characters. */
  length: number;
  private readonly first: Field;
  private readonly onlyRecord: Field | undefined;
  private readonly dependingOn: Field | undefined;
  private readonly count: Field | undefined;
  private everyCharacter: Field | undefined;

  constructor(program: Program, records: Item | Item[], options: AreaOptions) {
    const fields = (Array.isArray(records) ? records : [records]).map((item) => fieldOf(item));
    const sizes = fields.map(({ placement }) => Math.ceil(placement.size / 8));
    const { varying, external } = options;
    this.size = this.length = options.size ?? Math.max(1, ...sizes);
    this.min = varying?.min ?? this.size;
    this.varying = varying !== undefined;
    this.uneven = sizes.some((size) => size < this.size);
    this.allCharacters = fields.every(({ placement }) => holdsOnlyCharacters(placement));

    const own = options.area
      ? fieldOf(options.area)
      : (fields.find((_, index) => sizes[index] >= this.size) ?? sharedArea(program, this.size));
    this.field = external ? program.unit.shared(`record area ${external}`, () => own) : own;
    for (const field of fields) if (field !== this.field) bind(field, this.field);

    const { cells, start, charset } = this.field;
    this.cells = cells.subarray(start, start + this.size);
    this.width = cells.BYTES_PER_ELEMENT;
    this.block = new Block(Buffer.from(cells.buffer, this.cells.byteOffset, this.cells.byteLength));
    this.space = charset.space;
    this.first = fields[0] ?? this.field;
    this.onlyRecord = fields.length === 1 && !varying && !this.uneven ? this.first : undefined;
    this.dependingOn = varying?.dependingOn && fieldOf(varying.dependingOn);
    this.count = varying?.countInRecord ? this.first.slice(1, 4) : undefined;
  }

  /** Carries out FROM, and gives the length that the statement asks for. */
  prepare({ record, from }: WriteOptions): number {
    const field = record ? fieldOf(record) : this.first;
    if (from !== undefined) move(from, field);
    return this.dependingOn?.integer ?? this.count?.integer ?? field.length;
  }

  allows(length: number): boolean {
    return !this.varying || (length >= this.min && length <= this.size);
  }

  /** The bytes that a record of this length takes on disk. */
  bytesOf(length: number): number {
    return (this.varying ? length : this.size) * this.width;
  }

  /** Takes a stored record. False if the description does not allow its length. */
  load(from: Block, start: number, bytes: number): boolean {
    const taken = Math.min(bytes, this.size * this.width);
    from.copy(start, taken, this.block, 0);
    this.length = taken / this.width;
    return taken === bytes && this.length >= this.min;
  }

  /** Takes another file's record, cut or padded to fit. Gives its length here. */
  take(other: RecordArea): number {
    const length = Math.min(other.length, this.size);
    other.block.copy(0, length * this.width, this.block, 0);
    this.padFrom(length);
    return Math.max(length, this.min);
  }

  padFrom(length: number): void {
    if (length < this.size) this.cells.fill(this.space, length);
  }

  /** After a successful READ or RETURN. */
  deliver(into: ReadOptions["into"], wholeArea: boolean): void {
    this.dependingOn?.set(this.length);
    if (into === undefined) return;
    const length = wholeArea || !this.varying ? this.size : this.length;
    const record = this.onlyRecord ?? (length === 0 ? "" : this.whole.slice(1, length));
    move(record, typeof into === "function" ? into() : into);
  }

  /** A record with OCCURS DEPENDING is only as long as its count says, so it cannot serve. */
  private get whole(): Field {
    if (this.everyCharacter) return this.everyCharacter;
    this.everyCharacter = copyOf(" ".repeat(this.size), this.field.machine);
    bind(this.everyCharacter, this.field);
    return this.everyCharacter;
  }
}

function holdsOnlyCharacters({ format, members }: Field["placement"]): boolean {
  return members.length > 0 ? members.every(holdsOnlyCharacters) : format.kind === "characters";
}
