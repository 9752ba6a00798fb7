import type { FileAttribute } from "./files.js";
import type { Located, Name } from "./node.js";

/** The name by which the source gave a literal, as with level 78. */
export interface ConstantName {
  name: string;
  /** Rises with the place of its definition. */
  order: number;
  /** The comments of its definition. They also lead those of the next node. */
  comments?: string[];
}

export interface NumberLiteral extends Located {
  kind: "number";
  /** The digits as written, with `.` as the decimal point: `-012.50`. */
  value: string;
  constant?: ConstantName;
}

export interface TextLiteral extends Located {
  kind: "text";
  value: string;
  /** Each character stands for the storage code of the same number, as in `X"0D0A"`. */
  coded?: boolean;
  constant?: ConstantName;
}

export interface Figurative extends Located {
  kind: "figurative";
  name: "zero" | "space" | "high-value" | "low-value" | "quote" | "null";
}

/** ALL before a figurative constant changes nothing and is dropped. */
export interface RepeatedLiteral extends Located {
  kind: "all";
  /** A reference here names a symbolic character. */
  literal: TextLiteral | Reference;
}

export type Literal = NumberLiteral | TextLiteral | Figurative | RepeatedLiteral;

/** Reference modification (COBOL-85). */
export interface Slice {
  start: Expression;
  length?: Expression;
}

/** A data item, index, condition-name, symbolic character or special register. */
export interface Reference extends Located {
  kind: "reference";
  name: string;
  /** Innermost first, as written after OF or IN. */
  qualifiers?: string[];
  subscripts?: Expression[];
  slice?: Slice;
}

/** The subscript ALL, in a function's argument (1989). */
export interface EveryElement extends Located {
  kind: "every-element";
}

/** An intrinsic function (1989), by its standard name. */
export interface FunctionCall extends Located {
  kind: "function";
  name: string;
  args: Expression[];
  /** The word after the argument of TRIM (COBOL 2014). */
  side?: "leading" | "trailing";
  slice?: Slice;
}

interface Groupable extends Located {
  /** The author put it in parentheses. The tree's shape already says all that they mean. */
  parenthesized?: boolean;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "**";

export interface Arithmetic extends Groupable {
  kind: "arithmetic";
  operator: ArithmeticOperator;
  left: Expression;
  right: Expression;
}

export interface Negation extends Groupable {
  kind: "negation";
  operand: Expression;
}

/** COBOL 2002. */
export interface AddressOf extends Located {
  kind: "address-of";
  item: Reference;
}

/** The address of a program or an ENTRY, by its name (COBOL 2002). */
export interface ProgramAddress extends Located {
  kind: "program-address";
  program: Expression;
}

export type Expression =
  | Literal
  | Reference
  | EveryElement
  | FunctionCall
  | Arithmetic
  | Negation
  | AddressOf
  | ProgramAddress
  | FileAttribute;

export type RelationalOperator = "=" | "<>" | "<" | "<=" | ">" | ">=";

/** Always whole: the parser fills in what an abbreviation left out, by its dialect's rules. */
export interface Relation extends Groupable {
  kind: "relation";
  left: Expression;
  /** `NOT <` is `>=`. */
  operator: RelationalOperator;
  right: Expression;
}

export interface ClassTest extends Groupable {
  kind: "class-test";
  subject: Expression;
  /** A name is a class of SPECIAL-NAMES. */
  test: "numeric" | "alphabetic" | "alphabetic-upper" | "alphabetic-lower" | Name;
}

export interface SignTest extends Groupable {
  kind: "sign-test";
  subject: Expression;
  test: "positive" | "negative" | "zero";
}

/** A level 88, or the status of a switch. */
export interface NamedCondition extends Located {
  kind: "named-condition";
  reference: Reference;
}

export interface Not extends Groupable {
  kind: "not";
  operand: Condition;
}

export interface Logical extends Groupable {
  kind: "logical";
  operator: "and" | "or";
  operands: Condition[];
}

export type Condition = Relation | ClassTest | SignTest | NamedCondition | Not | Logical;
