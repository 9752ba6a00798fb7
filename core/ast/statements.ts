import type { CommunicationStatement } from "./communication.js";
import type { ControlStatement } from "./control.js";
import type { OrderKey } from "./data.js";
import type { Expression, Reference } from "./expressions.js";
import type { FileStatement } from "./files.js";
import type { Commented, Name } from "./node.js";
import type { ReportStatement } from "./reports.js";
import type { ScreenStatement } from "./screens.js";
import type { TextStatement } from "./strings.js";

/** A statement with SIZE ERROR, AT END, INVALID KEY, OVERFLOW, EXCEPTION or END-OF-PAGE. */
export interface Branching extends Commented {
  onException?: Statement[];
  /** The NOT form of the phrase (COBOL-85). */
  onSuccess?: Statement[];
  /** Its END- word was written. */
  terminated?: boolean;
}

export interface Move extends Commented {
  kind: "move";
  source: Expression;
  targets: Reference[];
  corresponding?: boolean;
}

/** Copies bits into a binary item, with no conversion. Bits are numbered from 0 at the right. */
export interface MoveBits extends Commented {
  kind: "move-bits";
  source: Reference;
  target: Reference;
  /**
   * The highest bit of the field in each item, and its width. Without this, the target takes as many
   * leading characters of the source as it has bytes, at its right end and with zeros above them.
   */
  bits?: { from: Expression; to: Expression; count: Expression };
}

export interface Receiver {
  item: Reference;
  rounded?: boolean;
}

/** `ADD a b TO c` has the operands a and b; `ADD a TO b GIVING c` has a and b too. */
export interface Add extends Branching {
  kind: "add";
  operands: Expression[];
  receivers: Receiver[];
  giving?: boolean;
  corresponding?: boolean;
}

export interface Subtract extends Branching {
  kind: "subtract";
  operands: Expression[];
  /** Only with GIVING; otherwise the operands are taken from each receiver. */
  from?: Expression;
  receivers: Receiver[];
  corresponding?: boolean;
}

export interface Multiply extends Branching {
  kind: "multiply";
  operand: Expression;
  /** Only with GIVING; otherwise each receiver is multiplied. */
  by?: Expression;
  receivers: Receiver[];
}

export interface Divide extends Branching {
  kind: "divide";
  divisor: Expression;
  /** Only with GIVING; otherwise each receiver is divided. */
  dividend?: Expression;
  receivers: Receiver[];
  remainder?: Receiver;
}

export interface Compute extends Branching {
  kind: "compute";
  receivers: Receiver[];
  value: Expression;
}

export type ArithmeticStatement = Add | Subtract | Multiply | Divide | Compute;

export type InitializedCategory =
  "alphabetic" | "alphanumeric" | "alphanumeric-edited" | "numeric" | "numeric-edited";

/** COBOL-85. */
export interface Initialize extends Commented {
  kind: "initialize";
  targets: Reference[];
  replacing?: { category: InitializedCategory; by: Expression }[];
  /** These three are COBOL 2002. A VALUE clause comes first, then REPLACING, then the default. */
  withFiller?: boolean;
  toValue?: InitializedCategory | "all";
  toDefault?: boolean;
}

/** COBOL 2002. Without keys, those of the OCCURS clause serve. A key may be the element itself. */
export interface SortTable extends Commented {
  kind: "sort-table";
  /** With the subscripts of the tables around it. */
  table: Reference;
  keys: OrderKey[];
  alphabet?: Name;
}

/** SET of an index, an integer or a pointer. */
export interface SetValue extends Commented {
  kind: "set";
  targets: Expression[];
  operation: "to" | "up" | "down";
  value: Expression;
}

/** COBOL-85; FALSE is COBOL 2002. */
export interface SetCondition extends Commented {
  kind: "set-condition";
  targets: Reference[];
  value: boolean;
}

/** COBOL-85. */
export interface SetSwitch extends Commented {
  kind: "set-switch";
  settings: { mnemonic: Name; on: boolean }[];
}

/** The parser turns a mnemonic or a device into its stream. STOP with a literal is a DISPLAY. */
export interface Display extends Commented {
  kind: "display";
  operands: Expression[];
  stream: "output" | "error";
  noAdvancing?: boolean;
}

export interface Accept extends Commented {
  kind: "accept";
  target: Reference;
  from:
    | "input"
    | "date"
    | "day"
    | "time"
    | "day-of-week"
    | "date-yyyymmdd"
    | "day-yyyyddd"
    | "cpu-time";
}

/** Does nothing for a while. */
export interface Pause extends Commented {
  kind: "pause";
  seconds: Expression;
}

/** What X/Open lets a program know of the command that started it. */
export type Setting =
  "command-line" | "argument-number" | "argument-value" | "environment-name" | "environment-value";

/** The exception is that there is no further argument, or no such variable. */
export interface AcceptSetting extends Branching {
  kind: "accept-setting";
  target: Reference;
  setting: "command-line" | "argument-number" | "argument-value" | "environment-value";
  /** The variable, if not the one that was last shown upon `environment-name`. */
  name?: Expression;
}

export interface DisplaySetting extends Branching {
  kind: "display-setting";
  value: Expression;
  setting: "command-line" | "argument-number" | "environment-name" | "environment-value";
}

export interface Argument {
  by: "reference" | "content" | "value";
  /** Left out for OMITTED. */
  value?: Expression;
}

export interface Call extends Branching {
  kind: "call";
  /** A name, or a pointer that holds a `ProgramAddress`. */
  program: Expression;
  args: Argument[];
  returning?: Reference;
  /** The runtime's routine that does the work, unless the conversion has a program of this name. */
  routine?: string;
  /** The run ends here, and the program is the main one of the next. */
  chains?: boolean;
}

export interface Cancel extends Commented {
  kind: "cancel";
  programs: Expression[];
}

/** Something that the old host did, and that the user supplies through a port. */
export interface Service extends Branching {
  kind: "service";
  /** Such as `sql` or `tasks`. */
  port: string;
  operation: string;
  /** The statement as written, where the host reads it itself. */
  text?: string;
  /** NULL stands for an argument that is left out. */
  args: Expression[];
  returning?: Reference;
}

export type Statement =
  | ControlStatement
  | FileStatement
  | TextStatement
  | ReportStatement
  | CommunicationStatement
  | ScreenStatement
  | ArithmeticStatement
  | Move
  | MoveBits
  | Initialize
  | SortTable
  | SetValue
  | SetCondition
  | SetSwitch
  | Display
  | Accept
  | AcceptSetting
  | DisplaySetting
  | Pause
  | Call
  | Cancel
  | Service;
