/** How characters are coded in storage. */
export type CharsetName = "ascii" | "ebcdic" | "six-bit";

export type ByteOrder = "big" | "little";

/** Text, edited items, and numbers of one character a digit. */
export interface CharacterFormat {
  kind: "characters";
  /** The machine's own, if not given. */
  charset?: CharsetName;
}

export interface BinaryFormat {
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
  /** Starts on a multiple of this many bytes, even without SYNCHRONIZED. */
  align?: number;
}

export interface PackedFormat {
  kind: "packed";
  /** Where the sign digit stands, unless the item says otherwise. */
  signPlace: "leading" | "trailing";
  /** Whether an unsigned item has a sign digit too. */
  unsignedMark: boolean;
  /** Starts and ends on any half byte, so that neighbours share bytes. */
  halfBytes?: boolean;
}

export interface FloatFormat {
  kind: "float";
  bytes: number;
  byteOrder: ByteOrder;
  align?: number;
}

export interface AddressFormat {
  kind: "index" | "pointer";
  bytes: number;
  byteOrder: ByteOrder;
  align?: number;
}

/** How one usage lies in storage. */
export type Format = CharacterFormat | BinaryFormat | PackedFormat | FloatFormat | AddressFormat;

/** All that a running program must know about the storage of the machine it was written for. */
export interface MachineTraits {
  charset: CharsetName;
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
}
