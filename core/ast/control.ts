import type { Condition, Expression, Reference } from "./expressions.js";
import type { Commented, Located, ProcedureName, ProcedureRange } from "./node.js";
import type { Parameter } from "./program.js";
import type { Statement } from "./statements.js";

/** Statements up to a period. Some dialects nest sentences inside loops. */
export interface Sentence extends Located {
  kind: "sentence";
  statements: Statement[];
}

export interface If extends Commented {
  kind: "if";
  condition: Condition;
  whenTrue: Statement[];
  whenFalse?: Statement[];
  /** Its END- word was written. */
  terminated?: boolean;
}

export interface Branch extends Commented {
  kind: "branch";
  condition: Condition;
  body: Statement[];
}

/** TRUE or FALSE, as a subject or an object of EVALUATE. */
export interface Truth extends Located {
  kind: "truth";
  value: boolean;
}

export interface Anything extends Located {
  kind: "anything";
}

export interface ValueMatch extends Located {
  kind: "value-match";
  not?: boolean;
  from: Expression;
  through?: Expression;
}

export interface When extends Commented {
  kind: "when";
  /** A list for each WHEN that leads to this body, with an object for each subject. */
  alternatives: (Anything | Truth | ValueMatch | Condition)[][];
  body: Statement[];
}

/** COBOL-85. */
export interface Evaluate extends Commented {
  kind: "evaluate";
  subjects: (Expression | Truth | Condition)[];
  whens: When[];
  other?: Statement[];
  /** Its END- word was written. */
  terminated?: boolean;
}

export interface Varying {
  item: Reference;
  from: Expression;
  by: Expression;
  until: Condition;
}

export type Repetition =
  | { kind: "times"; count: Expression }
  | { kind: "until"; condition: Condition; testAfter?: boolean }
  /** The outermost level first, then each AFTER. */
  | { kind: "varying"; levels: Varying[]; testAfter?: boolean }
  | { kind: "forever" };

export interface Perform extends Commented {
  kind: "perform";
  range: ProcedureRange;
  repetition?: Repetition;
}

/** COBOL-85. */
export interface InlinePerform extends Commented {
  kind: "inline-perform";
  repetition?: Repetition;
  body: Statement[];
}

export interface GoTo extends Commented {
  kind: "go-to";
  /** Empty in a GO TO that waits to be altered. */
  targets: ProcedureName[];
  dependingOn?: Expression;
}

export interface Alter extends Commented {
  kind: "alter";
  changes: { paragraph: ProcedureName; target: ProcedureName }[];
}

export interface Search extends Commented {
  kind: "search";
  table: Reference;
  all?: boolean;
  varying?: Reference;
  atEnd?: Statement[];
  branches: Branch[];
  /** Its END- word was written. */
  terminated?: boolean;
}

/** CONTINUE, or an EXIT that does nothing. */
export interface Continue extends Commented {
  kind: "continue";
  verb: "continue" | "exit";
}

/** Goes to the end of an enclosing construct. All but NEXT SENTENCE are later than COBOL-85. */
export interface Leave extends Commented {
  kind: "leave";
  /** `cycle` is one pass of an inline PERFORM; `range` is the newest out-of-line PERFORM. */
  what: "sentence" | "cycle" | "loop" | "all-loops" | "paragraph" | "section" | "range";
}

/** EXIT PROGRAM does nothing in the main program, where GOBACK stops the run. */
export interface End extends Commented {
  kind: "end";
  verb: "exit-program" | "goback" | "stop-run";
  returning?: Expression;
}

/** Another way into the program, under a name of its own. Running into it does nothing. */
export interface Entry extends Commented {
  kind: "entry";
  name: string;
  using: Parameter[];
}

export type ControlStatement =
  | Sentence
  | If
  | Evaluate
  | Perform
  | InlinePerform
  | GoTo
  | Alter
  | Search
  | Continue
  | Leave
  | End
  | Entry;
