// Data files are read and written by the runtime itself, so they are just what a program sees.
import { existsSync, renameSync, rmSync } from "node:fs";
import type * as Ast from "../../core/ast/index.js";
import type { Item } from "../../core/runtime/data/index.js";
import { copyOf, dec, defineMachine } from "../../core/runtime/data/index.js";
import { RuntimeFault } from "../../core/runtime/fault.js";
import type { CobolFile } from "../../core/runtime/files/cobol-file.js";
import type { CodeSet } from "../../core/runtime/files/code-set.js";
import { uniqueId, type Lock } from "../../core/runtime/files/file-system.js";
import * as files from "../../core/runtime/files/index.js";
import type { FileOptions } from "../../core/runtime/files/options.js";
import { claimFile, hiddenBeside } from "../../core/runtime/files/place.js";
import { FileFailure } from "../../core/runtime/files/status.js";
import { Program } from "../../core/runtime/program.js";
import { classOf, smallestRecord } from "../../emit/typescript/files/shape.js";
import { InputError } from "../errors.js";
import { holdsText } from "../records/converted-files.js";
import { RecordImage } from "../records/image.js";
import type { StoredRecord } from "../records/image.js";
import type { Layout } from "./layout.js";
import { BadRow, rowKeys } from "./row.js";

/** A record's cells are good until the next is read. */
export function* readRecords(layout: Layout, path: string): Generator<StoredRecord> {
  const { file } = openable(layout, path, "input");
  const { area } = file;
  let count = 0;
  try {
    file.open("input");
    for (count = 1; file.read(); count++) {
      const number = file instanceof files.RelativeFile ? file.recordNumber : undefined;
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
  private readonly target: Openable;
  private lastNumber = 0;

  constructor(
    private readonly layout: Layout,
    private readonly path: string,
  ) {
    this.draft = hiddenBeside(path, uniqueId());
    this.target = openable(layout, this.draft, "output");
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
      file instanceof files.RelativeFile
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
  return claimFile(files.nodeFileSystem(), { path, mode: "output", sharing: "none" }, uniqueId());
}

interface Openable {
  file: CobolFile;
  /** The items that give a WRITE its length and its record number. */
  length: ReturnType<typeof copyOf>;
  place: ReturnType<typeof copyOf>;
}

function openable(layout: Layout, path: string, mode: "input" | "output"): Openable {
  const { file: model, form, varies } = layout;
  const traits = model.program.traits.machine;
  // Whatever the dialect, no line is cut or split, and every failure is told.
  const strict = { longLines: "error", statuses: {} } as const;
  class DataProgram extends Program {
    static override readonly machine = defineMachine({
      ...traits,
      files: { ...traits.files, ...strict },
    });
    run(): void {}
  }
  const isSettled = form === "fixed" || form === "variable";
  const program = new DataProgram({
    env: { DD_DATA: path, [`COB_FORM_${path}`]: isSettled ? "records" : undefined },
  });
  const image = new RecordImage(model);
  const [length, place] = [0, 0].map(() => copyOf(dec("999999999999999")));
  const records = model.records.map((item) => image.field({ item, shift: 0 }));
  const min = mode === "input" ? 0 : (smallestRecord(model) ?? 0);
  const options: FileOptions = {
    area: image.whole,
    size: image.size,
    varying: varies ? { min, dependingOn: length } : undefined,
  };
  const args = [program, "DATA", [image.whole, ...records]] as [Program, string, Item[]];
  const access = mode === "output" ? "random" : undefined;
  const key = ({
    item,
    parts,
    duplicates,
    descending,
  }: Ast.RecordKey): ReturnType<typeof files.recordKey> => {
    const fields = (parts ?? [item]).map((part) =>
      image.field({ item: model.program.item(part), shift: 0 }),
    );
    return files.recordKey(fields, { duplicates, descending });
  };

  const { recordKey, alternateKeys = [], organization } = model.control;
  if (recordKey) {
    const keys = { key: key(recordKey), alternateKeys: alternateKeys.map(key) };
    return { length, place, file: new files.IndexedFile(...args, { ...options, ...keys, access }) };
  }
  if (organization === "relative") {
    const Relative =
      classOf(model) === "RelativeFile" ? files.RelativeFile : files.SparseRelativeFile;
    return { length, place, file: new Relative(...args, { ...options, key: place, access }) };
  }
  const Sequential = holdsText(model) ? files.TextFile : files.SequentialFile;
  return {
    length,
    place,
    file: new Sequential(...args, { ...options, codeSet: codeSetOf(layout) }),
  };
}

function codeSetOf({ file }: Layout): CodeSet | undefined {
  const { description, program } = file;
  const alphabet = description.codeSet && program.meaning(description.codeSet);
  const order = alphabet?.kind === "alphabet" ? alphabet.order : undefined;
  const isForeign =
    (order === "ascii" || order === "ebcdic") && order !== program.traits.machine.charset;
  return isForeign ? order : undefined;
}

/** A program's fault speaks of statements and statuses, which mean nothing here. */
function worded(thrown: unknown, path: string, place: string): unknown {
  if (!(thrown instanceof RuntimeFault || thrown instanceof FileFailure)) return thrown;
  const cause = thrown.message
    .replace(/^.*? failed with status \S+: /s, "")
    .replace(/COB_FORM_\w+=lines or =records/, "--form lines or --form fixed");
  return new InputError(`${path}: error: ${place}${cause}`);
}
