import type { BinaryFormat, MachineTraits, PackedFormat } from "../../core/runtime/data/index.js";
import { standardTraits } from "../../core/runtime/data/standard-traits.js";

const packed: PackedFormat = { kind: "packed", signPlace: "trailing", unsignedMark: false };

/** COMP-6: 36 bits on a word boundary, limited by the word and not by a picture. */
const word: BinaryFormat = {
  kind: "binary",
  sizes: [[11, 4]],
  byteOrder: "big",
  coding: "twos-complement",
  range: "storage",
  sizeError: "storage",
  alwaysSigned: true,
  impliedPicture: "S9(11)",
  align: 4,
};

/** Storage on Multics, whose words have four bytes of nine bits (AS44-02, data allocation). */
export const machine: MachineTraits = {
  ...standardTraits,
  byteBits: 9,
  highValue: 0x7f,
  overpunch: "letters",
  usages: {
    display: { kind: "characters" },
    /** COMP and COMP-5. */
    packed,
    binary: word,
    word,
    /** COMP-7. */
    "half-word": {
      ...word,
      sizes: [[6, 2]],
      impliedPicture: "S9(6)",
      align: 2,
      sync: { wordBytes: 4, side: "right" },
    },
    /** COMP-8. */
    digits: {
      ...packed,
      signPlace: "leading",
      halfBytes: true,
      sync: { wordBytes: 1, side: "left" },
    },
    index: { kind: "index", bytes: 6, byteOrder: "big", align: 8 },
  },
  tablePadding: "between",
  variableReceiver: "current",
  anyInsertion: true,
  textToNumber: "zones",
  shownNumbers: "stored",
};
