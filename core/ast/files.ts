import type { DataEntry, OrderKey } from "./data.js";
import type { Expression, Reference, RelationalOperator, TextLiteral } from "./expressions.js";
import type { Commented, Located, Name, ProcedureRange } from "./node.js";
import type { Branching } from "./statements.js";

export type Organization = "sequential" | "line-sequential" | "relative" | "indexed";
export type OpenMode = "input" | "output" | "i-o" | "extend";

export interface RecordKey {
  item: Reference;
  /** A split key joins these items, and `item` is then only its name. */
  parts?: Reference[];
  duplicates?: boolean;
  /** The index runs from the highest key to the lowest. */
  descending?: boolean;
}

/** Whom a program lets in while it has the file open. */
export type Sharing = "none" | "readers" | "all";

/** Only these record numbers can be reached. Items are read at each OPEN. */
export interface FileLimit {
  from: Expression;
  through: Expression | "end";
}

/** A SELECT entry. */
export interface FileControl extends Commented {
  kind: "file-control";
  name: string;
  optional?: boolean;
  /** OPEN I-O and EXTEND do not create it, whatever the `createsMissing` trait says. */
  mustExist?: boolean;
  /**
   * The file's outside name, in the form that the `names` trait says. An item is read at each OPEN.
   * `/dev/stdin`, `/dev/stdout` and `/dev/stderr` are the console.
   */
  assign: TextLiteral | Reference;
  /** Supplies the parts that `assign` leaves out, or all of it when that is blank. */
  defaultName?: string;
  /** An environment variable of this name, where there is one, says where the file is. */
  logicalName?: string;
  /** The file holds text for a printer, whether or not a WRITE has ADVANCING. */
  printer?: boolean;
  organization: Organization;
  access: "sequential" | "random" | "dynamic";
  relativeKey?: Reference;
  recordKey?: RecordKey;
  alternateKeys?: RecordKey[];
  status?: Reference;
  /** Numeric items that take the system's own code for each outcome, by the `statusCodes` trait. */
  statusCodes?: Reference[];
  /** Items that take the file's path at each statement. */
  pathItems?: Reference[];
  /** The record's number in a sequential file, from 1. With it, access may be random. */
  actualKey?: Reference;
  limits?: FileLimit[];
  /** How many records a new file holds. A WRITE beyond that is INVALID KEY. */
  capacity?: number;
  /**
   * `until-saved`: OPEN OUTPUT makes a private file, which only a CLOSE with `save` makes permanent.
   * `run`: the file is gone when the run ends.
   */
  lifetime?: "until-saved" | "run";
  /** All files of the run with this name are one open file, but each has its own record area. */
  sharedAs?: string;
  sharing?: Sharing;
  /** `automatic` locks each record read for update; `manual` only those read WITH LOCK. */
  lockMode?: "automatic" | "manual";
  /** Locks add up until UNLOCK or CLOSE. Otherwise the next statement on the file frees a lock. */
  multipleLocks?: boolean;
}

export interface RecordSize {
  min?: number;
  max?: number;
  /** RECORD IS VARYING (COBOL-85), or a dialect's way to say that sizes differ. */
  varying?: boolean;
  dependingOn?: Reference;
  /** The first four characters of a record are digits that give its whole length. */
  countInRecord?: boolean;
}

export interface Linage {
  lines: Expression;
  footing?: Expression;
  top?: Expression;
  bottom?: Expression;
  /** Lines are only counted: there are no margins, and the program itself turns the page. */
  countOnly?: boolean;
}

/** An FD or SD entry. Clauses that only document, such as LABEL RECORDS, are not kept. */
export interface FileDescription extends Commented {
  kind: "file-description";
  name: string;
  sort?: boolean;
  external?: boolean;
  global?: boolean;
  size?: RecordSize;
  /** Decides whether records on disk vary in length, whatever their descriptions say. */
  recording?: "fixed" | "variable";
  linage?: Linage;
  codeSet?: Name;
  reports?: Name[];
  records: DataEntry[];
}

export interface OpenedFile {
  file: Name;
  mode: OpenMode;
  /** `new` is I-O on a file that starts empty. */
  option?: "reversed" | "no-rewind" | "new";
  /** These three override the SELECT entry until the file is closed. */
  sharing?: Sharing;
  lockMode?: "automatic" | "manual";
  multipleLocks?: boolean;
  /** Each change reaches the disk before the statement ends. */
  writeThrough?: boolean;
}

export interface Open extends Commented {
  kind: "open";
  files: OpenedFile[];
}

export interface ClosedFile {
  file: Name;
  /**
   * `lock` bars another OPEN. `save` makes a private file permanent, `release` discards one, and
   * `purge` deletes any file. `here` turns an input file to output at the record last read.
   */
  option?:
    "lock" | "no-rewind" | "reel" | "reel-for-removal" | "save" | "release" | "purge" | "here";
}

export interface Close extends Commented {
  kind: "close";
  files: ClosedFile[];
}

/** The exception is AT END for a read in sequence, and otherwise INVALID KEY. */
export interface Read extends Branching {
  kind: "read";
  file: Name;
  /** AT END implies `next`. PREVIOUS is COBOL 2002. */
  direction?: "next" | "previous";
  into?: Reference;
  key?: Reference;
  lock?: ReadLock;
}

/** `kept` holds the lock until UNLOCK, `wait` waits for it, and `ignore` reads a locked record. */
export type ReadLock = "lock" | "kept" | "wait" | "none" | "ignore";

export interface Advancing {
  when: "before" | "after";
  /** The parser turns a mnemonic into a page or a number of lines. */
  by: Expression | "page";
}

export interface Write extends Branching {
  kind: "write";
  record: Reference;
  from?: Expression;
  advancing?: Advancing;
  /** The exception is END-OF-PAGE, not INVALID KEY. */
  endOfPage?: boolean;
  /** The record stays locked afterwards. */
  lock?: boolean;
}

export interface Rewrite extends Branching {
  kind: "rewrite";
  record: Reference;
  from?: Expression;
  /** The record stays locked afterwards. */
  lock?: boolean;
}

export interface Delete extends Branching {
  kind: "delete";
  file: Name;
}

export interface Start extends Branching {
  kind: "start";
  file: Name;
  key?: { operator: RelationalOperator; item: Reference };
}

export interface Sort extends Commented {
  kind: "sort";
  verb: "sort" | "merge";
  file: Name;
  keys: OrderKey[];
  duplicatesInOrder?: boolean;
  alphabet?: Name;
  using?: Name[];
  input?: ProcedureRange;
  giving?: Name[];
  output?: ProcedureRange;
  /** How files of USING and GIVING are closed, where it is not by a plain CLOSE. */
  closings?: ClosedFile[];
  /** An item that starts at 0. Once it is 16, the next RELEASE or RETURN ends the sort. */
  stopItem?: Reference;
}

export interface Release extends Commented {
  kind: "release";
  record: Reference;
  from?: Expression;
}

export interface Return extends Branching {
  kind: "return";
  file: Name;
  into?: Reference;
}

/** Makes the record that the actual key names the next one in sequence. */
export interface Seek extends Commented {
  kind: "seek";
  file: Name;
}

/** Frees the record locks of one file, or without a file those of the whole run. */
export interface Unlock extends Commented {
  kind: "unlock";
  file?: Name;
}

/** Removes closed files from the disk. */
export interface DeleteFile extends Commented {
  kind: "delete-file";
  files: Name[];
}

/** An expression. `title` is text; `present`, `open` and `at-end` are 1 or 0. */
export interface FileAttribute extends Located {
  kind: "file-attribute";
  file: Name;
  attribute: "title" | "present" | "open" | "at-end" | "page-size";
}

/** A new title takes the place of `assign` from the next OPEN. */
export interface SetFileAttribute extends Commented {
  kind: "set-file-attribute";
  file: Name;
  attribute: "title" | "page-size";
  value: Expression;
}

export type FileStatement =
  | Open
  | Close
  | Read
  | Write
  | Rewrite
  | Delete
  | Start
  | Sort
  | Release
  | Return
  | Seek
  | Unlock
  | DeleteFile
  | SetFileAttribute;
