import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { analyze } from "../../core/analysis/index.js";
import type { FileModel, ProgramModel } from "../../core/analysis/model.js";
import { memoryConsole } from "../../core/runtime/console.js";
import { CobolFile } from "../../core/runtime/files/cobol-file.js";
import { IndexedFile } from "../../core/runtime/files/keyed/indexed-file.js";
import { isLmdb } from "../../core/runtime/files/stores/lmdb-header.js";
import { RelativeFile } from "../../core/runtime/files/keyed/relative-file.js";
import type { Host, Program, ProgramClass } from "../../core/runtime/index.js";
import { classOf } from "../../emit/typescript/files/shape.js";
import type { Parsed } from "../../index.js";
import { InputError } from "../errors.js";
import { isInside, withSlashes } from "../disk/folders.js";
import { pieces, type StoredRecord } from "./image.js";

/** A file of a program, by its place among those that are not sort files. */
export interface Declared {
  program: string;
  index: number;
}

interface Use extends Declared {
  programClass: ProgramClass;
  written: boolean;
}

/** Learns from a run as TypeScript which description each file on disk goes by. */
export class FileUses {
  /** The last use that wrote a file, or else the first; and the first alone. */
  private readonly last = new Map<string, Use>();
  private readonly first = new Map<string, Use>();

  private stray?: string;

  constructor(private readonly scratch: string) {}

  observer(workFolder: string): Host["onOpen"] {
    return (path, mode, file, program) => {
      const name = withSlashes(relative(workFolder, resolve(workFolder, path)));
      if (mode !== "input" && !isInside(workFolder, resolve(workFolder, path)) && !isDevice(path)) {
        this.stray ??= path;
        throw new Error(`${path} is outside the scratch folder`);
      }
      const programClass = program.constructor as ProgramClass;
      const index = filesOf(program).findIndex((each) => each === file);
      const use = { programClass, program: programClass.id, index, written: mode !== "input" };
      if (!this.first.has(name)) this.first.set(name, use);
      if (use.written || !this.last.has(name)) this.last.set(name, use);
    };
  }

  /** A file outside the scratch folder could be live data, and would escape the comparison. */
  refuseStrays(caseFolder: string): void {
    if (this.stray === undefined) return;
    throw new InputError(
      `${caseFolder}: error: the run was stopped from writing ${this.stray}, outside its scratch folder\n` +
        `  hint: give the file a relative path in case.json, as "env": { "DD_NAME": "PATH" }`,
    );
  }

  get names(): string[] {
    return [...this.first.keys()];
  }

  /** The description of a file as it was before the run, or after it. */
  of(name: string, when: "before" | "after"): Use | undefined {
    return (when === "before" ? this.first : this.last).get(name);
  }

  /** Reads a copy, since opening a file leaves locks beside it. */
  read({ programClass, index }: Use, path: string): StoredRecord[] {
    const folder = mkdtempSync(join(this.scratch, "read-"));
    try {
      const copy = join(folder, "copy");
      copyFileSync(path, copy);
      const program = new programClass({ console: memoryConsole(), env: { DD_COPY: copy } });
      const file = filesOf(program)[index];
      const unloaded = file instanceof IndexedFile && unloadedRecords(copy, file.area.size);
      if (unloaded) return unloaded;
      const records: StoredRecord[] = [];
      file.title = "COPY";
      // With no handlers, the program's own USE procedures stay out of it.
      file.onError({}).unattended("input", undefined, () => {
        while (file.onError({}).read()) {
          const number = file instanceof RelativeFile ? file.recordNumber : undefined;
          records.push({ cells: file.area.cells.slice(0, file.area.length), number });
        }
      });
      return records;
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}

/** An indexed file leaves the old machine as a plain row of its records. */
function unloadedRecords(path: string, size: number): StoredRecord[] | undefined {
  const bytes = readFileSync(path);
  if (isLmdb(bytes)) return undefined;
  if (bytes.length % size !== 0) {
    throw new Error(`it is neither an indexed file nor a row of records of ${size} bytes`);
  }
  return pieces(bytes, size).map((cells) => ({ cells }));
}

function isDevice(path: string): boolean {
  return /^\/dev\/(null|stdout|stderr|tty)$/.test(path);
}

function filesOf(program: Program): CobolFile[] {
  return Object.values(program).filter((value) => value instanceof CobolFile);
}

/** Finds the descriptions in a set of sources, which it analyzes only when first asked. */
export function fileFinder(
  sources: readonly Parsed[],
): (declared: Declared) => FileModel | undefined {
  let programs: ProgramModel[] | undefined;
  const withNested = (model: ProgramModel): ProgramModel[] => [
    model,
    ...model.nested.flatMap(withNested),
  ];
  return ({ program, index }) => {
    programs ??= sources.flatMap(({ unit }) =>
      unit ? analyze(unit, () => {}).flatMap(withNested) : [],
    );
    const owner = programs.find(({ ast }) => ast.name.toUpperCase() === program.toUpperCase());
    return owner?.files.filter(({ description }) => !description.sort)[index];
  };
}

export function holdsText(file: FileModel): boolean {
  return ["TextFile", "PrintFile"].includes(classOf(file));
}
