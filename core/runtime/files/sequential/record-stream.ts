import type { FileWindow } from "../system/file-window.js";
import type { RecordArea } from "../record-area.js";
import { FileFailure, type Status } from "../status.js";
import type { FileTraits } from "../traits.js";

/** One way in which the records of a sequential file follow each other. */
export abstract class RecordStream {
  /** Where the next record starts, and where the one last read does. */
  position = 0;
  last = 0;
  /** Why the last status 04 means that data is missing. */
  damage: string | undefined;

  constructor(readonly window: FileWindow) {}

  abstract read(area: RecordArea): Status;
  abstract write(area: RecordArea, length: number): void;
  /** Replaces the record last read, if the new one fits its place. */
  abstract rewrite(area: RecordArea, length: number): Status;

  seekEnd(): void {
    this.position = this.window.size();
  }

  /** Ends the last record, before the file is closed. */
  finish(): void {}
}

/** Records of one size, end to end. */
export class FixedRecords extends RecordStream {
  read(area: RecordArea): Status {
    const { window, position } = this;
    const size = area.size * area.width;
    const count = Math.min(window.load(position, size), size);
    if (count === 0) return "10";
    area.load(window.block, position - window.base, count - (count % area.width));
    this.last = position;
    this.position = position + count;
    if (count === size) return "00";
    area.padFrom(area.length);
    this.damage = `the last record has only ${area.length} of its ${area.size} characters`;
    return "04";
  }

  write(area: RecordArea): void {
    const size = area.size * area.width;
    const offset = this.window.reserve(this.position, size);
    area.save(size, this.window.block, offset);
    this.position += size;
  }

  rewrite(area: RecordArea): Status {
    this.position = this.last;
    this.write(area);
    return "00";
  }
}

/** The count that stands before each variable record. */
export interface Prefix {
  bytes: number;
  largest: number;
  /** Where the first record starts, and the multiple on which each does. */
  start: number;
  align: number;
  /** The length, or its complement for a record to skip, or `undefined` for what is no prefix. */
  read(view: DataView, at: number): number | undefined;
  write(view: DataView, at: number, length: number): void;
}

export const headerSize = 128;

/** The largest record from which a headed file takes four bytes for each count. */
export const longForm = 4095;

export function prefixFor(form: FileTraits["variableRecords"], largest: number): Prefix {
  if (form === "headed") return typedPrefix(largest < longForm ? 2 : 4);
  const bytes = form === "count" ? 2 : 4;
  return {
    bytes,
    largest: 0xffff,
    start: 0,
    align: 1,
    read: (view, at) =>
      bytes === 2 || view.getUint16(at + 2) === 0 ? view.getUint16(at) : undefined,
    write(view, at, length) {
      view.setUint16(at, length);
      if (bytes === 4) view.setUint16(at + 2, 0);
    },
  };
}

/** The top four bits are the type: 4 for data, and 1 to 3 for deleted and system records. */
function typedPrefix(bytes: 2 | 4): Prefix {
  const shift = bytes * 8 - 4;
  const largest = 2 ** shift - 1;
  return {
    bytes,
    largest,
    start: headerSize,
    align: 4,
    read(view, at) {
      const word = bytes === 2 ? view.getUint16(at) : view.getUint32(at);
      const type = word >>> shift;
      return type === 4 ? word & largest : type >= 1 && type <= 3 ? ~(word & largest) : undefined;
    },
    write(view, at, length) {
      if (bytes === 2) view.setUint16(at, (4 << shift) | length);
      else view.setUint32(at, (4 << shift) | length);
    },
  };
}

/** Each record follows its length. */
export class VariableRecords extends RecordStream {
  private lastBytes = 0;

  constructor(
    window: FileWindow,
    private readonly prefix: Prefix,
  ) {
    super(window);
    this.position = prefix.start;
  }

  read(area: RecordArea): Status {
    const { window, prefix } = this;
    for (;;) {
      const { position } = this;
      const count = window.load(position, prefix.bytes);
      if (count === 0) return "10";
      const found =
        count < prefix.bytes ? undefined : prefix.read(window.block.view, position - window.base);
      if (found === undefined) {
        throw new FileFailure("30", `there is no record length at byte ${position}`);
      }
      const bytes = found < 0 ? ~found : found;
      if (window.load(position, prefix.bytes + bytes) < prefix.bytes + bytes) {
        throw new FileFailure("30", `the file ends inside the record at byte ${position}`);
      }
      this.position = position + this.span(bytes);
      if (found < 0) continue;

      this.last = position;
      this.lastBytes = bytes;
      const fits = area.load(window.block, position - window.base + prefix.bytes, bytes);
      if (fits || (!area.varying && area.length * area.width === bytes)) return "00";
      const tooLong = bytes > area.size * area.width;
      this.damage = tooLong
        ? `a record is longer than the ${area.size} characters described`
        : undefined;
      return "04";
    }
  }

  write(area: RecordArea, length: number): void {
    const { window, prefix } = this;
    const bytes = length * area.width;
    if (bytes > prefix.largest) {
      throw new FileFailure("44", `a variable record holds at most ${prefix.largest} bytes`);
    }
    const span = this.span(bytes);
    const offset = window.reserve(this.position, span);
    const end = offset + prefix.bytes + bytes;
    prefix.write(window.block.view, offset, bytes);
    area.save(bytes, window.block, offset + prefix.bytes);
    if (end < offset + span) window.block.bytes.fill(32, end, offset + span);
    this.position += span;
  }

  rewrite(area: RecordArea, length: number): Status {
    if (length * area.width !== this.lastBytes) return "44";
    this.position = this.last;
    this.write(area, length);
    return "00";
  }

  private span(bytes: number): number {
    const { prefix } = this;
    if (prefix.align === 1) return prefix.bytes + bytes;
    return Math.max(8, Math.ceil((prefix.bytes + bytes) / prefix.align) * prefix.align);
  }
}
