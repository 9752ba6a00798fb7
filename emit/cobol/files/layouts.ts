import type { DataItem, FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { largestRecord } from "../../typescript/files/shape.js";
import { dataChanges, layoutChanges } from "../messages.js";
import { valueForm } from "../storage/forms.js";
import { leavesOf } from "../storage/overlays.js";
import type { Work } from "../work.js";
import { fileTraits, hasForeignFiles, holdsText } from "./kinds.js";

/** In bytes from the start of the record, for the first occurrence. Half bytes count as 0.5. */
export interface Extent {
  offset: number;
  size: number;
}

export interface FieldLayout {
  /** As in the normalized program. */
  name: string;
  before: Extent;
  /** Left out for half bytes that are now part of a longer FILLER. */
  after?: Extent;
  /** `recoded`: the same value in other bytes. `unchanged`: the same bytes, but for the character set. */
  content: "unchanged" | "recoded";
}

/** How the records of one file lie before and after normalizing. */
export interface FileLayout {
  version: 1;
  program: string;
  /** As in the normalized program. */
  file: string;
  /** Outside names, where they are known before the run. */
  names?: { before: string; after: string };
  /** Slashes in a name that is set at run time become hyphens. */
  withoutFolders: boolean;
  /** The old machine removed the file, which now stays. */
  temporary: boolean;
  size: { before: number; after: number };
  /** The named elementary items of all its record descriptions. */
  fields: FieldLayout[];
}

/** A file as its program described it. */
export interface OldFile {
  control: Ast.FileControl;
  organization: Ast.Organization;
  isText: boolean;
  size: number;
  leaves: { entry: Ast.DataEntry; before: Extent; native: boolean }[];
}

function extentOf({ offset, size }: DataItem): Extent {
  return { offset: offset / 8, size: size / 8 };
}

export function noteOldLayouts(work: Work): void {
  for (const file of work.ast.environment.files.length > 0 ? work.model.files : []) {
    if (file.description.sort) continue;
    const leaves = file.records.flatMap(leavesOf).map((leaf) => ({
      entry: leaf.entry,
      before: extentOf(leaf),
      native: valueForm(leaf, work.batch).native,
    }));
    work.oldFiles.push({
      control: file.control,
      organization: file.control.organization,
      isText: holdsText(file),
      size: largestRecord(file),
      leaves,
    });
  }
}

/** Compares each file with what it was, and says where the user's data must be converted. */
export function reportLayouts(work: Work): void {
  for (const old of work.oldFiles) {
    const { control } = old;
    const file = work.model.files.find((one) => one.control === control);
    if (!file) continue;
    const layout = layoutOf(old, file, work);
    work.source.layouts.push(layout);
    if (old.isText) continue;
    const changes = layout.fields.filter(
      ({ before, after, content }) =>
        content === "recoded" ||
        (after && (after.offset !== before.offset || after.size !== before.size)),
    );
    const { before, after } = layout.size;
    if (changes.length > 0 || before !== after) {
      work.report(
        layoutChanges(
          file.description.at,
          file.name,
          before === after ? `still ${after} bytes` : `${before} bytes, now ${after}`,
          changes.map(described),
        ),
      );
    }
    const reasons = [
      work.machine.charset !== work.batch.target.machine.charset &&
        `from ${work.machine.charset.toUpperCase()} to ASCII`,
      old.organization !== control.organization && `to a ${control.organization} file`,
      hasForeignFiles(work) &&
        (control.organization !== "sequential" || file.description.size?.varying) &&
        "to the new compiler's file format",
    ].filter((reason) => typeof reason === "string");
    if (reasons.length > 0) work.report(dataChanges(control.at, file.name, reasons));
  }
}

function layoutOf({ control, size, leaves }: OldFile, file: FileModel, work: Work): FileLayout {
  // A rewrite may put an entry into a group, but keeps its place in the source.
  const now = new Map(
    file.records
      .flatMap(leavesOf)
      .filter(({ name }) => name)
      .map((leaf) => [leaf.entry.at, leaf]),
  );
  const fields = leaves.flatMap(({ entry, before, native }): FieldLayout[] => {
    const leaf = now.get(entry.at);
    const content = native || work.batch.storage.images.has(entry) ? "unchanged" : "recoded";
    return entry.name === undefined
      ? []
      : [
          {
            name: entry.name,
            before,
            after: leaf?.name === entry.name ? extentOf(leaf) : undefined,
            content,
          },
        ];
  });
  const before = work.batch.oldNames.get(control);
  const names =
    before !== undefined && control.assign.kind === "text"
      ? { before, after: control.assign.value }
      : undefined;
  return {
    version: 1,
    program: work.ast.name,
    file: file.name,
    names,
    withoutFolders: fileTraits(work).names === "title",
    temporary: work.batch.removed.has(control),
    size: { before: size, after: largestRecord(file) },
    fields,
  };
}

function described({ name, before, after = before, content }: FieldLayout): string {
  const place = ({ offset, size }: Extent): string => `offset ${offset}, size ${size}`;
  const moved = after.offset !== before.offset || after.size !== before.size;
  return `${name} at ${place(before)}${moved ? ` is now at ${place(after)}` : ""}${content === "recoded" ? `${moved ? ", and" : ""} is coded in another way` : ""}`;
}
