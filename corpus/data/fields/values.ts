// One field's storage, and the value that a row holds for it.
import { readBits } from "../../../core/runtime/data/cells.js";
import { dec, isNumeric } from "../../../core/runtime/data/index.js";
import type { Cells } from "../../../core/runtime/data/cells.js";
import type { Field } from "../../../core/runtime/data/index.js";
import type { Column } from "../layout/columns.js";
import type { Spelling } from "./spelling.js";

const plainNumber = /^[+-]?(\d+\.?\d*|\.\d+)$/;
const floatingNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Packed signs that mean "not negative": C, and F for no sign. Machines write either. */
const plusDigits = [0xc, 0xf];

export class Values {
  constructor(
    private readonly spelling: Spelling,
    /** Control characters are given as spaces, for a format that has no way to write them. */
    private readonly printable: boolean,
  ) {}

  /** Gives `undefined` for a number whose bytes are no number. */
  read(column: Pick<Column, "item" | "numeric">, field: Field): string | undefined {
    if (!column.numeric) {
      const text = this.spelling.shown(field.text, field.charset);
      return trimmed(this.printable ? text.replace(/\p{Cc}/gu, " ") : text);
    }
    if (!isNumeric(field) && !isOddNumber(field)) return isBlank(field) ? "" : undefined;
    return String(isFloating(column) ? field.value.toNumber() : field.value);
  }

  /** Gives the reason if the value does not fit, and then leaves the field as it was. */
  write(column: Column, field: Field, value: string): string | undefined {
    if (!column.numeric) return this.writeText(field, value);
    if (value === "") {
      // A program would take spaces in a packed or binary item for some large number.
      if (column.item.format.kind === "characters") field.overwrite("");
      else field.set(0);
      return undefined;
    }
    const number = value.trim();
    if (isFloating(column)) {
      if (!floatingNumber.test(number)) return "it is not a number";
      return field.trySet(Number(number)) ? undefined : "it is too large";
    }
    if (!plainNumber.test(number)) return "it is not a number in plain digits, such as -1234.50";
    const exact = dec(number);
    const { picture } = column.item;
    if (!exact.truncate(picture?.scale ?? 0).eq(exact)) return "its last digits would be lost";
    if (picture?.signed === false && exact.lt(0)) return "the item has no sign";
    return field.trySet(exact) ? undefined : "it is too large";
  }

  /** Whether the field reads as this value. Bytes that are no number read as a blank. */
  holds(column: Column, field: Field, value: string): boolean {
    const found = this.read(column, field) ?? "";
    if (found === value) return true;
    if (!column.numeric || found === "" || value === "") return false;
    if (isFloating(column)) return Number(found) === Number(value);
    return plainNumber.test(value.trim()) && dec(found).eq(dec(value.trim()));
  }

  private writeText(field: Field, value: string): string | undefined {
    const store = (text: string): string | undefined => this.spelling.stored(text, field.charset);
    // Some systems save an accented letter as the letter and then its accent.
    const text = store(value) ?? store(value.normalize("NFC"));
    if (text === undefined) {
      const letter = [...value.normalize("NFC")].find((each) => store(each) === undefined);
      return `${JSON.stringify(letter)} has no code in the file's character set`;
    }
    if (text.length > field.length) return `it has ${text.length} characters`;
    field.overwrite(text);
    return undefined;
  }
}

export function trimmed(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 32) end--;
  return text.slice(0, end);
}

export function isFloating({ item }: Pick<Column, "item">): boolean {
  return item.format.kind === "float";
}

/** The cells that a field lies in, wholly or in part. */
export function cellsOf({ area, offset, size }: Field): Cells {
  return area.cells.subarray(offset >> 3, Math.ceil((offset + size) / 8));
}

/** It fails the NUMERIC test, but there is no doubt of the value that a program takes from it. */
function isOddNumber(field: Field): boolean {
  const { format } = field.placement;
  if (format.kind === "characters") return /^ +\d+$/.test(field.text);
  if (format.kind !== "packed") return false;
  const { area, offset, size } = field;
  const digits = Array.from({ length: size / 4 }, (_, at) =>
    readBits(area.cells, offset + at * 4, 4),
  );
  const { sign } = field.placement;
  if (!sign && !format.unsignedMark) return false;
  const [mark] = digits.splice((sign?.place ?? format.signPlace) === "leading" ? 0 : -1, 1);
  return plusDigits.includes(mark) && digits.every((digit) => digit <= 9);
}

function isBlank(field: Field): boolean {
  const { space } = field.machine.charset;
  return trimmed(field.text) === "" || cellsOf(field).every((cell) => cell === space);
}
