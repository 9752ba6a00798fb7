import { pause, uniqueId, type FileSystem, type Lock } from "./system/file-system.js";
import type { ReadOptions, SharingOptions } from "./options.js";
import type { Place } from "./place.js";
import type { Status } from "./status.js";
import type { FileTraits } from "./traits.js";

/** The records that one user of a shared file has locked. An id is a record's key or place. */
export class RecordLocks {
  private readonly owner = uniqueId();
  private readonly held = new Map<string, { lock: Lock; kept: boolean }>();

  constructor(
    private readonly files: FileSystem,
    private readonly place: Pick<Place, "path" | "mode">,
    private readonly options: SharingOptions,
    private readonly traits: FileTraits,
  ) {}

  /** False if another user's lock keeps this READ from the record. */
  admit(id: string, request: ReadOptions["lock"]): boolean {
    this.releasePassing(id);
    if (request === "ignore" || this.place.mode === "input") return true;
    const locks = request ? request !== "none" : this.options.locks === "automatic";
    if (!locks) return this.traits.readsLockedRecords || this.isFree(id);
    while (!this.take(id, request === "kept")) {
      if (request !== "wait") return false;
      pause(1 + Math.random() * 4);
    }
    return true;
  }

  /** Changes a record under its lock. */
  update(id: string, keep: boolean, change: () => Status): Status {
    const before = this.held.has(id);
    if (!this.take(id, false)) return "51";
    try {
      return change();
    } finally {
      if (!keep && !before) this.release(id);
      this.releasePassing(keep ? id : undefined);
    }
  }

  /** Runs a change while no other user of the file makes one. */
  alone<Result>(change: () => Result): Result {
    let turn: Lock | undefined;
    while (!(turn = this.claim("change", "held"))) pause(Math.random() * 2);
    try {
      return change();
    } finally {
      turn.release();
    }
  }

  /** Frees the locks that last only until the next statement on the file. */
  releasePassing(except?: string): void {
    for (const [id, { kept }] of this.held) if (!kept && id !== except) this.release(id);
  }

  /** Makes a lock end with the present change, even one that was to be kept. */
  expire(id: string): void {
    const held = this.held.get(id);
    if (held) held.kept = false;
  }

  releaseAll(): void {
    for (const id of this.held.keys()) this.release(id);
  }

  release(id: string): void {
    this.held.get(id)?.lock.release();
    this.held.delete(id);
  }

  private take(id: string, kept: boolean): boolean {
    const had = this.held.get(id);
    const lock = had?.lock ?? this.claim(partFor(id), "held");
    if (!lock) return false;
    this.held.set(id, { lock, kept: kept || had?.kept || this.options.multipleLocks === true });
    return true;
  }

  private isFree(id: string): boolean {
    const look = this.claim(partFor(id), "looking");
    look?.release();
    return look !== undefined;
  }

  private claim(part: string, as: "held" | "looking"): Lock | undefined {
    return this.files.lock(this.place.path, { owner: this.owner, part, as, excludes: ["held"] });
  }
}

/** A claim must fit in a file name, so the tail of a long key counts only through a hash. */
function partFor(id: string): string {
  let hash = 0;
  for (let at = 64; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 16777619);
  return `r${Buffer.from(id.slice(0, 64), "latin1").toString("hex")}x${(hash >>> 0).toString(36)}`;
}
