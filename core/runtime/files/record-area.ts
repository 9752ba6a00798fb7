import { bind, copyOf, fieldOf, move, type Field, type Item } from "../data/index.js";
import type { Program } from "../program.js";
import { Block } from "./system/block.js";
import type { AreaOptions, ReadOptions, WriteOptions } from "./options.js";
import { FileFailure } from "./status.js";

/** Storage for the records of several files, as SAME RECORD AREA asks. */
export function sharedArea(program: Program, size: number): Field {
  return copyOf(" ".repeat(size), program.machine);
}

/** The storage that all the record descriptions of one file lie over. */
export class RecordArea {
  readonly field: Field;
  readonly placements: Field["placement"][];
  /** The largest and smallest record, in characters. */
  readonly size: number;
  readonly min: number;
  readonly varying: boolean;
  /** Some description is shorter than the area. */
  readonly uneven: boolean;
  /** Every item is characters, so a line feed in a record is not part of a number. */
  readonly allCharacters: boolean;
  /** The bytes that a character takes on disk: two where a binary item needs its nine bits. */
  readonly width: number;
  readonly cells: Field["cells"];
  readonly space: number;
  /** Of the record last read, in characters. */
  length: number;
  /** The cells as bytes, where they lie on disk as they do in memory. */
  private readonly block: Block | undefined;
  private readonly first: Field;
  private readonly onlyRecord: Field | undefined;
  private readonly dependingOn: Field | undefined;
  private readonly count: Field | undefined;
  private everyCharacter: Field | undefined;

  constructor(
    program: Program,
    records: Item | Item[],
    options: AreaOptions & { workFile?: true },
  ) {
    const fields = (Array.isArray(records) ? records : [records]).map((item) => fieldOf(item));
    this.placements = fields.map(({ placement }) => placement);
    const sizes = this.placements.map(({ size }) => Math.ceil(size / 8));
    const { varying, external } = options;
    this.size = this.length = options.size ?? Math.max(1, ...sizes);
    this.min = varying?.min ?? this.size;
    this.varying = varying !== undefined;
    this.uneven = sizes.some((size) => size < this.size);
    this.allCharacters = this.placements.every(holdsOnlyCharacters);

    const own = options.area
      ? fieldOf(options.area)
      : (fields.find((_, index) => sizes[index] >= this.size) ?? sharedArea(program, this.size));
    this.field = external ? program.unit.shared(`record area ${external}`, () => own) : own;
    for (const field of fields) if (field !== this.field) bind(field, this.field);

    const { cells, start, charset } = this.field;
    this.cells = cells.subarray(start, start + this.size);
    const keepsAllBits = options.workFile || this.placements.some(holdsBinary);
    this.width = keepsAllBits ? cells.BYTES_PER_ELEMENT : 1;
    if (this.width === cells.BYTES_PER_ELEMENT) {
      const { buffer, byteOffset, byteLength } = this.cells;
      this.block = new Block(Buffer.from(buffer, byteOffset, byteLength));
    }
    this.space = charset.space;
    this.first = fields[0] ?? this.field;
    this.onlyRecord = fields.length === 1 && !varying && !this.uneven ? this.first : undefined;
    this.dependingOn = varying?.dependingOn && fieldOf(varying.dependingOn);
    this.count = varying?.countInRecord ? this.first.part(1, 4) : undefined;
  }

  get description(): string {
    return `records of ${this.size} ${this.width === 2 ? "nine-bit " : ""}characters`;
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
    if (this.block) from.copy(start, taken, this.block, 0);
    else this.cells.set(from.bytes.subarray(start, start + taken));
    this.length = taken / this.width;
    return taken === bytes && this.length >= this.min;
  }

  /** Gives the start of the record as it is stored. `demandStorable` must have let it pass. */
  save(bytes: number, to: Block, at: number): void {
    if (this.block) this.block.copy(0, bytes, to, at);
    else to.bytes.set(this.cells.subarray(0, bytes), at);
  }

  /** A group move can bring a ninth bit into a record whose file has no room for it. */
  demandStorable(length: number): void {
    if (this.block) return;
    const place = this.cells.findIndex((cell, at) => cell > 255 && (at < length || !this.varying));
    if (place < 0) return;
    throw new FileFailure(
      "30",
      `character ${place + 1} of the record has nine bits, which only a file with a binary item keeps`,
    );
  }

  /** Takes another file's record, cut or padded to fit. Gives its length here. */
  take(other: RecordArea): number {
    const length = Math.min(other.length, this.size);
    if (this.block && other.block) other.block.copy(0, length * this.width, this.block, 0);
    else this.cells.set(other.cells.subarray(0, length));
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
    const record = this.onlyRecord ?? (length === 0 ? "" : this.whole.part(1, length));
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

function holdsBinary({ format, members }: Field["placement"]): boolean {
  if (members.length > 0) return members.some(holdsBinary);
  return format.kind !== "characters" && format.kind !== "packed";
}

function holdsOnlyCharacters({ format, members }: Field["placement"]): boolean {
  return members.length > 0 ? members.every(holdsOnlyCharacters) : format.kind === "characters";
}
