import type { DataEntry, OrderKey } from "./data.js";
import type { Expression, Reference, RelationalOperator, TextLiteral } from "./expressions.js";
import type { Commented, Name, ProcedureRange } from "./node.js";
import type { Branching } from "./statements.js";

export type Organization = "sequential" | "line-sequential" | "relative" | "indexed";
export type OpenMode = "input" | "output" | "i-o" | "extend";

export interface RecordKey {
  item: Reference;
  /** A split key joins these items, and `item` is then only its name. */
  parts?: Reference[];
  duplicates?: boolean;
}

/** A SELECT entry. */
export interface FileControl extends Commented {
  kind: "file-control";
  name: string;
  optional?: boolean;
  /** The file's outside name. An item is read at each OPEN. */
  assign: TextLiteral | Reference;
  /** The file holds text for a printer, whether or not a WRITE has ADVANCING. */
  printer?: boolean;
  organization: Organization;
  access: "sequential" | "random" | "dynamic";
  relativeKey?: Reference;
  recordKey?: RecordKey;
  alternateKeys?: RecordKey[];
  status?: Reference;
}

export interface RecordSize {
  min?: number;
  max?: number;
  /** RECORD IS VARYING (COBOL-85), or a dialect's way to say that sizes differ. */
  varying?: boolean;
  dependingOn?: Reference;
}

export interface Linage {
  lines: Expression;
  footing?: Expression;
  top?: Expression;
  bottom?: Expression;
}

/** An FD or SD entry. Clauses that only document, such as LABEL RECORDS, are not kept. */
export interface FileDescription extends Commented {
  kind: "file-description";
  name: string;
  sort?: boolean;
  external?: boolean;
  global?: boolean;
  size?: RecordSize;
  linage?: Linage;
  codeSet?: Name;
  reports?: Name[];
  records: DataEntry[];
}

export interface OpenedFile {
  file: Name;
  mode: OpenMode;
  option?: "reversed" | "no-rewind";
}

export interface Open extends Commented {
  kind: "open";
  files: OpenedFile[];
}

export interface ClosedFile {
  file: Name;
  option?: "lock" | "no-rewind" | "reel" | "reel-for-removal";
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
}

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
}

export interface Rewrite extends Branching {
  kind: "rewrite";
  record: Reference;
  from?: Expression;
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

export type FileStatement =
  Open | Close | Read | Write | Rewrite | Delete | Start | Sort | Release | Return;
