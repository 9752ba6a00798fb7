import type { FileTraits } from "../../core/runtime/files/traits.js";

/** Only ANSI74 programs have a FILE STATUS, and it knows none of the logic errors of COBOL-85. */
const otherErrors = ["35", "37", "38", "39", "41", "42", "43", "44", "47", "48", "49", "61"];

export const fileTraits: Partial<FileTraits> = {
  names: "title",
  // Only BLOCK CONTAINS a TO b makes records vary.
  unequalRecords: "fixed",
  printerWrite: "before",
  listingsAddUp: true,
  keepsSpaces: [],
  statusHandlesErrors: false,
  useTakesExceptions: false,
  endRepeats: true,
  updatesByWrite: true,
  outputInKeyOrder: true,
  statuses: {
    ...Object.fromEntries(otherErrors.map((status) => [status, "99"])),
    "04": "91",
    "05": "00",
    "07": "00",
    "37": "97",
  },
};

/** Under the ANSI74 option. */
export const ansi74FileTraits: Partial<FileTraits> = {
  ...fileTraits,
  printerWrite: "after",
  useTakesExceptions: true,
};
