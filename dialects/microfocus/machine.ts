import type { BinaryFormat, MachineTraits } from "../../core/runtime/data/index.js";
import { standardTraits } from "../../core/runtime/data/standard-traits.js";

/** The directives that change storage. Each is off by default. */
export interface StorageDirectives {
  /** IBMCOMP. */
  wordSizes?: boolean;
  /** NOTRUNC. */
  noTruncation?: boolean;
  /** SIGN"EBCDIC". */
  letterSigns?: boolean;
  /** DEFAULTBYTE, or INIT-BY-TYPE. */
  fill?: MachineTraits["fill"];
  /** ODOSLIDE. */
  slidingItems?: boolean;
  /** NOBOUND. */
  noBounds?: boolean;
  pointerBytes?: 4 | 8;
}

type Sizes = Pick<BinaryFormat, "sizes" | "unsignedSizes">;

const byBytes = (digits: number[]): BinaryFormat["sizes"] => digits.map((most, i) => [most, i + 1]);

const fewestBytes: Sizes = {
  sizes: byBytes([2, 4, 6, 9, 11, 14, 16, 18, 21, 23, 26, 28, 31, 33, 35, 38]),
  unsignedSizes: byBytes([2, 4, 7, 9, 12, 14, 16, 19, 21, 24, 26, 28, 31, 33, 36, 38]),
};

const wholeWords: Sizes = {
  sizes: [
    [4, 2],
    [9, 4],
    [18, 8],
    [38, 16],
  ],
};

const comp = {
  kind: "binary",
  byteOrder: "big",
  coding: "twos-complement",
  range: "storage",
  sizeError: "picture",
} as const;

/** BINARY-CHAR and its kin: no picture, and all that their bytes hold. */
function withoutPicture(bytes: number, impliedPicture: string): BinaryFormat {
  const sizes: BinaryFormat["sizes"] = [[38, bytes]];
  return { ...comp, sizes, byteOrder: "little", sizeError: "storage", impliedPicture };
}

/** Storage under the native compiler on little-endian UNIX. */
export function microFocusMachine(directives: StorageDirectives = {}): MachineTraits {
  const sizes = directives.wordSizes ? wholeWords : fewestBytes;
  const trailingSign = { kind: "packed", signPlace: "trailing" } as const;
  return {
    ...standardTraits,
    overpunch: directives.letterSigns ? "letters" : "ascii",
    usages: {
      display: { kind: "characters" },
      /** COMP, COMP-4 and BINARY. */
      binary: { ...comp, ...sizes, range: directives.noTruncation ? "storage" : "picture" },
      "comp-x": { ...comp, ...fewestBytes, bytePictures: true },
      "comp-5": {
        ...comp,
        ...sizes,
        byteOrder: "little",
        bytePictures: true,
        wrapsNegatives: true,
      },
      /** Microsoft COBOL's signed word, whatever its picture. */
      "comp-0": { ...comp, sizes: [[5, 2]], sizeError: "storage", alwaysSigned: true },
      /** COMP-3. */
      packed: { ...trailingSign, unsignedMark: true, signs: { plus: [0xc, 0xf], minus: [0xd] } },
      "comp-6": { ...trailingSign, unsignedMark: false },
      "float-short": { kind: "float", bytes: 4, byteOrder: "little" },
      "float-long": { kind: "float", bytes: 8, byteOrder: "little" },
      "binary-char": withoutPicture(1, "S9(3)"),
      "binary-short": withoutPicture(2, "S9(5)"),
      "binary-long": withoutPicture(4, "S9(10)"),
      "binary-double": withoutPicture(8, "S9(19)"),
      "binary-char-unsigned": withoutPicture(1, "9(3)"),
      "binary-short-unsigned": withoutPicture(2, "9(5)"),
      "binary-long-unsigned": withoutPicture(4, "9(10)"),
      "binary-double-unsigned": withoutPicture(8, "9(20)"),
      index: { kind: "index", bytes: 4, byteOrder: "little" },
      pointer: { kind: "pointer", bytes: directives.pointerBytes ?? 4, byteOrder: "little" },
    },
    fill: directives.fill ?? 0x20,
    bounds: directives.noBounds ? "record" : "item",
    sync: directives.wordSizes ? "natural" : "ignored",
    slidingItems: directives.slidingItems ?? false,
    textToNumber: "zones",
    shownNumbers: "leading-sign",
  };
}
