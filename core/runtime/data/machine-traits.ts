import type { FileTraits } from "../files/traits.js";

/** How characters are coded in storage. */
export type CharsetName = "ascii" | "ebcdic" | "six-bit";

export type ByteOrder = "big" | "little";

/** SYNCHRONIZED gives an item whole words to itself. */
export interface WordSync {
  wordBytes: number;
  /** The end of its words that the item takes when the clause names none. */
  side: "left" | "right";
  /** The clause has no effect under OCCURS. */
  notInTables?: boolean;
}

interface Aligned {
  /** Starts on a multiple of this many bytes, even without SYNCHRONIZED. */
  align?: number;
  /** What SYNCHRONIZED does to this usage, in place of the machine's rule. Its side is final. */
  sync?: WordSync;
}

/** Text, edited items, and numbers of one character a digit. */
export interface CharacterFormat extends Aligned {
  kind: "characters";
  /** The machine's own, if not given. */
  charset?: CharsetName;
}

export interface BinaryFormat extends Aligned {
  kind: "binary";
  /** Rising pairs of the most digits and the bytes that they take. */
  sizes: [digits: number, bytes: number][];
  unsignedSizes?: [digits: number, bytes: number][];
  byteOrder: ByteOrder;
  /** `magnitude-words` is a sign bit and 39 bits of magnitude in each six-byte word. */
  coding: "twos-complement" | "magnitude-words";
  /** What a stored value is cut to. */
  range: "picture" | "storage";
  /** What a value must exceed to be a size error. */
  sizeError: "picture" | "storage";
  /** Holds negative values even without an S in the picture. */
  alwaysSigned?: boolean;
  /** What an item without a PICTURE counts as. */
  impliedPicture?: string;
  /** The size of such an item, if not that of its picture. */
  impliedBytes?: number;
  /** Takes a picture of Xs, one for each byte of an unsigned number. */
  bytePictures?: boolean;
  /** A negative value wraps round in an unsigned item, where otherwise it loses its sign. */
  wrapsNegatives?: boolean;
}

export interface PackedFormat extends Aligned {
  kind: "packed";
  /** Where the sign digit stands, unless the item says otherwise. */
  signPlace: "leading" | "trailing";
  /** Whether an unsigned item has a sign digit too. */
  unsignedMark: boolean;
  /** Starts and ends on any half byte, so that neighbours share bytes. */
  halfBytes?: boolean;
  /** A group of this usage is a string of half-byte digits, not of characters. */
  digitGroups?: boolean;
  /** The sign digits that a signed item may hold, if more than C for plus and D for minus. */
  signs?: { plus: number[]; minus: number[] };
}

export interface FloatFormat extends Aligned {
  kind: "float";
  /** IEEE single in four bytes, double in eight or more, and a shortened double in between. */
  bytes: number;
  /** Where a PICTURE is allowed and picks the size: rising pairs of digits and bytes. */
  sizes?: [digits: number, bytes: number][];
  byteOrder: ByteOrder;
  /** The item is characters after all, by this picture with its repetitions written out. */
  notation?: string;
}

export interface AddressFormat extends Aligned {
  kind: "index" | "pointer";
  bytes: number;
  byteOrder: ByteOrder;
}

/** How one usage lies in storage. */
export type Format = CharacterFormat | BinaryFormat | PackedFormat | FloatFormat | AddressFormat;

/** All that a running program must know about the storage of the machine it was written for. */
export interface MachineTraits {
  charset: CharsetName;
  /** The characters that the bytes 128 to 255 of text stand for, if not those of Latin-1. */
  codePage?: string;
  /** Bits in a byte. Offsets count eight to a byte either way. */
  byteBits: 8 | 9;
  /** The code that HIGH-VALUE stands for. */
  highValue: number;
  /** Embedded signs: `ascii` has plain digits and `p` to `y`; `letters` has `{A-I` and `}J-R`. */
  overpunch: "ascii" | "letters";
  /** The usages by name. Every machine has `display`, `binary`, `packed` and `index`. */
  usages: Record<string, Format>;
  /** What storage without VALUE starts as: spaces and zeros by category, or one byte throughout. */
  fill: "by-category" | number;
  /** The currency sign as pictures write it. */
  currency: string;
  /** Whether pictures write the decimal point as a comma. */
  decimalComma: boolean;
  /** Whether lower-case letters are ALPHABETIC. */
  lowerCaseAlphabetic: boolean;
  /** What a subscript or a reference modification must stay within. */
  bounds: "item" | "record";
  /** A reference modification from the first character may have the length zero. */
  emptySlices?: boolean;
  /** How its files differ from `standardFileTraits`. */
  files?: Partial<FileTraits>;
  /** `natural` starts a binary or floating item on a multiple of its size, up to eight bytes. */
  sync: "ignored" | "natural" | WordSync;
  /** Aligns every item as if it were SYNCHRONIZED. */
  syncAll: boolean;
  /** Whether the padding that keeps table elements aligned is part of each, or lies between them. */
  tablePadding: "within" | "between";
  /** Whether items after an OCCURS DEPENDING ON table follow its current end, not its largest. */
  slidingItems: boolean;
  /** The length of a receiving group that holds its own DEPENDING ON count. */
  variableReceiver: "maximum" | "current";
  /** Whether a picture character without a meaning is inserted as written, as `/` is. */
  anyInsertion: boolean;
  /** Whether a hyphen between digit positions is inserted as written: `99-99-99`. */
  hyphenInsertion: boolean;
  /** The currency sign that editing stores, if not the one in the picture. */
  editedCurrency?: string;
  /** Whether editing stores a comma for the decimal point, if not as the picture does. */
  editedDecimalComma?: boolean;
  /**
   * Text moved to a number. `parsed` skips spaces, takes a sign and a point, and gives zero for
   * anything else. `zones` takes the low four bits of every code as a digit.
   */
  textToNumber: "parsed" | "zones";
  /**
   * HIGH-VALUE, LOW-VALUE, QUOTE and SPACE fill a number with their codes, or with 9, 0, 7 and 0.
   * With `digits`, a number that holds such codes also sends digits to another.
   */
  figurativesToNumber: "codes" | "digits";
  /** Whether a group move between unlike usages copies the storage or translates the characters. */
  groupMoves: "copied" | "translated";
  /** Whether a signed DISPLAY number keeps its sign when it is compared with text. */
  signInTextComparison: boolean;
  /**
   * How DISPLAY writes -1.5 from `S99V9`: `pointed` is `-01.5`, `leading-sign` is `-015`,
   * `trailing-sign` is `015-`, and `stored` is `01N`, as a DISPLAY item holds it.
   * `raw` is as `stored`, but writes the bytes of binary and packed items too.
   */
  shownNumbers: "pointed" | "leading-sign" | "trailing-sign" | "stored" | "raw";
  /** DISPLAY starts its line, where otherwise it ends it. */
  newLine?: "before";
  /** A CALL's result becomes the caller's own, and so at last the exit status of the run. */
  passesStatus?: boolean;
  /** The result of a main program, if it has one, gives exit status 0 if odd and 1 if even. */
  oddResultSucceeds?: boolean;
  /** An environment variable that lists the numbers of the switches that are on. */
  switchList?: string;
  /** ACCEPT past the end of input is a fault, where otherwise it reads an empty line. */
  endOfInput?: "fault";
}
