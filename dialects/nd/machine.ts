import type { BinaryFormat, MachineTraits, PackedFormat } from "../../core/runtime/data/index.js";
import { standardTraits } from "../../core/runtime/data/standard-traits.js";

/** COMP and COMP-1: 16 or 32 bits, always signed, and not cut to the picture. */
const binary: BinaryFormat = {
  kind: "binary",
  sizes: [
    [4, 2],
    [18, 4],
  ],
  byteOrder: "big",
  coding: "twos-complement",
  range: "storage",
  sizeError: "storage",
  alwaysSigned: true,
};

const packed: PackedFormat = {
  kind: "packed",
  signPlace: "trailing",
  unsignedMark: true,
  signs: { plus: [0xa, 0xc, 0xe, 0xf], minus: [0xb, 0xd] },
};

/** What both computers share (ND-60.144.3, USAGE and SYNCHRONIZED). */
const common: MachineTraits = {
  ...standardTraits,
  overpunch: "letters",
  lowerCaseAlphabetic: false,
  sync: { wordBytes: 2, side: "left" },
  variableReceiver: "current",
  textToNumber: "zones",
  shownNumbers: "trailing-sign",
};

/** The 16-bit computer. Binary and floating items start on a word. */
export const nd100: MachineTraits = {
  ...common,
  usages: {
    display: { kind: "characters" },
    binary: { ...binary, impliedPicture: "S9(5)", impliedBytes: 2, align: 2 },
    packed,
    float: { kind: "float", bytes: 6, sizes: [[18, 6]], byteOrder: "big", align: 2 },
    index: { kind: "index", bytes: 2, byteOrder: "big", align: 2 },
  },
};

/** The 32-bit computer, which aligns nothing unasked. */
export const nd500: MachineTraits = {
  ...common,
  usages: {
    display: { kind: "characters" },
    binary: { ...binary, impliedPicture: "S9(10)" },
    packed,
    float: {
      kind: "float",
      bytes: 4,
      sizes: [
        [6, 4],
        [18, 8],
      ],
      byteOrder: "big",
    },
    index: { kind: "index", bytes: 2, byteOrder: "big" },
  },
};
