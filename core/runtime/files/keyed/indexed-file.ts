import { fieldOf, type Item } from "../../data/index.js";
import { RuntimeFault } from "../../fault.js";
import type { Program } from "../../program.js";
import type { Opening } from "../connector.js";
import { Indexes } from "./indexes.js";
import { KeyedFile, type Relation } from "./keyed-file.js";
import { openStore } from "../stores/open-store.js";
import type { FileOptions, ReadOptions } from "../options.js";
import type { Place } from "../place.js";
import { Index, type KeyClause } from "./record-key.js";
import type { Status } from "../status.js";

export interface IndexedOptions extends FileOptions {
  access?: "random" | "dynamic";
  key: Item | KeyClause;
  alternateKeys?: (Item | KeyClause)[];
}

/** Records that are found, and read in order, by keys that are part of them. */
export class IndexedFile extends KeyedFile<string, Indexes> {
  protected readonly kind = "indexed";
  protected readonly inSequence: boolean;
  private readonly indexes: Index[];

  constructor(
    program: Program,
    name: string | Item,
    records: Item | Item[],
    options: IndexedOptions,
  ) {
    super(program, name, records, options);
    this.inSequence = options.access === undefined;
    this.indexes = [options.key, ...(options.alternateKeys ?? [])].map(
      (key, at) => new Index(at + 1, key, this.area, this.traits.keysByValue),
    );
  }

  protected connect(place: Place): Indexes {
    const { area, indexes, options } = this;
    const keys = indexes.map(({ description }) => description).join(", ");
    const description = `indexed, with ${area.description} and keys at ${keys}`;
    const store = openStore(this.program.unit.host.files, place, description);
    const isShared = (options.external ?? options.sharedAs) !== undefined;
    return new Indexes(store, indexes, area, isShared || this.outcome.watched);
  }

  protected neighbour(records: Indexes, backwards: boolean): string | undefined {
    return records.neighbour(backwards);
  }

  protected search(
    records: Indexes,
    relation: Relation,
    key: ReadOptions["key"],
  ): string | undefined {
    const index = this.indexFor(key);
    const whole = key === undefined || typeof key === "string";
    return records.search(index, relation, whole ? index.key() : index.keyWithin(fieldOf(key)));
  }

  protected lookUp(records: Indexes, key: ReadOptions["key"]): string | undefined {
    const index = this.indexFor(key);
    return index.duplicates ? records.search(index, "=", index.key()) : index.key();
  }

  protected primary(records: Indexes, entry: string): string {
    return records.primaryOf(entry);
  }

  protected load(records: Indexes, entry: string, primary: string, how: ReadOptions): Status {
    return records.load(entry, primary, how.previous === true);
  }

  protected imageOf(records: Indexes, primary: string): string | undefined {
    return records.textOf(primary);
  }

  /** Among records with equal primary keys, the one last read is meant, or else the first. */
  protected addressed(records: Indexes): string {
    const [index] = this.indexes;
    const key = index.key();
    if (!index.duplicates) return key;
    return records.current?.startsWith(key)
      ? records.current
      : (records.search(index, "=", key) ?? key);
  }

  protected insert(
    records: Indexes,
    length: number,
    inSequence: boolean,
    { place }: Opening<Indexes>,
  ): Status {
    if (inSequence || (this.traits.outputInKeyOrder && place.mode === "output")) {
      const [index] = this.indexes;
      const key = index.key();
      const highest = (records.current ?? records.search(index, "<=", index.prefix))?.slice(
        0,
        key.length,
      );
      if (highest !== undefined && (index.duplicates ? key < highest : key <= highest)) return "21";
    }
    return records.insert(this.area.bytesOf(length));
  }

  protected overwrite(records: Indexes, primary: string, length: number): Status {
    if (this.inSequence && !primary.startsWith(this.indexes[0].key())) return "21";
    return records.overwrite(primary, this.area.bytesOf(length));
  }

  protected erase(records: Indexes, primary: string): Status {
    return records.erase(primary);
  }

  private indexFor(key: ReadOptions["key"]): Index {
    const { indexes } = this;
    if (key === undefined) return indexes[0];
    const found =
      typeof key === "string"
        ? indexes.find(({ name }) => name === key)
        : (indexes.find((index) => index.is(fieldOf(key))) ??
          indexes.find((index) => index.startsWith(fieldOf(key))));
    if (!found) throw new RuntimeFault("file-error", `"${this.title}" has no such key`);
    return found;
  }
}
