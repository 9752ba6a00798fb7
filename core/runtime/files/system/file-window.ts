import { Block } from "./block.js";
import type { OpenFile } from "./file-system.js";

const usualSize = 1 << 16;

/** The part of a file that is in memory. It runs ahead only while access is in sequence. */
export class FileWindow {
  block = Block.ofSize(usualSize);
  /** Where the block starts in the file. */
  base = 0;
  private filled = 0;
  private changedFrom = 0;
  private changedTo = 0;
  private written = false;
  /** The file is at least this large. */
  private knownSize = 0;

  constructor(readonly file: OpenFile) {}

  /**
   * Brings in `length` bytes, which are then at `position - base` in the block. Gives the number
   * that are there: more as a rule, and fewer only at the end of the file.
   */
  load(position: number, length: number): number {
    const offset = position - this.base;
    if (offset >= 0 && offset + length <= this.filled) return this.filled - offset;

    const inSequence = offset >= 0 && offset <= this.filled;
    this.flush();
    if (inSequence) this.block.bytes.copyWithin(0, offset, this.filled);
    this.filled = inSequence ? this.filled - offset : 0;
    this.base = position;
    this.makeRoom(length);
    const { bytes } = this.block;
    const wanted = inSequence ? bytes.length : length;
    while (this.filled < length) {
      const { filled } = this;
      const count = this.file.read(bytes, filled, wanted - filled, position + filled);
      if (count === 0) break;
      this.filled += count;
    }
    return this.filled;
  }

  /** Gives the offset in the block where the caller must now put these bytes of the file. */
  reserve(position: number, length: number): number {
    let offset = position - this.base;
    if (offset < 0 || offset > this.filled || offset + length > this.block.bytes.length) {
      this.forget();
      this.base = position;
      this.makeRoom(length);
      offset = 0;
    }
    const end = offset + length;
    if (this.changedTo === 0 || offset < this.changedFrom) this.changedFrom = offset;
    if (end > this.changedTo) this.changedTo = end;
    if (end > this.filled) this.filled = end;
    return offset;
  }

  size(): number {
    return Math.max(this.file.size(), this.changedTo === 0 ? 0 : this.base + this.changedTo);
  }

  /** What fails to be written stays pending, so that CLOSE fails too if it is still not saved. */
  flush(): void {
    const { changedFrom: from, changedTo: to } = this;
    if (to === 0) return;
    if (this.base + to > this.knownSize) this.knownSize = this.file.size();
    try {
      this.file.write(this.block.bytes, from, to - from, this.base + from);
    } catch (error) {
      // A disk that fills up takes a part of the bytes, which would leave half a record.
      if (this.base + to > this.knownSize) this.file.truncate(this.knownSize);
      throw error;
    }
    this.changedTo = 0;
    this.written = true;
  }

  /** Makes the next access see what other users have written. */
  forget(): void {
    this.flush();
    this.filled = 0;
  }

  truncate(size: number): void {
    this.forget();
    this.file.truncate(size);
    this.knownSize = size;
  }

  close(): void {
    try {
      this.flush();
      if (this.written) this.file.sync();
    } finally {
      this.file.close();
    }
  }

  private makeRoom(length: number): void {
    if (length <= this.block.bytes.length) return;
    const larger = Block.ofSize(length * 2);
    this.block.copy(0, this.filled, larger, 0);
    this.block = larger;
  }
}
