import type { Constant, SignClause } from "./data.js";
import type { Condition, Expression, Reference } from "./expressions.js";
import type { Commented } from "./node.js";
import type { Branching } from "./statements.js";

/** The items through which a program learns how an ACCEPT ended. */
export interface ScreenSettings {
  /** CRT STATUS. */
  status?: Reference;
  /** CURSOR: where an ACCEPT starts, and afterwards where it ended. */
  cursor?: Reference;
  /** Gets the number of the key that ended the field. */
  keyNumber?: Reference;
  /** Gets 0 after Enter, 1 after Escape, 2 to 11 after F1 to F10, and 99 after a time-out. */
  escapeCode?: Reference;
  /** Gets the number of characters in the field. */
  enteredLength?: Reference;
  /** Output starts at the cursor, and not on a cleared screen of 80 columns. */
  inline?: boolean;
}

/** A line or a column. A relative one counts from the item before, or from the cursor. */
export interface Coordinate {
  value: Expression;
  relative?: "plus" | "minus";
}

export interface ScreenPlace {
  line?: Coordinate;
  column?: Coordinate;
  /** Both in one number, of four or six digits. */
  packed?: Expression;
}

/** How an item looks and how it is edited. A group passes these on, but for `bell` and `erase`. */
export interface ScreenAttributes {
  foreground?: Expression;
  background?: Expression;
  highlight?: boolean;
  lowlight?: boolean;
  blink?: boolean;
  reverse?: boolean;
  underline?: boolean;
  overline?: boolean;
  /** An item that names attributes, read at run time. */
  control?: Expression;
  bell?: boolean;
  erase?: "screen" | "line" | "rest-of-screen" | "rest-of-line";
  size?: Expression;
  justified?: boolean;
  blankWhenZero?: boolean;
  /** Leading zeros show as spaces. */
  spaceFill?: boolean;
  /** What is left empty is stored as zeros. */
  zeroFill?: boolean;
  /** Marks the empty positions of a field. */
  prompt?: Expression;
  /** A number shows with its sign and point, and is read from free text. */
  convert?: boolean;
  /** A group is one field, not a field for each named item. */
  block?: boolean;
  /** The item's characters pass as they are stored, whatever its PICTURE. */
  raw?: boolean;
  /** Goes away at the first key of the next ACCEPT. */
  transient?: boolean;
  /** The field starts with the item's value. */
  update?: boolean;
  /** The field starts with what the screen shows there. */
  keepShown?: boolean;
  /** The field is not limited to the item's length. */
  unbounded?: boolean;
  /** The left and right arrows move in the field, even where other keys end it. */
  arrowsEdit?: boolean;
  auto?: boolean;
  secure?: boolean;
  required?: boolean;
  full?: boolean;
  letterCase?: "upper" | "lower";
}

/** An entry of the Screen Section (COBOL 2002), and all that is subordinate to it. */
export interface ScreenEntry extends Commented, ScreenPlace {
  kind: "screen-entry";
  level: number;
  name?: string;
  attributes: ScreenAttributes;
  picture?: string;
  sign?: SignClause;
  occurs?: number;
  value?: Constant;
  from?: Expression;
  to?: Reference;
  using?: Reference;
  children?: ScreenEntry[];
}

/** A screen of the Screen Section, an item or a literal, and how it is shown. */
export interface ScreenOperand extends ScreenPlace {
  value: Expression;
  attributes: ScreenAttributes;
}

/** COBOL 2002 has this for one screen, with a line and a column at most. */
export interface DisplayScreen extends Commented {
  kind: "display-screen";
  operands: ScreenOperand[];
  /** The cursor then goes to the start of the next line. */
  advancing?: boolean;
}

/** Keys that a statement can allow to end a field. `function` stands for all function keys. */
export type ExitKey =
  "up" | "down" | "left" | "right" | "home" | "exit" | "cancel" | "help" | "function";

/** The exception is a function key, a time-out, the end of input or text that is no number. */
export interface AcceptScreen extends Branching, ScreenPlace {
  kind: "accept-screen";
  /** A screen or an item. Left out where only a key is read. */
  target?: Reference;
  attributes: ScreenAttributes;
  /** In seconds. */
  timeout?: Expression;
  /** What is stored if nothing is typed; `current` leaves the item as it is. */
  whenEmpty?: Expression | "current";
  /** Gets the characters that the last key sent. Any key that is no character then ends the field. */
  keyCharacters?: Reference;
  /** The only keys, besides Enter, that end the field. `key` gets the name of the one that did. */
  exits?: { keys: ExitKey[]; key?: Reference; lockedWhen?: Condition };
  /** The exception is only the end of input, or only that and text that is no number. */
  failsOn?: "end" | "conversion";
}

/** Reads a line, as a plain ACCEPT does, but can tell the end of input and text that is no number. */
export interface AcceptLine extends Branching {
  kind: "accept-line";
  target: Reference;
  /** A numeric item gets the number that was typed. Other text is asked for again, or fails. */
  converts?: boolean;
  failsOn?: "end" | "conversion";
}

export interface ScreenSpan {
  from: Expression;
  to?: Expression;
}

/** Clears a rectangle, or the whole screen. */
export interface ClearScreen extends Commented {
  kind: "clear-screen";
  lines?: ScreenSpan;
  columns?: ScreenSpan;
}

/** A frame hangs from its top left corner. A bar stands on its bottom left, in quarter lines. */
export interface DrawShape extends Commented {
  kind: "draw-shape";
  shape: "frame" | "full-bar" | "sparse-bar";
  line: Expression;
  column: Expression;
  height: Expression;
  width: Expression;
  filled?: boolean;
  heading?: boolean;
  remarks?: boolean;
  transient?: boolean;
}

export type ScreenStatement = DisplayScreen | AcceptScreen | AcceptLine | ClearScreen | DrawShape;
