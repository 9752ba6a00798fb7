import type { Connection } from "../connector.js";
import { largestInHeader, writeHeader } from "../recognition/file-header.js";
import type { OpenFile } from "../system/file-system.js";
import { FileWindow } from "../system/file-window.js";
import type { Place } from "../place.js";
import { mismatch, refuseKeyedStore, sampleOf } from "../recognition/recognize.js";
import type { RecordArea } from "../record-area.js";
import { slotFormsOf, slotLengths, type SlotForm } from "./slot-forms.js";
import { FileFailure, type Status } from "../status.js";
import type { FileTraits } from "../traits.js";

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

export function openSlots(
  file: OpenFile,
  place: Place,
  area: RecordArea,
  traits: FileTraits,
): Slots {
  const window = new FileWindow(file);
  const largest = area.size * area.width;
  const isMarked = traits.relativeFiles === "marked";
  const forms = slotFormsOf(area, traits);
  try {
    if (!file.seekable) throw new FileFailure("37", "a relative file must be on disk");
    const sample = sampleOf(window);
    if (sample.bytes.length === 0) {
      if (forms[0].start > 0 && place.mode !== "input") writeHeader(window, "relative", area);
      return new DiskSlots(window, forms[0], area, isMarked);
    }
    refuseKeyedStore(sample);
    const headed = forms[0].start === 0 || largestInHeader(sample.bytes, "relative") === largest;
    const fits = (form: SlotForm): boolean =>
      slotLengths(form, sample.bytes, window.size()) !== undefined;
    const form = headed ? forms.find(fits) : undefined;
    if (!form) throw mismatch(`it is not a relative file with records of ${area.size} characters`);
    return new DiskSlots(window, form, area, isMarked);
  } catch (error) {
    file.close();
    throw error;
  }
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
