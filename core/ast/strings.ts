import type { Expression, Reference } from "./expressions.js";
import type { Commented } from "./node.js";
import type { Branching } from "./statements.js";

/** BEFORE INITIAL and AFTER INITIAL. */
export interface InspectBounds {
  before?: Expression;
  after?: Expression;
}

export interface Tally extends InspectBounds {
  counter: Reference;
  mode: "characters" | "all" | "leading";
  pattern?: Expression;
}

export interface Replacement extends InspectBounds {
  mode: "characters" | "all" | "leading" | "first";
  pattern?: Expression;
  by: Expression;
}

/** COBOL-85. */
export interface Conversion extends InspectBounds {
  from: Expression;
  to: Expression;
}

export interface Inspect extends Commented {
  kind: "inspect";
  subject: Expression;
  tallying?: Tally[];
  replacing?: Replacement[];
  converting?: Conversion;
}

export interface StringPart {
  sources: Expression[];
  /** Left out for DELIMITED BY SIZE. */
  delimiter?: Expression;
}

export interface StringStatement extends Branching {
  kind: "string";
  parts: StringPart[];
  into: Reference;
  pointer?: Reference;
}

export interface UnstringTarget {
  item: Reference;
  delimiter?: Reference;
  count?: Reference;
}

export interface Unstring extends Branching {
  kind: "unstring";
  source: Expression;
  delimiters: { value: Expression; all?: boolean }[];
  targets: UnstringTarget[];
  pointer?: Reference;
  tallying?: Reference;
}

export type TextStatement = Inspect | StringStatement | Unstring;
