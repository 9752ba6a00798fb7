import type * as Ast from "../ast/index.js";
import type { Census } from "../ast/walk.js";
import type { Position } from "../diagnostics/diagnostic.js";
import type { Category, Picture, Placement } from "../runtime/data/description.js";
import type { Format } from "../runtime/data/machine-traits.js";
import type { CommunicationModel } from "./communication.js";
import type { ReportGroupModel, ReportModel } from "./reports.js";
import type { ScreenModel } from "./screens.js";

/** A register is an item that no entry declares, such as LINAGE-COUNTER or an index-name. */
export type StorageSection = "file" | "working-storage" | "local-storage" | "linkage" | "register";

export interface DataItem {
  kind: "item";
  entry: Ast.DataEntry;
  name: string | undefined;
  program: ProgramModel;
  section: StorageSection;
  parent: DataItem | undefined;
  children: DataItem[];
  /** The level 66 items of a record. They are not among its children. */
  renamings: DataItem[];
  /** The level 01 or 77 that holds the item, which may be the item itself. */
  record: DataItem;
  /** The file of a record's item, or of a LINAGE-COUNTER. */
  file?: FileModel;
  category: Category;
  picture?: Picture;
  /** With what the groups above pass down. */
  usage: string;
  sign?: Ast.SignClause;
  format: Format;
  placement: Placement;
  /** In bits, as in a `Placement`. */
  offset: number;
  size: number;
  stride: number;
  /** The characters that one occurrence takes at its largest. */
  length: number;
  /** The items with OCCURS from the record down to this one: a subscript for each. */
  tables: DataItem[];
  /** The table in this group whose DEPENDING ON makes the group's length vary. */
  varyingTable?: DataItem;
  redefines?: DataItem;
  renames?: { from: DataItem; through?: DataItem };
  /** The index-names of INDEXED BY. */
  indexes: DataItem[];
  /** For an index-name, its table. */
  indexOf?: DataItem;
  conditions: ConditionName[];
}

export interface ConditionName {
  kind: "condition";
  entry: Ast.ConditionEntry;
  name: string;
  item: DataItem;
}

export interface SwitchStatus {
  kind: "switch-status";
  number: number;
  variable?: string;
  on: boolean;
}

export interface FileModel {
  kind: "file";
  name: string;
  program: ProgramModel;
  control: Ast.FileControl;
  description: Ast.FileDescription;
  records: DataItem[];
  linageCounter?: DataItem;
}

/** What a name can stand for, procedures aside. */
export type Meaning =
  | DataItem
  | ConditionName
  | SwitchStatus
  | FileModel
  | Ast.SpecialName
  | ReportModel
  | ReportGroupModel
  | CommunicationModel
  | ScreenModel;

/** Paragraphs by their place in `ProgramModel.paragraphs`, both ends included. */
export interface ParagraphSpan {
  first: number;
  last: number;
}

export interface ParagraphModel {
  index: number;
  node: Ast.Paragraph;
  section: Ast.Section;
  /** The paragraph as written, which is several here if it was split at an ENTRY. */
  whole: ParagraphSpan;
}

/** A program with its names resolved and its data laid out. Look-ups throw a `Refusal`. */
export interface ProgramModel {
  /** False if a declaration was refused, so that its names are missing. */
  complete: boolean;
  ast: Ast.Program;
  traits: Ast.Traits;
  parent: ProgramModel | undefined;
  nested: ProgramModel[];
  /** The level 01 and 77 items in the order written, then the registers. */
  records: DataItem[];
  files: FileModel[];
  reports: ReportModel[];
  paragraphs: ParagraphModel[];
  /** The nodes of one kind in its Procedure Division. */
  written: Census;
  /** Also finds the GLOBAL names of the programs around this one. */
  meaning(name: Ast.Reference | Ast.Name): Meaning;
  item(reference: Ast.Reference): DataItem;
  file(name: Ast.Name): FileModel;
  /** A reference that means this item, even if it has no name of its own. */
  refer(item: DataItem, at: Position, subscripts?: Ast.Expression[]): Ast.Reference;
  /** A paragraph, or all the paragraphs of a section. */
  procedure(name: Ast.ProcedureName): ParagraphSpan;
  range(range: Ast.ProcedureRange): ParagraphSpan;
}
