// Data files are read and written by the runtime itself, so they are just what a program sees.
import { existsSync, renameSync, rmSync } from "node:fs";
import { RuntimeFault } from "../../core/runtime/fault.js";
import { uniqueId, type Lock } from "../../core/runtime/files/system/file-system.js";
import { nodeFileSystem, RelativeFile } from "../../core/runtime/files/index.js";
import { claimFile, hiddenBeside } from "../../core/runtime/files/place.js";
import { FileFailure } from "../../core/runtime/files/status.js";
import { InputError } from "../errors.js";
import { holdsText } from "../records/converted-files.js";
import type { StoredRecord } from "../records/image.js";
import type { Layout } from "./layout/layout.js";
import { BadRow, rowKeys } from "./row.js";
import { runtimeFile, type RuntimeFile } from "./runtime-file.js";

/** A record's cells are good until the next is read. */
export function* readRecords(layout: Layout, path: string): Generator<StoredRecord> {
  const { file } = runtimeFile(layout, path, "input");
  const { area } = file;
  let count = 0;
  try {
    file.open("input");
    for (count = 1; file.read(); count++) {
      const number = file instanceof RelativeFile ? file.recordNumber : undefined;
      yield { cells: area.cells.subarray(0, layout.varies ? area.length : area.size), number };
    }
  } catch (thrown) {
    throw worded(thrown, path, count > 0 ? `record ${count}: ` : "");
  } finally {
    if (file.isOpen) file.close();
  }
}

/** Writes aside and renames at the end, so that a failure leaves no half file and spoils no old one. */
export class RecordWriter {
  private readonly draft: string;
  private readonly target: RuntimeFile;
  private lastNumber = 0;

  constructor(
    private readonly layout: Layout,
    private readonly path: string,
  ) {
    this.draft = hiddenBeside(path, uniqueId());
    this.target = runtimeFile(layout, this.draft, "output");
    this.step(() => this.target.file.open("output"));
  }

  write({ cells, number = this.lastNumber + 1 }: StoredRecord): void {
    const { file, length, place } = this.target;
    const isBreak = (cell: number): boolean =>
      "\n\r\f".includes(String.fromCharCode(file.area.field.charset.toChar[cell]));
    if (holdsText(this.layout.file) && cells.some(isBreak)) {
      throw new BadRow("the record holds a line break, which a file of lines cannot keep");
    }
    file.area.cells.fill(file.area.space).set(cells);
    length.set(cells.length);
    place.set((this.lastNumber = number));
    if (this.step(() => file.tryWrite())) return;
    throw new BadRow(
      file instanceof RelativeFile
        ? `${rowKeys.number} ${number} is taken by an earlier record, or is out of range`
        : "an earlier record has the same key",
    );
  }

  finish(): void {
    this.step(() => this.target.file.close());
    const { draft, path } = this;
    const claim = this.step(() => claimAlone(path));
    try {
      // The table of readers of an older indexed file would not fit the new one.
      if (existsSync(`${draft}-lock`)) rmSync(`${path}-lock`, { force: true });
      renameSync(draft, path);
    } finally {
      claim.release();
    }
  }

  /** Removes what is left of the draft. */
  discard(): void {
    try {
      if (this.target.file.isOpen) this.target.file.close();
    } catch {
      // The failure that led here is the one to tell.
    }
    for (const left of [this.draft, `${this.draft}-lock`]) if (existsSync(left)) rmSync(left);
  }

  private step<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (thrown) {
      throw worded(thrown, this.path, "");
    }
  }
}

function claimAlone(path: string): Lock {
  return claimFile(nodeFileSystem(), { path, mode: "output", sharing: "none" }, uniqueId());
}

/** A program's fault speaks of statements and statuses, which mean nothing here. */
function worded(thrown: unknown, path: string, place: string): unknown {
  if (!(thrown instanceof RuntimeFault || thrown instanceof FileFailure)) return thrown;
  const cause = thrown.message
    .replace(/^.*? failed with status \S+: /s, "")
    .replace(/COB_FORM_\w+=lines or =records/, "--form lines or --form fixed")
    .replace(/translate it with .*/, "name its code with --code-page, such as latin1 or cp037");
  return new InputError(`${path}: error: ${place}${cause}`);
}
