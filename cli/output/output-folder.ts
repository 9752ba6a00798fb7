import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Diagnostic, Message } from "../../core/diagnostics/diagnostic.js";
import { InputError, UsageError } from "../../corpus/errors.js";
import { isInside, kindOf } from "../../corpus/disk/folders.js";
import { outputMarker } from "../../corpus/disk/find-sources.js";
import * as messages from "./messages.js";
import type { Plan } from "../planning/plan.js";

/** What each command has written in a folder: the hash of each file, by path. */
interface Ledger {
  version: 1;
  written: Record<string, Record<string, string>>;
}

/**
 * Writes inside one folder and nowhere else, never over a source, and without `force` never over
 * what it did not write itself. What it refuses is in `problems`.
 */
export class OutputFolder {
  readonly problems: Diagnostic[] = [];
  private readonly ledger: Ledger;
  private readonly hashes: Map<string, string>;
  private readonly current = new Set<string>();
  private readonly sources: Set<string>;
  private readonly copyFolders: Set<string>;

  constructor(
    readonly folder: string,
    private readonly command: string,
    plan: Plan,
    private readonly force = false,
  ) {
    if ((kindOf(folder) ?? "folder") !== "folder") {
      throw new UsageError(`--out ${folder} is not a folder`);
    }
    fs.mkdirSync(folder, { recursive: true });
    this.ledger = readLedger(join(folder, outputMarker), force);
    this.hashes = new Map(Object.entries(this.ledger.written[command] ?? {}));
    const real = (paths: string[]): Set<string> =>
      new Set([...new Set(paths)].map((path) => fs.realpathSync(path)));
    this.sources = real([
      ...plan.sources.map(({ path }) => path),
      ...plan.copybooks,
      ...plan.excluded,
    ]);
    this.copyFolders = real(
      plan.sources.flatMap((each) => each.copyFolders.map(({ path }) => path)),
    );
  }

  write(path: string, content: string | Uint8Array): void {
    const target = join(this.folder, path);
    this.current.add(path);
    if (!this.holds(target))
      return this.refuse(target, (at) => messages.outsideOutput(at, this.folder));
    const hash = hashOf(content);
    const existing = fs.existsSync(target) ? fs.readFileSync(target) : undefined;
    if (existing) {
      const recorded = this.hashes.get(path);
      if (this.isSource(target, recorded)) return this.refuse(target, messages.overSource);
      if (!this.force && ![hash, recorded].includes(hashOf(existing))) {
        return this.refuse(target, recorded ? messages.editedFile : messages.foreignFile);
      }
    }
    this.hashes.set(path, hash);
    if (existing?.equals(Buffer.from(content))) return;
    fs.mkdirSync(dirname(target), { recursive: true });
    replaceFile(target, content);
  }

  /** Whether the file is as this command last wrote it. */
  isUntouched(path: string): boolean {
    const target = join(this.folder, path);
    return kindOf(target) === "file" && hashOf(fs.readFileSync(target)) === this.hashes.get(path);
  }

  /** Removes what an earlier run wrote and this one did not. Gives the paths. */
  removeLeftovers(): string[] {
    const removed: string[] = [];
    for (const path of this.hashes.keys()) {
      const target = join(this.folder, path);
      if (this.current.has(path)) continue;
      if (kindOf(target) === "file" && this.holds(target) && !this.isSource(target, path)) {
        if (!this.isUntouched(path)) {
          this.refuse(target, messages.editedLeftover);
          continue;
        }
        fs.rmSync(target);
        removed.push(path);
      }
      this.hashes.delete(path);
    }
    return removed;
  }

  /** Records what was written, so that the next run can tell what has been edited. */
  close(): void {
    const sorted = [...this.hashes].sort(([a], [b]) => (a < b ? -1 : 1));
    this.ledger.written[this.command] = Object.fromEntries(sorted);
    replaceFile(join(this.folder, outputMarker), `${JSON.stringify(this.ledger, undefined, 2)}\n`);
  }

  /** Links count: the nearest part of the path that exists must really lie in the folder. */
  private holds(target: string): boolean {
    let existing = resolve(target);
    while (!fs.lstatSync(existing, { throwIfNoEntry: false })) existing = dirname(existing);
    return (
      fs.existsSync(existing) && isInside(fs.realpathSync(this.folder), fs.realpathSync(existing))
    );
  }

  /** Any COBOL file in a copy folder may be a source, though no path named it. */
  private isSource(target: string, recorded: string | undefined): boolean {
    const real = fs.realpathSync(target);
    const mayBeCopied = /\.(cob|cpy)$/i.test(real) && this.copyFolders.has(dirname(real));
    return this.sources.has(real) || (recorded === undefined && mayBeCopied);
  }

  private refuse(file: string, message: Message<[]>): void {
    this.problems.push(message({ file, line: 1, column: 1 }));
  }
}

/** Renamed into place, so that a full disk leaves the old file, and a link is not followed. */
function replaceFile(path: string, content: string | Uint8Array): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(draft, content, { flag: "wx" });
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Line ends do not count, since version control may change them. */
function hashOf(content: string | Uint8Array): string {
  const text = Buffer.from(content).toString("latin1").replaceAll("\r\n", "\n");
  return createHash("sha256").update(text, "latin1").digest("hex").slice(0, 32);
}

function readLedger(path: string, force: boolean): Ledger {
  const fresh: Ledger = { version: 1, written: {} };
  if (!fs.existsSync(path)) return fresh;
  try {
    const ledger = JSON.parse(fs.readFileSync(path, "utf8"));
    if (ledger.version === 1 && Object.values(ledger.written).every(Boolean)) return ledger;
  } catch {
    // Reported below, like one of another version.
  }
  if (force) return fresh;
  throw new InputError(`${path}: error: damaged, or of another version; --force starts it afresh`);
}
