import type { Literal, Reference } from "./expressions.js";
import type { Commented } from "./node.js";

/** A reference in a VALUE clause names a symbolic character. */
export type Constant = Literal | Reference;

export interface ValueRange {
  from: Constant;
  through?: Constant;
}

/** A level 88. */
export interface ConditionEntry extends Commented {
  kind: "condition-entry";
  name: string;
  values: ValueRange[];
  /** What SET ... TO FALSE stores (COBOL 2002). */
  whenFalse?: Constant;
}

export interface OrderKey {
  item: Reference;
  descending?: boolean;
}

export interface Occurs {
  min?: number;
  max: number;
  dependingOn?: Reference;
  /** The count limits subscripts and SEARCH, but the groups around the table keep their full length. */
  fixedSize?: boolean;
  keys?: OrderKey[];
  indexes?: string[];
}

export interface SignClause {
  place: "leading" | "trailing";
  separate?: boolean;
}

/** An entry and all that is subordinate to it. A level 66 is a last child of its record. */
export interface DataEntry extends Commented {
  kind: "data-entry";
  level: number;
  /** Left out for FILLER. */
  name?: string;
  /** As written, with the program's currency sign and decimal point. */
  picture?: string;
  /** A name among the machine's `usages`. A group's usage passes to its items. */
  usage?: string;
  sign?: SignClause;
  justified?: boolean;
  blankWhenZero?: boolean;
  sync?: "left" | "right" | "default";
  /** The size of the words that SYNCHRONIZED fills, if not the machine's. */
  syncBytes?: number;
  value?: Constant;
  occurs?: Occurs;
  redefines?: string;
  renames?: { from: Reference; through?: Reference };
  external?: boolean;
  /** Of an external item that one program owns, with its VALUEs, and that others only use. */
  sharing?: "export" | "import";
  global?: boolean;
  /** The dialect supplies this item, as it does TALLY; the author did not write it. */
  implied?: boolean;
  conditions?: ConditionEntry[];
  children?: DataEntry[];
}
