import type { FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import {
  fileTraitsOf,
  type FileTraits,
  standardFileTraits,
} from "../../../core/runtime/files/traits.js";
import { classOf, largestRecord } from "../../typescript/files/shape.js";
import { isSame } from "../tree/shape.js";
import type { Work } from "../work.js";

export function fileTraits({ machine }: Work): FileTraits {
  return fileTraitsOf(machine);
}

export function hasForeignFiles(work: Work): boolean {
  return !isSame(fileTraits(work), standardFileTraits);
}

export function holdsText(file: FileModel): boolean {
  return ["TextFile", "PrintFile"].includes(classOf(file));
}

/** A name that is set at run time may be that of any file with such records. */
export function mayBeOneFile(one: FileModel, other: FileModel): boolean {
  if (one.description.sort || other.description.sort) return false;
  if (one.description.external && other.description.external && one.name === other.name)
    return true;
  const [first, second] = [one.control.assign, other.control.assign];
  if (first.kind === "text" && second.kind === "text") return first.value === second.value;
  return largestRecord(one) === largestRecord(other) && holdsText(one) === holdsText(other);
}

/** The file under all its descriptions in the programs that are normalized together. */
export function descriptionsOf(file: FileModel, { batch }: Work): FileModel[] {
  return batch.programs
    .flatMap(({ model }) => model.files)
    .filter((other) => other === file || mayBeOneFile(file, other));
}

export function openingsOf(file: FileModel): Ast.OpenedFile[] {
  const found: Ast.OpenedFile[] = [];
  walk(file.program.ast, {
    open: ({ files }) =>
      void found.push(...files.filter((opened) => opened.file.name === file.name)),
    sort: ({ using = [], giving = [] }) => {
      for (const name of using)
        if (name.name === file.name) found.push({ file: name, mode: "input" });
      for (const name of giving)
        if (name.name === file.name) found.push({ file: name, mode: "output" });
    },
  });
  return found;
}

export function closingsOf(file: FileModel): Ast.ClosedFile[] {
  const found: Ast.ClosedFile[] = [];
  const note = (closings: Ast.ClosedFile[] = []): void =>
    void found.push(...closings.filter((closed) => closed.file.name === file.name));
  walk(file.program.ast, {
    close: ({ files }) => note(files),
    sort: ({ closings }) => note(closings),
  });
  return found;
}

export function longestRecord({ records }: FileModel): FileModel["records"][number] {
  return records.reduce((one, other) => (other.size > one.size ? other : one));
}
