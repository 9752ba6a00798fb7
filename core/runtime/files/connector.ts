import type { RunUnit } from "../run-unit.js";
import { uniqueId, type FileSystem, type Lock } from "./system/file-system.js";
import type { CloseOption, FileOptions, OpenMode, OpenOptions } from "./options.js";
import { claimFile, folderOf, hiddenBeside, isConsole, removeFile, type Place } from "./place.js";
import { RecordLocks } from "./record-locks.js";
import { RunFiles, type RunningFile } from "./run-files.js";
import { FileFailure, type Status } from "./status.js";
import type { FileTraits } from "./traits.js";

/** The records of an open file, in the form that its organization needs. */
export interface Connection {
  /** Hands what is pending to the system, where other users see it and a kill cannot lose it. */
  flush(): void;
  /** Makes the next access see what other users have written. */
  refresh(): void;
  close(): void;
}

/** One OPEN, until its CLOSE. */
export interface Opening<Records extends Connection> {
  place: Place;
  /** An absent OPTIONAL file has none. */
  records: Records | undefined;
  /** Only where other users may write too. */
  locks: RecordLocks | undefined;
  /** Each change is flushed at once. */
  immediate: boolean;
  /** The file was made by this program, so its capacity is known. */
  isNew: boolean;
  /** The direction in which no record follows, or `both` after a failure. */
  ended: "next" | "previous" | "both" | undefined;
  justRead: boolean;
}

export interface OpenRequest<Records extends Connection> {
  name: string;
  mode: OpenMode;
  options: FileOptions & OpenOptions;
  indexed: boolean;
  connect(place: Place): Records;
  flush(): void;
}

/** Ties a file to the disk. All the programs that share an EXTERNAL file have one connector. */
export class Connector<Records extends Connection> {
  opening: Opening<Records> | undefined;
  /** The new file that has not been saved yet. */
  private unsaved: { name: string; path: string } | undefined;
  private barred = false;
  private claim: Lock | undefined;
  private running: RunningFile | undefined;
  private readonly run: RunFiles;
  private readonly files: FileSystem;

  constructor(
    private readonly unit: RunUnit,
    private readonly traits: FileTraits,
  ) {
    this.run = RunFiles.of(unit);
    this.files = unit.host.files;
  }

  open(request: OpenRequest<Records>): Status {
    const { name, mode, options } = request;
    if (this.opening) return options.sharedAs && this.opening.place.mode === mode ? "00" : "41";
    if (this.barred) return "38";
    if (name === "" || name.includes("\0")) return "31";

    const printsOn = this.run.listings.has(name) && this.files.exists(name);
    const fresh = (mode === "output" && !printsOn) || options.new === true;
    const path = this.pathFor(name, fresh, options.lifetime);
    const usual = options.locks ? "all" : mode === "input" ? "readers" : "none";
    const sharing = options.sharing ?? (fresh ? "none" : usual);
    const soleWriter = mode !== "input" && sharing !== "all" && !isConsole(path);
    const exclusive = options.sharing === "none" && !isConsole(path);
    for (const other of this.run.at(path)) {
      if (exclusive || other.exclusive) return "61";
      if (fresh && !isConsole(path)) return "61";
      if (soleWriter && other.soleWriter) return "61";
      other.flush();
    }
    if (fresh && this.traits.names === "title") this.files.makeFolder(folderOf(path));

    const claimed = { name, path, mode, sharing };
    const claim = isConsole(path) ? undefined : claimFile(this.files, claimed, this.run.id);
    const locks =
      sharing === "all" ? new RecordLocks(this.files, claimed, options, this.traits) : undefined;
    const attach = (): Status => this.attach(request, claimed, fresh, locks);
    try {
      // Two users who find the file absent must not both create it.
      const status = locks ? locks.alone(attach) : attach();
      this.claim = claim;
      const unlock = (): void => this.unlock();
      this.running = { path, soleWriter, exclusive, flush: request.flush, unlock };
      this.run.open.add(this.running);
      return status;
    } catch (error) {
      claim?.release();
      throw error;
    }
  }

  close(option: CloseOption | undefined): Status {
    const { opening, files } = this;
    if (!opening) return this.unsaved ? this.settle(option) : "42";
    if (option === "reel") return "07";
    this.opening = undefined;
    this.barred = option === "lock";
    if (this.running) this.run.open.delete(this.running);
    try {
      opening.records?.close();
      if (option === "purge" && !isConsole(opening.place.path))
        removeFile(files, opening.place.path);
    } finally {
      opening.locks?.releaseAll();
      this.claim?.release();
    }
    this.settle(option);
    return option === "no-rewind" ? "07" : "00";
  }

  unlock(): void {
    this.opening?.locks?.releaseAll();
  }

  remove(path: string): Status {
    if (this.opening || this.run.at(path).length > 0) return "41";
    if (path === "") return "31";
    if (!this.files.exists(path)) return "35";
    const claim = claimFile(this.files, { path, mode: "output", sharing: "none" }, this.run.id);
    try {
      removeFile(this.files, path);
    } finally {
      claim.release();
    }
    return "00";
  }

  isPresent(name: string): boolean {
    return this.unsaved?.name === name || this.files.exists(name);
  }

  /** Saves or drops the new file, as the CLOSE says. A plain CLOSE keeps it for the next OPEN. */
  settle(option: CloseOption | undefined): Status {
    if (!this.unsaved) return "00";
    const { name, path } = this.unsaved;
    if (option === "save") this.files.rename(path, name);
    else if (option === "release" || option === "purge") removeFile(this.files, path);
    else return "00";
    this.unsaved = undefined;
    return "00";
  }

  private attach(
    request: OpenRequest<Records>,
    claimed: Omit<Place, "access">,
    fresh: boolean,
    locks: RecordLocks | undefined,
  ): Status {
    const { options } = request;
    const { path, mode, sharing } = claimed;
    const absent = !fresh && !isConsole(path) && !this.files.exists(path);
    if (absent && !options.optional && !this.creates(request)) throw new FileFailure("35");
    const access = mode === "input" ? "read" : fresh || absent ? "create" : "update";
    const place: Place = { ...claimed, access };
    const records = absent && mode === "input" ? undefined : request.connect(place);
    if (locks) records?.flush();
    this.opening = {
      place,
      records,
      locks,
      immediate: sharing !== "none" || options.writeThrough === true || isConsole(path),
      isNew: access === "create" || path === this.unsaved?.path,
      ended: undefined,
      justRead: false,
    };
    return absent ? "05" : options.noRewind ? "07" : "00";
  }

  private pathFor(name: string, fresh: boolean, lifetime: FileOptions["lifetime"]): string {
    if (isConsole(name)) return name;
    if (lifetime === "run") {
      const path = hiddenBeside(name, this.run.id);
      this.unit.shared(`temporary ${path}`, () =>
        this.unit.onEnd(() => removeFile(this.files, path)),
      );
      return path;
    }
    if (this.unsaved?.name !== name) this.settle("release");
    if (lifetime === "until-saved" && fresh) {
      this.unsaved ??= { name, path: hiddenBeside(name, uniqueId()) };
    }
    return this.unsaved?.path ?? name;
  }

  private creates({ mode, indexed, options }: OpenRequest<Records>): boolean {
    if (options.mustExist) return false;
    const { createsMissing } = this.traits;
    return (
      mode !== "input" && (createsMissing === "all" || (createsMissing === "indexed" && indexed))
    );
  }
}
