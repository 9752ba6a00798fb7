import type { CommunicationDescription } from "./communication.js";
import type { Sentence } from "./control.js";
import type { Constant, DataEntry, ValueRange } from "./data.js";
import type { Reference } from "./expressions.js";
import type { FileControl, FileDescription, OpenMode } from "./files.js";
import type { Commented, Located, Name } from "./node.js";
import type { ReportDescription } from "./reports.js";
import type { ScreenEntry, ScreenSettings } from "./screens.js";
import type { Traits } from "./traits.js";

/** One source file, after COPY. */
export interface SourceUnit {
  kind: "source-unit";
  file: string;
  programs: Program[];
  copies: CopyUse[];
}

/** A COPY statement that was expanded. What it brought in has this position as `copiedAt`. */
export interface CopyUse extends Located {
  name: string;
  library?: string;
  file: string;
  /** Whether its text was changed, as by REPLACING or REPLACE, or only part of it was taken. */
  replaced?: boolean;
  /** The comments that stood before the statement. They also lead those of the first copied node. */
  comments?: string[];
  /** The comments at the start of the copybook. They follow those in the first copied node. */
  openingComments?: string[];
  /** The comments at the end of the copybook. They also lead those of the next node. */
  closingComments?: string[];
}

/** `comments` holds all that precedes the Environment Division, comment entries included. */
export interface Program extends Commented {
  kind: "program";
  /** In the case that CALL must use, where the dialect tells cases apart. */
  name: string;
  /** A CALL finds it by this name too, which is that of its file. */
  alias?: string;
  traits: Traits;
  initial?: boolean;
  common?: boolean;
  recursive?: boolean;
  /** Other programs may reach its working storage and its files by name, as EXTERNAL or `sharedAs`. */
  offersData?: boolean;
  environment: Environment;
  data: DataDivision;
  procedure: ProcedureDivision;
  /** COBOL-85. */
  nested: Program[];
  /** Comments with nothing of the program after them. */
  closingComments?: string[];
}

/** The currency sign and the decimal point are in the machine's traits. */
export interface Environment {
  debuggingMode?: boolean;
  collatingSequence?: Name;
  segmentLimit?: number;
  specialNames: SpecialName[];
  files: FileControl[];
  sameRecordAreas: Name[][];
  screen?: ScreenSettings;
}

export interface Switch extends Commented {
  kind: "switch";
  number: number;
  /** The environment variable that sets it, where that is not named after the number. */
  variable?: string;
  mnemonic?: string;
  on?: string;
  off?: string;
}

/** A number among the literals is an ordinal position in the native set, from 1. */
export interface AlphabetEntry extends ValueRange {
  also?: Constant[];
}

export interface Alphabet extends Commented {
  kind: "alphabet";
  name: string;
  order: "native" | "ascii" | "ebcdic" | AlphabetEntry[];
}

/** COBOL-85. */
export interface CharacterClass extends Commented {
  kind: "character-class";
  name: string;
  members: ValueRange[];
}

/** COBOL-85. */
export interface SymbolicCharacter extends Commented {
  kind: "symbolic-character";
  name: string;
  ordinal: number;
  alphabet?: Name;
}

export type SpecialName = Switch | Alphabet | CharacterClass | SymbolicCharacter;

export interface DataDivision {
  files: FileDescription[];
  workingStorage: DataEntry[];
  /** COBOL 2002. */
  localStorage: DataEntry[];
  linkage: DataEntry[];
  communications?: CommunicationDescription[];
  reports?: ReportDescription[];
  /** COBOL 2002. */
  screens?: ScreenEntry[];
}

export interface Parameter {
  item: Reference;
  byValue?: boolean;
}

export interface ProcedureDivision extends Located {
  using: Parameter[];
  returning?: Reference;
  /** The item that takes the result of each CALL, and is the result where there is no other. */
  returnCode?: Reference;
  /** Declaratives come first, and are the sections with `use`. */
  sections: Section[];
}

export interface UseAfterError extends Located {
  kind: "use-after-error";
  global?: boolean;
  on: Name[] | OpenMode;
}

export interface UseBeforeReporting extends Located {
  kind: "use-before-reporting";
  global?: boolean;
  group: Reference;
}

export interface UseForDebugging extends Located {
  kind: "use-for-debugging";
  allProcedures?: boolean;
  /** Each names a procedure, a file or a data item. */
  subjects: { name: Reference; allReferences?: boolean }[];
}

export type Use = UseAfterError | UseBeforeReporting | UseForDebugging;

/** Paragraphs outside any section stand in one without a name. */
export interface Section extends Commented {
  kind: "section";
  name?: string;
  priority?: number;
  use?: Use;
  /** Never empty: sentences outside any paragraph, or none, stand in one without a name. */
  paragraphs: Paragraph[];
}

export interface Paragraph extends Commented {
  kind: "paragraph";
  name?: string;
  sentences: Sentence[];
}
