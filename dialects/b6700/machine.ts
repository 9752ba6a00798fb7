import type { BinaryFormat, MachineTraits, PackedFormat } from "../../core/runtime/data/index.js";
import { standardTraits } from "../../core/runtime/data/standard-traits.js";

/** The picture picks one 48-bit word or two, and limits neither the value nor the sign. */
const words: BinaryFormat = {
  kind: "binary",
  sizes: [
    [11, 6],
    [23, 12],
  ],
  byteOrder: "big",
  coding: "magnitude-words",
  range: "storage",
  sizeError: "storage",
  alwaysSigned: true,
};

const digits: PackedFormat = {
  kind: "packed",
  signPlace: "leading",
  unsignedMark: false,
  halfBytes: true,
  digitGroups: true,
};

/** Storage on the B 6000 and B 7000 series: the manual's PICTURE, USAGE, SYNCHRONIZED and MOVE. */
export const b6700Machine: MachineTraits = {
  ...standardTraits,
  charset: "ebcdic",
  overpunch: "letters",
  usages: {
    display: { kind: "characters" },
    "display-1": { kind: "characters", charset: "six-bit" },
    ascii: { kind: "characters", charset: "ascii" },
    /** COMP and COMP-1. */
    word: words,
    /** COMP declared under ANSI74 or USASI. */
    binary: { ...words, range: "picture", sizeError: "picture", alwaysSigned: false },
    /** COMP-2. */
    packed: digits,
    /** COMP-4. */
    float: { kind: "float", bytes: 6, byteOrder: "big" },
    /** COMP-5. */
    double: { kind: "float", bytes: 12, byteOrder: "big" },
    index: digits,
  },
  lowerCaseAlphabetic: false,
  sync: { wordBytes: 6, side: "right", notInTables: true },
  variableReceiver: "current",
  anyInsertion: true,
  hyphenInsertion: true,
  textToNumber: "zones",
  figurativesToNumber: "digits",
  groupMoves: "translated",
  signInTextComparison: true,
};
