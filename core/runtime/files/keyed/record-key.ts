import { fieldOf, type Field, type Item } from "../../data/index.js";
import { Block } from "../system/block.js";
import { keyPart, type KeyPart } from "./key-bytes.js";
import type { RecordArea } from "../record-area.js";
import { serialLength } from "../stores/store.js";

export class KeyClause {
  constructor(
    readonly items: Item[],
    readonly options: KeyOptions,
  ) {}
}

export interface KeyOptions {
  /** What READ and START call a key that is made of several items. */
  name?: string;
  duplicates?: boolean;
  descending?: boolean;
}

/** A record key that is more than one item with unique values. */
export function recordKey(items: Item | Item[], options: KeyOptions): KeyClause {
  return new KeyClause(Array.isArray(items) ? items : [items], options);
}

/**
 * One order of an indexed file's records. Its entries in the store are the index's number, the
 * key's bytes and, where keys may be equal, a serial number that keeps them in the order written.
 */
export class Index {
  readonly prefix: string;
  readonly name: string | undefined;
  readonly duplicates: boolean;
  /** With the prefix, and without and with the serial number. */
  readonly keyLength: number;
  readonly entryLength: number;
  readonly description: string;
  private readonly fields: Field[];
  private readonly parts: KeyPart[];
  private readonly scratch: Block;

  constructor(
    number: number,
    key: Item | KeyClause,
    private readonly area: RecordArea,
    byValue: boolean,
  ) {
    const { items, options } = key instanceof KeyClause ? key : new KeyClause([key], {});
    const { descending } = options;
    this.prefix = String.fromCharCode(number);
    this.name = options.name;
    this.duplicates = options.duplicates === true;
    this.fields = items.map((item) => fieldOf(item));
    const numeric = this.fields.map(
      ({ placement: { category, format, picture } }) =>
        byValue &&
        category === "numeric" &&
        (format.kind !== "characters" || picture?.signed === true),
    );
    this.parts = this.fields.map((field, at) =>
      keyPart(field, { byValue: numeric[at], descending }),
    );
    this.keyLength = this.parts.reduce((sum, { length }) => sum + length, 1);
    this.entryLength = this.keyLength + (this.duplicates ? serialLength : 0);
    this.scratch = Block.ofSize(this.keyLength);
    this.scratch.bytes[0] = number;

    const places = this.fields.map((field, at) => {
      const start = field.start - area.field.start;
      return `${start + 1}-${start + Math.ceil(field.placement.size / 8)}${numeric[at] ? " by value" : ""}`;
    });
    this.description =
      places.join(" + ") +
      (descending ? " descending" : "") +
      (this.duplicates ? " with duplicates" : "");
  }

  /** The key of the record that is in the area. */
  key(): string {
    let at = 1;
    for (const part of this.parts) {
      part.write(this.scratch, at);
      at += part.length;
    }
    return this.scratch.bytes.toString("latin1");
  }

  startsWith(field: Field): boolean {
    return this.fields[0].start === field.start;
  }

  is(field: Field): boolean {
    return (
      this.fields.length === 1 &&
      this.startsWith(field) &&
      this.fields[0].placement.size === field.placement.size
    );
  }

  /** As much of the key as an item that starts where it does covers. */
  keyWithin(field: Field): string {
    if (this.is(field)) return this.key();
    return this.key().slice(
      0,
      1 + Math.ceil(field.placement.size / 8) * this.area.cells.BYTES_PER_ELEMENT,
    );
  }
}
