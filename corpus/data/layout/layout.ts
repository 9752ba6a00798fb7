import type { FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { isEbcdic } from "../../../core/source/decoding/encodings.js";
import { smallestRecord } from "../../../emit/typescript/files/shape.js";
import { holdsText } from "../../records/converted-files.js";
import { columnsOf, type Columns } from "./columns.js";

/** How records lie in a file. An indexed file needs the keys of a program's SELECT entry. */
export type StorageForm = "fixed" | "variable" | "lines" | "relative";

export interface LayoutOptions {
  /** Outranks what the program says. */
  form?: StorageForm;
  /** An EBCDIC page also says that digits and signs are in EBCDIC. */
  codePage?: string;
}

/** All that it takes to read a data file. */
export interface Layout extends LayoutOptions {
  file: FileModel;
  columns: Columns;
  /** Each record has a length of its own. */
  varies: boolean;
}

export function layoutOf(described: FileModel, options: LayoutOptions = {}): Layout {
  const { form, codePage } = options;
  const file = inCodePage(form ? inForm(described, form) : described, codePage);
  const varies = !holdsText(file) && smallestRecord(file) !== undefined;
  return { file, columns: columnsOf(file), varies, form, codePage };
}

/** A file that no program declares, of fixed records that these items describe. */
export function fileOfRecords(records: FileModel["records"]): FileModel {
  const [{ program, entry, name = "FILLER" }] = records;
  const { at } = entry;
  const assign: Ast.TextLiteral = { kind: "text", value: name, at };
  return {
    kind: "file",
    name,
    program,
    records,
    control: {
      kind: "file-control",
      name,
      assign,
      organization: "sequential",
      access: "sequential",
      at,
    },
    description: { kind: "file-description", name, recording: "fixed", records: [], at },
  };
}

const organizations: Record<StorageForm, Ast.Organization> = {
  fixed: "sequential",
  variable: "sequential",
  lines: "line-sequential",
  relative: "relative",
};

function inForm(file: FileModel, form: StorageForm): FileModel {
  const { control, description } = fileOfRecords(file.records);
  const { size, codeSet } = file.description;
  const varied = form === "relative" && smallestRecord(file) !== undefined;
  const recording = form === "variable" || varied ? "variable" : "fixed";
  return {
    ...file,
    control: { ...control, organization: organizations[form] },
    description: { ...description, size, codeSet, recording },
  };
}

function inCodePage(file: FileModel, codePage: string | undefined): FileModel {
  if (codePage === undefined) return file;
  const { traits } = file.program;
  // A file of lines is translated as it is read, so its page is not that of the machine.
  const machine: Ast.Traits["machine"] =
    isEbcdic(codePage) && !holdsText(file)
      ? { ...traits.machine, charset: "ebcdic", overpunch: "letters" }
      : { ...traits.machine, charset: "ascii" };
  return { ...file, program: { ...file.program, traits: { ...traits, machine } } };
}
