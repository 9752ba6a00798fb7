import type { Item } from "../../data/index.js";
import { CobolFile, plain } from "../cobol-file.js";
import type { Connection, Opening } from "../connector.js";
import type { ReadOptions, WriteOptions } from "../options.js";
import type { Phrase } from "../outcome.js";
import { isSuccess, type Status } from "../status.js";

export type Relation = "=" | ">" | ">=" | "<" | "<=";

/** An open file with a position. An entry is a place in one order of the records. */
export interface Positioned<Entry> extends Connection {
  position: Entry;
  /** The next READ may give the record at the position itself. */
  inclusive: boolean;
  /** The record last read, and how it was stored then where changes are detected. */
  current: Entry | undefined;
  image: string | undefined;
}

/** What relative and indexed files have in common: position, locks and the rules of each mode. */
export abstract class KeyedFile<
  Entry extends string | number,
  Records extends Positioned<Entry>,
> extends CobolFile<Records> {
  protected abstract readonly inSequence: boolean;

  /** READ by key, with INVALID KEY. */
  find(how: ReadOptions = plain): boolean {
    return this.statement("read", "invalid-key", () => this.readByKey(how));
  }

  mustFind(how: ReadOptions = plain): void {
    this.statement("read", "none", () => this.readByKey(how));
  }

  /** START with INVALID KEY. A key shorter than the file's is compared over its own length. */
  start(relation: Relation, key?: Item | string): boolean {
    return this.statement("start", "invalid-key", () => this.position(relation, key));
  }

  mustStart(relation: Relation, key?: Item | string): void {
    this.statement("start", "none", () => this.position(relation, key));
  }

  delete(): void {
    this.deleteRecord("none");
  }

  /** DELETE with INVALID KEY. */
  tryDelete(): boolean {
    return this.deleteRecord("invalid-key");
  }

  /** The entry next to the position. */
  protected abstract neighbour(records: Records, backwards: boolean): Entry | undefined;
  protected abstract search(
    records: Records,
    relation: Relation,
    key: ReadOptions["key"],
  ): Entry | undefined;
  /** Like a search for an equal key, but it need not make sure that the record is there. */
  protected abstract lookUp(records: Records, key: ReadOptions["key"]): Entry | undefined;
  /** The entry of the same record in its primary order, which identifies it. */
  protected abstract primary(records: Records, entry: Entry): Entry;
  protected abstract load(
    records: Records,
    entry: Entry,
    primary: Entry,
    how: ReadOptions,
    byKey: boolean,
  ): Status;
  protected abstract imageOf(records: Records, primary: Entry): string | undefined;
  /** The record that the key names for REWRITE or DELETE. */
  protected abstract addressed(records: Records): Entry;
  /** Makes the new record the current one. */
  protected abstract insert(
    records: Records,
    length: number,
    inSequence: boolean,
    opening: Opening<Records>,
  ): Status;
  protected abstract overwrite(records: Records, primary: Entry, length: number): Status;
  protected abstract erase(records: Records, primary: Entry): Status;

  protected readNext(records: Records, opening: Opening<Records>, how: ReadOptions): Status {
    const backwards = how.previous === true;
    const status = this.fetch(
      records,
      opening,
      () => this.neighbour(records, backwards),
      how,
      false,
    );
    // Turning round at either end gives the record at that end again.
    if (status === "10") records.inclusive = true;
    return status;
  }

  protected add(
    records: Records,
    opening: Opening<Records>,
    length: number,
    how: WriteOptions,
    inSequence: boolean,
  ): Status {
    const { locks, place } = opening;
    if (this.inSequence && place.mode === "i-o") return "48";
    if (!this.area.allows(length)) return "44";
    locks?.releasePassing();
    const status = this.insert(records, length, inSequence || this.inSequence, opening);
    if (how.lock && isSuccess(status)) locks?.admit(String(records.current), "lock");
    return status;
  }

  protected replace(
    records: Records,
    opening: Opening<Records>,
    length: number,
    how: WriteOptions,
  ): Status {
    return this.change(records, opening, how.lock === true, (primary) =>
      this.area.allows(length) ? this.overwrite(records, primary, length) : "44",
    );
  }

  private deleteRecord(phrase: Phrase): boolean {
    return this.update("delete", phrase, (records, opening) =>
      this.change(records, opening, false, (primary) => {
        const status = this.erase(records, primary);
        opening.locks?.expire(String(primary));
        return status;
      }),
    );
  }

  private change(
    records: Records,
    { locks, justRead }: Opening<Records>,
    keep: boolean,
    apply: (primary: Entry) => Status,
  ): Status {
    const primary = !this.inSequence
      ? this.addressed(records)
      : justRead
        ? records.current
        : undefined;
    if (primary === undefined) return "43";
    if (!locks) return apply(primary);
    return locks.update(String(primary), keep, () => {
      const seen = primary === records.current ? records.image : undefined;
      if (seen !== undefined && seen !== this.imageOf(records, primary)) return "55";
      records.image = undefined;
      const status = apply(primary);
      // Whoever gets the lock next must find the change.
      records.flush();
      return status;
    });
  }

  private readByKey(how: ReadOptions): Status {
    const opening = this.readable();
    if (!opening) return "47";
    const { records } = opening;
    const status = records
      ? this.fetch(records, opening, () => this.lookUp(records, how.key), how, true)
      : "23";
    return this.received(opening, status, how);
  }

  private fetch(
    records: Records,
    { locks }: Opening<Records>,
    locate: () => Entry | undefined,
    how: ReadOptions,
    byKey: boolean,
  ): Status {
    for (;;) {
      const entry = locate();
      if (entry === undefined) {
        locks?.releasePassing();
        return byKey ? "23" : "10";
      }
      const primary = this.primary(records, entry);
      if (locks) {
        if (!locks.admit(String(primary), how.lock)) return "51";
        // Until the lock was ours, another user could still change the record.
        records.refresh();
        if (locate() !== entry || this.primary(records, entry) !== primary) continue;
      }
      const status = this.load(records, entry, primary, how, byKey);
      if (status === "23") locks?.release(String(primary));
      if (!isSuccess(status)) return status;
      records.position = entry;
      records.inclusive = false;
      records.current = primary;
      if (locks && this.traits.detectsChanges) records.image = this.imageOf(records, primary);
      return status;
    }
  }

  private position(relation: Relation, key: ReadOptions["key"]): Status {
    const opening = this.readable();
    if (!opening) return "47";
    const { records, locks } = opening;
    const entry = records && this.search(records, relation, key);
    locks?.releasePassing();
    opening.justRead = false;
    opening.ended = entry === undefined ? "both" : undefined;
    if (!records || entry === undefined) return "23";
    records.position = entry;
    records.inclusive = true;
    return "00";
  }
}
