import type { DataItem, FileModel } from "../../../core/analysis/model.js";
import { fileTraitsOf, type FileTraits } from "../../../core/runtime/files/traits.js";
import { usageOf } from "./usage.js";

export type FileClass =
  | "SequentialFile"
  | "TextFile"
  | "PrintFile"
  | "DirectFile"
  | "RelativeFile"
  | "SparseRelativeFile"
  | "IndexedFile"
  | "SortFile";

function traitsOf(file: FileModel): FileTraits {
  return fileTraitsOf(file.program.traits.machine);
}

/** The class of the runtime that a file is. */
export function classOf(file: FileModel): FileClass {
  const { control, description } = file;
  if (description.sort) return "SortFile";
  if (control.organization === "indexed") return "IndexedFile";
  if (control.organization === "relative") {
    return traitsOf(file).relativeFiles === "keyed" ? "SparseRelativeFile" : "RelativeFile";
  }
  if (control.organization === "line-sequential") return "TextFile";
  const { advances, written, modes } = usageOf(file);
  if (control.printer || description.linage || description.reports || advances) return "PrintFile";
  const updated = traitsOf(file).updatesByWrite && written && modes.has("i-o");
  return control.actualKey || control.limits || updated ? "DirectFile" : "SequentialFile";
}

export function isKeyed({ control }: FileModel): boolean {
  return control.organization === "indexed" || control.organization === "relative";
}

/** The width of a line where only reports are written, and no clause gives one. */
const reportWidth = 255;

export function largestDescribed({ records }: FileModel): number {
  return Math.max(0, ...records.map(({ length }) => length));
}

export function largestRecord(file: FileModel): number {
  return Math.max(largestDescribed(file), file.description.size?.max ?? 0) || reportWidth;
}

/** The smallest record, if records differ in length. */
export function smallestRecord(file: FileModel): number | undefined {
  const { size = {}, recording } = file.description;
  const kind = classOf(file);
  if (kind === "TextFile" || kind === "PrintFile") return size.dependingOn ? 0 : undefined;
  if (recording === "fixed") return undefined;

  const largest = largestRecord(file);
  const described = Math.min(largest, ...file.records.map(shortestLength));
  if (recording === "variable") return Math.min(size.min ?? 1, described);
  if (size.varying || size.dependingOn) return size.min ?? (size.dependingOn ? 1 : described);
  if (traitsOf(file).unequalRecords === "fixed") return undefined;
  const stated = size.max !== undefined && (size.min ?? size.max) === size.max;
  if (stated && !file.records.some(({ varyingTable }) => varyingTable)) return undefined;
  const smallest = Math.min(size.min ?? largest, described);
  return smallest < largest ? smallest : undefined;
}

function shortestLength({ length, varyingTable }: DataItem): number {
  const occurs = varyingTable?.entry.occurs;
  if (!varyingTable || !occurs) return length;
  return length - Math.floor(((occurs.max - (occurs.min ?? 0)) * varyingTable.stride) / 8);
}
