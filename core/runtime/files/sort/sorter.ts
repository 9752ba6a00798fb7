import { Block } from "../system/block.js";
import type { FileSystem } from "../system/file-system.js";
import { FileWindow } from "../system/file-window.js";
import type { KeyPart } from "../keyed/key-bytes.js";
import { sortedOrder } from "./radix-sort.js";
import type { RecordArea } from "../record-area.js";
import { SortedRuns } from "./sorted-runs.js";

/** A record's count of bytes, and what sorting needs for each record besides its key. */
const [countBytes, overhead] = [4, 9];

/** A small sort does not pay for the whole budget. */
const firstCapacity = 1024;

const lookAhead = 32;

/** Takes records, then gives them back in order. Past its budget it spills sorted runs to disk. */
export class Sorter {
  private readonly keyLength: number;
  private readonly stride: number;
  private readonly limit: number;
  private capacity = 0;
  private count = 0;
  private keys = Block.ofSize(0);
  private records = Block.ofSize(0);
  private order: Uint32Array = new Uint32Array(0);
  private given = 0;
  /** Kept only so that the engine does not drop the reads of `warmUp`. */
  touched = 0;
  private runs: SortedRuns | undefined;

  constructor(
    private readonly area: RecordArea,
    private readonly parts: KeyPart[],
    private readonly files: FileSystem,
    budget: number,
  ) {
    this.keyLength = parts.reduce((sum, { length }) => sum + length, 0);
    this.stride = countBytes + area.size * area.width;
    this.limit = Math.max(2, Math.floor(budget / (this.stride + this.keyLength + overhead)));
  }

  /** Takes the record that is in the area. */
  add(bytes: number): void {
    if (this.count === this.capacity) this.makeRoom();
    let at = this.count * this.keyLength;
    for (const part of this.parts) {
      part.write(this.keys, at);
      at += part.length;
    }
    const start = this.count++ * this.stride;
    this.records.view.setUint32(start, bytes, true);
    this.area.save(bytes, this.records, start + countBytes);
  }

  sort(): void {
    if (!this.runs) {
      this.order = sortedOrder(this.keys.bytes, this.keyLength, this.count);
      return;
    }
    this.spill();
    this.keys = this.records = Block.ofSize(0);
    this.rewind();
  }

  rewind(): void {
    this.given = 0;
    this.runs?.rewind();
  }

  /** Puts the next record in the area. */
  next(): boolean {
    if (this.runs) return this.runs.next(this.area);
    if (this.given === this.count) return false;
    if (this.given % lookAhead === 0) this.warmUp();
    const start = this.order[this.given++] * this.stride;
    this.area.load(this.records, start + countBytes, this.records.view.getUint32(start, true));
    return true;
  }

  close(): void {
    this.runs?.close();
  }

  /** Sorted records lie all over memory. Touching several in a row lets the waits overlap. */
  private warmUp(): void {
    const { order, stride } = this;
    const { bytes } = this.records;
    const end = Math.min(this.given + lookAhead, this.count);
    let touched = 0;
    for (let i = this.given; i < end; i++) {
      touched |= bytes[order[i] * stride] | bytes[order[i] * stride + stride - 1];
    }
    this.touched = touched;
  }

  private makeRoom(): void {
    if (this.capacity === this.limit) return this.spill();
    this.capacity = this.capacity === 0 ? Math.min(firstCapacity, this.limit) : this.limit;
    this.keys = enlarged(this.keys, this.capacity * this.keyLength);
    this.records = enlarged(this.records, this.capacity * this.stride);
  }

  private spill(): void {
    const { keys, keyLength, records } = this;
    this.runs ??= new SortedRuns(new FileWindow(this.files.temporary()), keyLength);
    for (const index of sortedOrder(keys.bytes, keyLength, this.count)) {
      const start = index * this.stride;
      const bytes = records.view.getUint32(start, true);
      this.runs.add(keys, index * keyLength, records, start + countBytes, bytes);
    }
    this.runs.endRun();
    this.count = 0;
  }
}

function enlarged(block: Block, size: number): Block {
  const larger = Block.ofSize(size);
  larger.bytes.set(block.bytes);
  return larger;
}
