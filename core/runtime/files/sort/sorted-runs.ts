import type { Block } from "../system/block.js";
import { FileWindow } from "../system/file-window.js";
import { compareBytes } from "./radix-sort.js";
import type { RecordArea } from "../record-area.js";

/** Where one run is being read. Its present entry is loaded, at `offset` in the window. */
interface Cursor {
  window: FileWindow;
  position: number;
  end: number;
  offset: number;
  bytes: number;
}

/** Sorted runs in one work file, which are merged as they are read. An entry is key, count, record. */
export class SortedRuns {
  private readonly bounds = [0];
  private readonly head: number;
  private size = 0;
  /** A heap, with the lowest key on top. */
  private cursors: Cursor[] = [];

  constructor(
    private readonly output: FileWindow,
    private readonly keyLength: number,
  ) {
    this.head = keyLength + 4;
  }

  add(keys: Block, keyStart: number, records: Block, start: number, bytes: number): void {
    const offset = this.output.reserve(this.size, this.head + bytes);
    const { block } = this.output;
    keys.copy(keyStart, this.keyLength, block, offset);
    block.view.setUint32(offset + this.keyLength, bytes, true);
    records.copy(start, bytes, block, offset + this.head);
    this.size += this.head + bytes;
  }

  endRun(): void {
    this.output.flush();
    this.bounds.push(this.size);
  }

  rewind(): void {
    this.cursors = this.bounds
      .slice(1)
      .map((end, run): Cursor => {
        const window = new FileWindow(this.output.file);
        return { window, position: this.bounds[run], end, offset: 0, bytes: 0 };
      })
      .filter((cursor) => this.load(cursor))
      .sort((a, b) => this.compare(a, b));
  }

  next(area: RecordArea): boolean {
    const { cursors } = this;
    if (cursors.length === 0) return false;
    const top = cursors[0];
    area.load(top.window.block, top.offset + this.head, top.bytes);
    top.position += this.head + top.bytes;
    if (!this.load(top)) {
      cursors[0] = cursors[cursors.length - 1];
      cursors.pop();
    }
    this.sink();
    return true;
  }

  close(): void {
    this.output.file.close();
  }

  private load(cursor: Cursor): boolean {
    const { window, position } = cursor;
    if (position >= cursor.end) return false;
    window.load(position, this.head);
    cursor.bytes = window.block.view.getUint32(position - window.base + this.keyLength, true);
    window.load(position, this.head + cursor.bytes);
    cursor.offset = position - window.base;
    return true;
  }

  private sink(): void {
    const { cursors } = this;
    for (let parent = 0, child = 1; child < cursors.length; parent = child, child = 2 * child + 1) {
      if (child + 1 < cursors.length && this.compare(cursors[child + 1], cursors[child]) < 0)
        child++;
      const sinking = cursors[parent];
      if (this.compare(sinking, cursors[child]) < 0) return;
      cursors[parent] = cursors[child];
      cursors[child] = sinking;
    }
  }

  /** Of equal keys, the one in the earlier run was released first. */
  private compare(a: Cursor, b: Cursor): number {
    const [left, right] = [a.window.block.bytes, b.window.block.bytes];
    return compareBytes(left, a.offset, right, b.offset, this.keyLength) || a.end - b.end;
  }
}
