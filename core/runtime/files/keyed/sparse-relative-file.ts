import { Block } from "../system/block.js";
import { KeyReader } from "../stores/key-reader.js";
import { openStore } from "../stores/open-store.js";
import type { Store } from "../stores/store.js";
import type { Place } from "../place.js";
import type { RecordArea } from "../record-area.js";
import { RelativeFile } from "./relative-file.js";
import type { Slots } from "./slots.js";
import type { Status } from "../status.js";

/** A relative file in a keyed store, where the numbers without a record take no room or time. */
export class SparseRelativeFile extends RelativeFile {
  protected override slotsAt(place: Place): Slots {
    const description = `relative, with ${this.area.description}`;
    return new KeyedSlots(openStore(this.program.unit.host.files, place, description), this.area);
  }
}

const limit = 2 ** 48 - 1;

function keyFor(number: number): string {
  return `\x01${Math.max(0, Math.min(number, limit)).toString(16).padStart(12, "0")}`;
}

class KeyedSlots implements Slots {
  readonly limit = limit - 1;
  private readonly reader: KeyReader;
  private readonly value: Block;

  constructor(
    private readonly entries: Store,
    private readonly area: RecordArea,
  ) {
    this.reader = new KeyReader(entries);
    this.value = Block.ofSize(area.size * area.width);
  }

  has(number: number): boolean {
    return this.entries.get(keyFor(number)) !== undefined;
  }

  nearest(number: number, backwards: boolean): number | undefined {
    const key = this.reader.first(keyFor(number), backwards);
    return key?.[0] === "\x01" ? Number.parseInt(key.slice(1), 16) : undefined;
  }

  load(number: number): Status {
    const value = this.entries.get(keyFor(number));
    if (!value) return "23";
    return this.area.load(new Block(value), 0, value.length) ? "00" : "04";
  }

  imageOf(number: number): string | undefined {
    const value = this.entries.get(keyFor(number));
    return value?.toString("latin1", 0, value.length);
  }

  store(number: number, bytes: number): void {
    this.area.save(bytes, this.value, 0);
    this.entries.put(keyFor(number), this.value.bytes.subarray(0, bytes), true);
    this.entries.checkpoint();
  }

  clear(number: number): void {
    this.entries.remove(keyFor(number));
    this.entries.checkpoint();
  }

  flush(): void {
    this.entries.flush();
  }

  refresh(): void {
    this.entries.refresh();
  }

  close(): void {
    this.entries.close();
  }
}
