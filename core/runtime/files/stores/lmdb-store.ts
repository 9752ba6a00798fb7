import { closeSync, openSync, rmSync, statSync, writeSync } from "node:fs";
import { constants } from "node:os";
import type * as Lmdb from "lmdb";
import { RuntimeFault } from "../../fault.js";
import { load } from "../../node-modules.js";
import { errorCode, systemError, uniqueId } from "../system/file-system.js";
import { hiddenBeside } from "../place.js";
import { FileFailure } from "../status.js";
import { serialBytes, serialKey, storedSerial, type Store } from "./store.js";

/** Loading the native module takes longer than starting Node, so it waits for the first OPEN. */
function lmdb(): typeof Lmdb {
  try {
    return load("lmdb");
  } catch (error) {
    const cause = String(error).split("\n")[0];
    throw new RuntimeFault("lmdb-missing", `indexed files need the package lmdb (${cause})`);
  }
}

const keyEncoder = {
  writeKey(key: string | Uint8Array, target: Uint8Array, start: number): number {
    if (typeof key !== "string") target.set(key, start);
    else for (let i = 0; i < key.length; i++) target[start + i] = key.charCodeAt(i);
    return start + key.length;
  },
  readKey: (source: Buffer, start: number, end: number): string =>
    source.toString("latin1", start, end),
};

/**
 * In milliseconds. A commit waits for the disk, so changes are committed at once only while that
 * has taken a small share of the time. A busy writer still commits at least this often.
 */
const pace = { longest: 700, share: 0.02, allowance: 10 };

/** One LMDB file. Changes gather in a transaction, so that a crash leaves a whole, earlier state. */
export class LmdbStore implements Store {
  version = 0;
  private readonly db: Lmdb.RootDatabase<Buffer, string>;
  /** Ends the transaction, while there is one. */
  private ending: { commit(): void; abort(error: unknown): void } | undefined;
  private began = 0;
  /** The last one given out in this transaction. It is stored only at the commit. */
  private serial: number | undefined;
  private credit = pace.allowance;
  private credited = performance.now();
  /** After a lost transaction, going on would leave a gap in what was written. */
  private broken: Error | undefined;

  constructor(
    private readonly path: string,
    readOnly: boolean,
  ) {
    const { open } = lmdb();
    const options = {
      noSubdir: true,
      overlappingSync: false,
      mapSize: 2 ** 34,
      readOnly,
      keyEncoder,
    };
    try {
      this.db = open<Buffer, string>({ path, encoding: "binary", ...options });
    } catch (error) {
      throw translated(error);
    }
  }

  get(key: string): Buffer | undefined {
    if (this.broken) throw this.broken;
    try {
      return this.db.getBinaryFast(key);
    } catch (error) {
      throw this.fail(error);
    }
  }

  put(key: string, value: Buffer, mayBeNew: boolean): void {
    if (mayBeNew) this.version++;
    try {
      this.begin();
      this.db.putSync(key, value);
    } catch (error) {
      throw this.fail(error);
    }
  }

  remove(key: string): void {
    this.version++;
    try {
      this.begin();
      this.db.removeSync(key);
    } catch (error) {
      throw this.fail(error);
    }
  }

  keysFrom(key: string, backwards: boolean, count: number): string[] {
    if (this.broken) throw this.broken;
    try {
      // Unless `end` is named, going backwards stops before the keys that start with a low byte.
      const range = { start: key, end: undefined, reverse: backwards, limit: count };
      return [...this.db.getKeys(range)];
    } catch (error) {
      throw this.fail(error);
    }
  }

  nextSerial(): number {
    this.serial = (this.serial ?? storedSerial(this)) + 1;
    return this.serial;
  }

  checkpoint(): void {
    if (!this.ending) return;
    const now = performance.now();
    this.credit = Math.min(pace.allowance, this.credit + (now - this.credited) * pace.share);
    this.credited = now;
    if (this.credit <= 0 && now - this.began < pace.longest) return;
    this.flush();
    this.credit = Math.max(-pace.longest * pace.share, this.credit - (performance.now() - now));
  }

  flush(): void {
    if (this.broken) throw this.broken;
    if (this.serial !== undefined) this.put(serialKey, serialBytes(this.serial), false);
    this.serial = undefined;
    const { ending } = this;
    this.ending = undefined;
    try {
      ending?.commit();
    } catch (error) {
      throw this.fail(error);
    }
  }

  refresh(): void {
    this.version++;
    this.db.resetReadTxn();
  }

  close(): void {
    try {
      this.flush();
    } finally {
      void this.db.close();
    }
  }

  /**
   * The package keeps a transaction open until the promise from its callback settles. A program
   * never returns to the event loop, so this stands in for a promise and is settled by hand.
   */
  private begin(): void {
    if (this.broken) throw this.broken;
    if (this.ending) return;
    this.began = performance.now();
    this.db.transactionSync(() => ({
      // oxlint-disable-next-line unicorn/no-thenable
      then: (commit: () => void, abort: (error: unknown) => void): void => {
        this.ending = { commit, abort };
      },
    }));
  }

  private fail(error: unknown): Error {
    const failure = translated(error);
    this.broken ??= (errorCode(failure) === "EIO" && lackOfRoom(this.path)) || failure;
    const { ending } = this;
    this.ending = undefined;
    try {
      ending?.abort(error);
    } catch {
      // It throws back the error that it is given.
    }
    return this.broken;
  }
}

/** LMDB calls a write that fell short EIO. One more byte, as far into a file, shows the real cause. */
function lackOfRoom(path: string): Error | undefined {
  const probe = hiddenBeside(path, uniqueId());
  try {
    const descriptor = openSync(probe, "w");
    try {
      writeSync(descriptor, "?", statSync(path).size);
    } finally {
      closeSync(descriptor);
      rmSync(probe);
    }
    return undefined;
  } catch (error) {
    return error instanceof Error ? error : undefined;
  }
}

/** LMDB gives the system's errors by number. */
function translated(error: unknown): Error {
  if (!(error instanceof Error)) return new FileFailure("30", String(error));
  const number = "code" in error ? error.code : undefined;
  const [name] = Object.entries(constants.errno).find(([, value]) => value === number) ?? [];
  return name ? systemError(name, error.message) : new FileFailure("30", error.message);
}
