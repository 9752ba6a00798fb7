import type { FileSystem } from "../system/file-system.js";
import { FileWindow } from "../system/file-window.js";
import { mismatch, snapshotMark } from "../recognition/recognize.js";
import { serialBytes, serialKey, storedSerial, type Store } from "./store.js";

/**
 * A store for a file system that is not a disk. The file holds a snapshot: a mark, then each key
 * and each value after four bytes of length.
 */
export class MemoryStore implements Store {
  version = 0;
  private readonly values = new Map<string, Buffer>();
  private readonly keys: string[] = [];
  private changed = false;

  constructor(
    private readonly files: FileSystem,
    private readonly path: string,
    create: boolean,
  ) {
    if (create) files.open(path, "create").close();
    else this.restore();
  }

  get(key: string): Buffer | undefined {
    return this.values.get(key);
  }

  put(key: string, value: Buffer): void {
    if (!this.values.has(key)) {
      this.keys.splice(this.placeOf(key), 0, key);
      this.version++;
    }
    this.values.set(key, Buffer.from(value));
    this.changed = true;
  }

  remove(key: string): void {
    if (!this.values.delete(key)) return;
    this.keys.splice(this.placeOf(key), 1);
    this.version++;
    this.changed = true;
  }

  keysFrom(key: string, backwards: boolean, count: number): string[] {
    const place = this.placeOf(key);
    if (!backwards) return this.keys.slice(place, place + count);
    const end = this.keys[place] === key ? place + 1 : place;
    return this.keys.slice(Math.max(0, end - count), end).reverse();
  }

  nextSerial(): number {
    const serial = storedSerial(this) + 1;
    this.put(serialKey, serialBytes(serial));
    return serial;
  }

  /** All users of the file have this one store, so nothing is written until the last has gone. */
  checkpoint(): void {}

  flush(): void {}

  refresh(): void {}

  close(): void {
    if (!this.changed) return;
    const parts: Buffer[] = [Buffer.from(snapshotMark)];
    for (const [key, value] of [...this.values].sort(([a], [b]) => (a < b ? -1 : 1))) {
      for (const part of [Buffer.from(key, "latin1"), value]) {
        const count = Buffer.alloc(4);
        count.writeUInt32BE(part.length);
        parts.push(count, part);
      }
    }
    const snapshot = Buffer.concat(parts);
    const file = this.files.open(this.path, "create");
    try {
      file.write(snapshot, 0, snapshot.length, 0);
    } finally {
      file.close();
    }
  }

  private restore(): void {
    const window = new FileWindow(this.files.open(this.path, "read"));
    const size = window.load(0, window.size());
    window.close();
    const { bytes } = window.block;
    let at = snapshotMark.length;
    if (bytes.toString("latin1", 0, at) !== snapshotMark)
      throw mismatch("it is not an indexed file");
    const part = (): Buffer => {
      const end = at + 4 <= size ? at + 4 + bytes.readUInt32BE(at) : Infinity;
      if (end > size) throw mismatch("it is cut short");
      const found = bytes.subarray(at + 4, end);
      at = end;
      return found;
    };
    while (at < size) {
      const key = part().toString("latin1");
      this.keys.push(key);
      this.values.set(key, part());
    }
  }

  /** Where the key is, or would be. */
  private placeOf(key: string): number {
    let [low, high] = [0, this.keys.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
