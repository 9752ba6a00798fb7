import type { BinaryFormat, MachineTraits } from "../../core/runtime/data/index.js";
import { standardTraits } from "../../core/runtime/data/standard-traits.js";

const comp: BinaryFormat = {
  kind: "binary",
  sizes: [
    [4, 2],
    [9, 4],
    [18, 8],
    [31, 16],
  ],
  byteOrder: "little",
  coding: "twos-complement",
  range: "storage",
  sizeError: "picture",
};

/** BINARY-CHAR and its kin: no picture, and all that their bytes hold. */
function withoutPicture(bytes: number, impliedPicture: string): BinaryFormat {
  return { ...comp, sizes: [[31, bytes]], sizeError: "storage", impliedPicture };
}

/** Storage on OpenVMS Alpha. Floating items are IEEE, not the VAX formats. */
export function compaqMachine({ truncate = false }: { truncate?: boolean } = {}): MachineTraits {
  const range = truncate ? "picture" : "storage";
  return {
    ...standardTraits,
    overpunch: "letters",
    usages: {
      display: { kind: "characters" },
      /** COMP and BINARY, and COMP-5 and COMP-X, which may have a picture of Xs. */
      binary: { ...comp, range, bytePictures: true },
      /** COMP-3. */
      packed: {
        kind: "packed",
        signPlace: "trailing",
        unsignedMark: true,
        signs: { plus: [0xc, 0xf], minus: [0xd] },
      },
      "float-short": { kind: "float", bytes: 4, byteOrder: "little" },
      "float-long": { kind: "float", bytes: 8, byteOrder: "little" },
      /** BINARY-CHAR takes two bytes too. */
      "binary-short": withoutPicture(2, "S9(5)"),
      "binary-long": withoutPicture(4, "S9(10)"),
      "binary-double": withoutPicture(8, "S9(19)"),
      "binary-short-unsigned": withoutPicture(2, "9(5)"),
      "binary-long-unsigned": withoutPicture(4, "9(10)"),
      "binary-double-unsigned": withoutPicture(8, "9(20)"),
      index: { kind: "index", bytes: 4, byteOrder: "little" },
      pointer: { kind: "pointer", bytes: 4, byteOrder: "little" },
    },
    sync: "natural",
    textToNumber: "zones",
    shownNumbers: "raw",
  };
}
