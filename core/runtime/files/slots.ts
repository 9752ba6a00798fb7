import type { Connection } from "./connector.js";
import { largestInHeader, writeHeader } from "./file-header.js";
import type { OpenFile } from "./file-system.js";
import { FileWindow } from "./file-window.js";
import type { Place } from "./place.js";
import { mismatch, refuseKeyedStore, sampleOf, type Sample } from "./recognize.js";
import type { RecordArea } from "./record-area.js";
import { headerSize, prefixFor } from "./record-stream.js";
import { FileFailure, type Status } from "./status.js";
import type { FileTraits } from "./traits.js";

/** Where a relative file keeps its records. They come from and go to the record area. */
export interface Slots extends Connection {
  /** The highest number that a record can have. */
  readonly limit: number;
  has(number: number): boolean;
  /** The first number with a record, from this one on. */
  nearest(number: number, backwards: boolean): number | undefined;
  load(number: number): Status;
  imageOf(number: number): string | undefined;
  store(number: number, bytes: number): void;
  clear(number: number): void;
}

/** How a slot says whether it holds a record, and how long that is. */
interface SlotForm {
  start: number;
  size: number;
  /** Where the record lies in the slot. */
  offset: number;
  /** 0 for an empty slot, and `undefined` for what is no slot. */
  bytesAt(view: DataView, at: number): number | undefined;
  mark(view: DataView, at: number, bytes: number): void;
}

/** Eight bytes of length, low byte first, then room for the largest record. */
function counted(largest: number): SlotForm {
  return {
    start: 0,
    size: 8 + largest,
    offset: 8,
    bytesAt(view, at) {
      const bytes = view.getUint32(at, true);
      return bytes <= largest && view.getUint32(at + 4, true) === 0 ? bytes : undefined;
    },
    mark(view, at, bytes) {
      view.setUint32(at, bytes, true);
      view.setUint32(at + 4, 0, true);
    },
  };
}

/** The record, then a marker that ends in a line feed if it is present and in zero if not. */
function marked(largest: number, varying: boolean, markerBytes: 1 | 2): SlotForm {
  const prefix = varying ? prefixFor("headed", largest) : undefined;
  const offset = prefix?.bytes ?? 0;
  const size = offset + largest + markerBytes;
  return {
    start: varying ? headerSize : 0,
    size,
    offset,
    bytesAt(view, at) {
      const last = view.getUint8(at + size - 1);
      if (last === 0) return 0;
      if (last !== 10 || (markerBytes === 2 && view.getUint8(at + size - 2) !== 13))
        return undefined;
      const bytes = prefix ? prefix.read(view, at) : largest;
      return bytes !== undefined && bytes > 0 && bytes <= largest ? bytes : undefined;
    },
    mark(view, at, bytes) {
      if (markerBytes === 2) view.setUint8(at + size - 2, 13);
      view.setUint8(at + size - 1, bytes > 0 ? 10 : 0);
      if (bytes > 0) prefix?.write(view, at, bytes);
    },
  };
}

export function openSlots(
  file: OpenFile,
  place: Place,
  area: RecordArea,
  traits: FileTraits,
): Slots {
  const window = new FileWindow(file);
  const largest = area.size * area.width;
  const isMarked = traits.relativeFiles === "marked";
  const forms = isMarked
    ? [marked(largest, area.varying, 2), marked(largest, area.varying, 1)]
    : [counted(largest)];
  try {
    if (!file.seekable) throw new FileFailure("37", "a relative file must be on disk");
    const sample = sampleOf(window);
    if (sample.bytes.length === 0) {
      if (forms[0].start > 0 && place.mode !== "input") writeHeader(window, "relative", area);
      return new DiskSlots(window, forms[0], area, isMarked);
    }
    refuseKeyedStore(sample);
    const headed = forms[0].start === 0 || largestInHeader(sample.bytes, "relative") === largest;
    const form = headed ? forms.find((candidate) => fits(candidate, sample)) : undefined;
    if (!form) throw mismatch(`it is not a relative file with records of ${area.size} characters`);
    return new DiskSlots(window, form, area, isMarked);
  } catch (error) {
    file.close();
    throw error;
  }
}

function fits(form: SlotForm, { bytes, size = 0 }: Sample): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = form.start; at + form.size <= bytes.length; at += form.size) {
    if (form.bytesAt(view, at) === undefined) return false;
  }
  return (size - form.start) % form.size === 0;
}

/** Common file systems hold no file larger than this, even one that is nearly all holes. */
const largestFile = 2 ** 43;

/** A longer gap is left as a hole, whose zeros also read as empty slots. */
const longestMarkedGap = 100_000;

class DiskSlots implements Slots {
  readonly limit: number;
  private count = 0;

  constructor(
    private readonly window: FileWindow,
    private readonly form: SlotForm,
    private readonly area: RecordArea,
    private readonly marksGaps: boolean,
  ) {
    this.limit = Math.floor(largestFile / form.size);
    this.refresh();
  }

  has(number: number): boolean {
    return this.bytesOf(number) > 0;
  }

  nearest(number: number, backwards: boolean): number | undefined {
    const step = backwards ? -1 : 1;
    let at = backwards ? Math.min(number, this.count) : Math.max(number, 1);
    for (; at >= 1 && at <= this.count; at += step) if (this.has(at)) return at;
    return undefined;
  }

  load(number: number): Status {
    const bytes = this.bytesOf(number);
    if (bytes === 0) return "23";
    return this.area.load(this.window.block, this.recordOffset(number), bytes) ? "00" : "04";
  }

  imageOf(number: number): string | undefined {
    const bytes = this.bytesOf(number);
    const start = this.recordOffset(number);
    return bytes === 0
      ? undefined
      : this.window.block.bytes.toString("latin1", start, start + bytes);
  }

  store(number: number, bytes: number): void {
    if (bytes === 0) throw new FileFailure("44", "a relative record cannot be empty");
    if (this.marksGaps && number - this.count < longestMarkedGap) {
      while (this.count < number - 1) this.put(this.count + 1, 0);
    }
    this.put(number, bytes);
  }

  clear(number: number): void {
    this.put(number, 0);
  }

  flush(): void {
    this.window.flush();
  }

  refresh(): void {
    this.window.forget();
    this.count = Math.max(0, Math.floor((this.window.size() - this.form.start) / this.form.size));
  }

  close(): void {
    this.window.close();
  }

  private put(number: number, bytes: number): void {
    const { window, form } = this;
    const at = window.reserve(this.positionOf(number), form.size);
    const { block } = window;
    if (bytes < this.area.size * this.area.width) block.bytes.fill(0, at, at + form.size);
    this.area.save(bytes, block, at + form.offset);
    form.mark(block.view, at, bytes);
    this.count = Math.max(this.count, number);
  }

  /** Also brings the slot into the window. */
  private bytesOf(number: number): number {
    const { window, form } = this;
    if (number < 1 || number > this.count) return 0;
    const position = this.positionOf(number);
    const whole = window.load(position, form.size) >= form.size;
    const bytes = whole ? form.bytesAt(window.block.view, position - window.base) : undefined;
    if (bytes === undefined)
      throw new FileFailure("30", `the place of record ${number} is damaged`);
    return bytes;
  }

  private positionOf(number: number): number {
    return this.form.start + (number - 1) * this.form.size;
  }

  private recordOffset(number: number): number {
    return this.positionOf(number) - this.window.base + this.form.offset;
  }
}
