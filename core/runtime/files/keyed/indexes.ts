import { Block } from "../system/block.js";
import { justBelow, KeyReader } from "../stores/key-reader.js";
import type { Positioned, Relation } from "./keyed-file.js";
import type { RecordArea } from "../record-area.js";
import type { Index } from "./record-key.js";
import type { Status } from "../status.js";
import { serialLength, type Store } from "../stores/store.js";

/**
 * An open indexed file. The primary entry holds the record, after its entries in the other
 * indexes, and each of those holds the primary entry.
 */
export class Indexes implements Positioned<string> {
  position: string;
  inclusive = true;
  current: string | undefined;
  image: string | undefined;
  private readonly reader: KeyReader;
  private readonly alternates: Index[];
  private readonly headLength: number;
  private readonly value: Block;
  private readonly link: Buffer;
  private readonly serial = Buffer.alloc(serialLength);
  /** The other entries of the record last read, which save REWRITE a search while they hold. */
  private readonly head: Block;
  private headOf = "";
  private headVersion = 0;
  /** The store gives most values in one buffer. */
  private given: Block | undefined;

  constructor(
    private readonly store: Store,
    private readonly indexes: Index[],
    private readonly area: RecordArea,
    /** Finding out about equal keys costs a search, which only a FILE STATUS item is worth. */
    private readonly tellsDuplicates: boolean,
  ) {
    this.position = indexes[0].prefix;
    this.reader = new KeyReader(store);
    this.alternates = indexes.slice(1);
    this.headLength = this.alternates.reduce((sum, { entryLength }) => sum + entryLength, 0);
    this.value = Block.ofSize(this.headLength + area.size * area.width);
    this.head = Block.ofSize(this.headLength);
    this.link = Buffer.alloc(indexes[0].entryLength);
  }

  neighbour(backwards: boolean): string | undefined {
    const { position, reader } = this;
    const entry = this.inclusive
      ? reader.first(position, backwards)
      : reader.after(position, backwards);
    return entry?.[0] === position[0] ? entry : undefined;
  }

  /** The first entry whose start stands in this relation to `key`, or for less-than the last. */
  search(index: Index, relation: Relation, key: string): string | undefined {
    const beyond = relation === ">" || relation === "<=";
    const bound = beyond ? key.padEnd(index.entryLength + 1, "\xff") : key;
    const from = relation === "<" ? justBelow(key.padEnd(index.entryLength, "\0")) : bound;
    const entry = this.reader.first(from, relation[0] === "<");
    return entry?.startsWith(relation === "=" ? key : index.prefix) ? entry : undefined;
  }

  primaryOf(entry: string): string {
    if (entry[0] === this.indexes[0].prefix) return entry;
    return this.textOf(entry) ?? this.indexes[0].prefix;
  }

  textOf(entry: string): string | undefined {
    const value = this.store.get(entry);
    return value?.toString("latin1", 0, value.length);
  }

  load(entry: string, primary: string, backwards: boolean): Status {
    const value = this.store.get(primary);
    if (!value) return "23";
    const bytes = value.length - this.headLength;
    if (this.given?.bytes !== value) this.given = new Block(value);
    this.given.copy(0, this.headLength, this.head, 0);
    this.headOf = primary;
    this.headVersion = this.store.version;
    const fits = this.area.load(this.given, this.headLength, bytes);
    this.store.checkpoint();
    if (!fits) return "04";
    const index = this.indexes[entry.charCodeAt(0) - 1];
    if (!this.tellsDuplicates || !index.duplicates) return "00";
    return this.reader.after(entry, backwards)?.startsWith(entry.slice(0, index.keyLength))
      ? "02"
      : "00";
  }

  insert(bytes: number): Status {
    const keys = this.indexes.map((index) => index.key());
    const status = this.clash(keys);
    if (status === "22") return status;
    const [primary, ...entries] = keys.map((key, at) => this.newEntry(this.indexes[at], key));
    for (const entry of entries) this.putLink(entry, primary);
    this.putRecord(primary, entries, bytes, true);
    this.current = primary;
    this.image = undefined;
    return status;
  }

  /** An alternate key that stays the same keeps its place among its equals. */
  overwrite(primary: string, bytes: number): Status {
    const entries = this.alternateEntries(primary);
    if (!entries) return "23";
    const changed = this.alternates.map((index, at) => {
      const key = index.key();
      return entries[at].startsWith(key) ? undefined : key;
    });
    const status = this.clash([undefined, ...changed]);
    if (status === "22") return status;
    changed.forEach((key, at) => {
      if (key === undefined) return;
      this.store.remove(entries[at]);
      entries[at] = this.newEntry(this.alternates[at], key);
      this.putLink(entries[at], primary);
    });
    this.putRecord(primary, entries, bytes, false);
    return status;
  }

  erase(primary: string): Status {
    const entries = this.alternateEntries(primary);
    if (!entries) return "23";
    for (const entry of [...entries, primary]) this.store.remove(entry);
    this.store.checkpoint();
    return "00";
  }

  flush(): void {
    this.store.flush();
  }

  refresh(): void {
    this.store.refresh();
  }

  close(): void {
    this.store.close();
  }

  /** Whether some record already has one of these keys, given for each index or left out. */
  private clash(keys: (string | undefined)[]): "00" | "02" | "22" {
    let status: "00" | "02" = "00";
    for (let at = 0; at < keys.length; at++) {
      const [key, index] = [keys[at], this.indexes[at]];
      if (key === undefined) continue;
      if (!index.duplicates) {
        if (this.store.get(key)) return "22";
      } else if (this.tellsDuplicates && status === "00" && this.search(index, "=", key))
        status = "02";
    }
    return status;
  }

  private newEntry(index: Index, key: string): string {
    if (!index.duplicates) return key;
    this.serial.writeUIntBE(this.store.nextSerial(), 0, serialLength);
    return key + this.serial.toString("latin1");
  }

  private alternateEntries(primary: string): string[] | undefined {
    const known = primary === this.headOf && this.headVersion === this.store.version;
    const value = known ? this.head.bytes : this.store.get(primary);
    if (!value) return undefined;
    let at = 0;
    return this.alternates.map(({ entryLength }) =>
      value.toString("latin1", at, (at += entryLength)),
    );
  }

  private putLink(entry: string, primary: string): void {
    this.link.write(primary, "latin1");
    this.store.put(entry, this.link, true);
  }

  private putRecord(primary: string, entries: string[], bytes: number, isNew: boolean): void {
    const { value, headLength } = this;
    let at = 0;
    for (const entry of entries) at += value.bytes.write(entry, at, "latin1");
    this.area.save(bytes, value, headLength);
    const whole = headLength + bytes === value.bytes.length;
    this.store.put(
      primary,
      whole ? value.bytes : value.bytes.subarray(0, headLength + bytes),
      isNew,
    );
    this.store.checkpoint();
  }
}
