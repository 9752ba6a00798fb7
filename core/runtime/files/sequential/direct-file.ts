import { fieldOf, type Field, type Item } from "../../data/index.js";
import type { Program } from "../../program.js";
import { CobolFile, plain } from "../cobol-file.js";
import type { Connection, Opening } from "../connector.js";
import { FileWindow } from "../system/file-window.js";
import type { FileOptions, ReadOptions } from "../options.js";
import { openBytes, type Place } from "../place.js";
import { setting } from "../naming.js";
import { formOf, mismatch, refuseOtherCode, sampleOf } from "../recognition/recognize.js";
import { FixedRecords } from "./record-stream.js";
import { RunFiles } from "../run-files.js";
import { FileFailure, type Status } from "../status.js";

export interface DirectOptions extends FileOptions {
  access?: "random" | "dynamic";
  /** The record's number, from 1. */
  key?: Item;
  /** The ranges of numbers that can be reached, asked for at each OPEN. */
  limits?: () => [from: number, through: number | "end"][];
}

class Numbered implements Connection {
  /** The next record in sequence, and the one last read. */
  next: number;
  last = 0;

  constructor(
    readonly stream: FixedRecords,
    readonly limits: [number, number][],
    public count: number,
  ) {
    this.next = limits[0][0];
  }

  reaches(number: number): boolean {
    return this.limits.some(([from, through]) => number >= from && number <= through);
  }

  /** From the end of one range, the sequence goes on at the start of the next. */
  moveBeyond(number: number): void {
    const range = this.limits.findIndex(([, through]) => through === number);
    this.next = (range >= 0 ? this.limits[range + 1]?.[0] : undefined) ?? number + 1;
  }

  flush(): void {
    this.stream.window.flush();
  }

  refresh(): void {
    this.stream.window.forget();
  }

  close(): void {
    this.stream.window.close();
  }
}

/**
 * A sequential file whose records can also be reached by number. Every number up to the highest
 * has a record, of zero bytes if it was never written, and WRITE replaces whatever is there.
 */
export class DirectFile extends CobolFile<Numbered> {
  protected readonly kind = "sequential";
  private readonly key: Field | undefined;
  private readonly recordBytes: number;

  constructor(
    program: Program,
    name: string | Item,
    records: Item | Item[],
    protected override readonly options: DirectOptions = {},
  ) {
    super(program, name, records, options);
    this.key = options.key && fieldOf(options.key);
    this.recordBytes = this.area.size * this.area.width;
  }

  /** READ by number, with INVALID KEY. */
  find(how: ReadOptions = plain): boolean {
    return this.statement("read", "invalid-key", () => this.readByKey(how));
  }

  mustFind(how: ReadOptions = plain): void {
    this.statement("read", "none", () => this.readByKey(how));
  }

  /** Makes the record that the key names the next one. A bad key shows at the next access. */
  seek(): void {
    const { opening } = this.connector;
    if (!opening?.records || !this.key) return;
    opening.records.next = this.key.integer;
    opening.ended = undefined;
    opening.justRead = false;
  }

  private demandFixedRecords(window: FileWindow, { name }: Place): void {
    const { area } = this;
    if (setting(this.program.unit.host.env, "COB_FORM_", name) === "records") return;
    const sample = sampleOf(window);
    if (formOf(sample, area, this.traits, name) !== "fixed") {
      throw mismatch(
        `records are reached by number, so it must have fixed ones of ${area.size} characters`,
      );
    }
    refuseOtherCode(sample, area, name);
  }

  protected connect(place: Place): Numbered {
    const { area, recordBytes } = this;
    const window = new FileWindow(openBytes(this.program.unit, place));
    try {
      const { fixedSizes } = RunFiles.of(this.program.unit);
      if (area.varying) throw mismatch("variable records cannot be reached by number");
      if (place.access === "create") fixedSizes.set(place.name, area.size);
      if (fixedSizes.get(place.name) !== area.size) this.demandFixedRecords(window, place);
      const count = window.size() / recordBytes;
      if (!Number.isInteger(count))
        throw mismatch(`its last record has fewer than ${area.size} characters`);
      const end = place.access === "create" ? Infinity : count;
      const limits = (this.options.limits?.() ?? [[1, Infinity]]).map(
        ([from, through]): [number, number] => [
          Math.max(from, 1),
          through === "end" ? end : through,
        ],
      );
      const records = new Numbered(new FixedRecords(window), limits, count);
      if (place.mode === "extend") records.next = count + 1;
      return records;
    } catch (error) {
      window.file.close();
      throw error;
    }
  }

  protected readNext(records: Numbered): Status {
    const number = records.next;
    if (!this.load(records, number)) return "10";
    this.key?.set(number);
    return "00";
  }

  protected add(
    records: Numbered,
    opening: Opening<Numbered>,
    _length: number,
    _how: unknown,
    inSequence: boolean,
  ): Status {
    const byKey = this.options.access && !inSequence ? this.key : undefined;
    const number = byKey?.integer ?? (opening.justRead ? records.last : records.next);
    const capacity = opening.isNew ? this.options.capacity : undefined;
    if (!records.reaches(number) || number > (capacity ?? Infinity)) return "24";
    this.store(records, number);
    if (!byKey) this.key?.set(number);
    return "00";
  }

  protected replace(records: Numbered, opening: Opening<Numbered>): Status {
    if (!opening.justRead) return "43";
    this.store(records, records.last);
    return "00";
  }

  private readByKey(how: ReadOptions): Status {
    const opening = this.readable();
    if (!opening) return "47";
    const found = opening.records && this.load(opening.records, this.key?.integer ?? 0);
    return this.received(opening, found ? "00" : "23", how);
  }

  private load(records: Numbered, number: number): boolean {
    if (number > records.count || !records.reaches(number)) return false;
    records.stream.position = (number - 1) * this.recordBytes;
    if (records.stream.read(this.area) !== "00")
      throw new FileFailure("30", "the file has become shorter");
    records.last = number;
    records.moveBeyond(number);
    return true;
  }

  private store(records: Numbered, number: number): void {
    records.stream.position = (number - 1) * this.recordBytes;
    records.stream.write(this.area);
    records.count = Math.max(records.count, number);
    records.moveBeyond(number);
  }
}
