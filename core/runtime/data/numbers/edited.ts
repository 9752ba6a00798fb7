import type { Cells } from "../cells.js";
import type { EditPosition } from "../description.js";
import { holdsDigit, isSign } from "../layout/picture.js";
import type { MachineTraits } from "../machine-traits.js";
import type { Charset } from "../text/charsets.js";
import { DigitCodec } from "./codec.js";
import { type DigitWriter, digitWriter } from "./unrolled.js";

/** Past the end of any picture, and still a small integer to the engine. */
const NEVER = 2 ** 20;

/**
 * Numeric editing and de-editing. All that the picture decides is worked out once: a store drops
 * the digits in, adds the other symbols, blanks the leading zeros and sets the floating symbol.
 */
export class EditedCodec extends DigitCodec {
  private readonly positive: Uint16Array;
  private readonly negative: Uint16Array;
  /** The whole item for a zero that shows no digit. */
  private readonly blank: Uint16Array | undefined;
  private readonly digitPlaces: number[];
  private readonly otherPlaces: number[];
  private readonly writeDigits: DigitWriter;
  /** Where a negative value leaves a mark. */
  private readonly signPlaces: number[];
  /** Zeros are suppressed from `blankFrom`, up to `blankTo` at most. */
  private readonly blankFrom: number;
  private readonly blankTo: number;
  private readonly filler: number;
  private readonly floats: boolean;

  constructor(
    positions: EditPosition[],
    blankWhenZero: boolean,
    private readonly charset: Charset,
    traits: MachineTraits,
  ) {
    const where = (test: (position: EditPosition) => boolean): number[] =>
      positions.flatMap((position, i) => (test(position) ? [i] : []));
    const coded = (char: (position: EditPosition) => string): Uint16Array =>
      Uint16Array.from(positions, (position) => charset.encode(char(position).charCodeAt(0)));
    const digitPlaces = where(({ role }) => holdsDigit(role));
    super(digitPlaces.length);

    const starred = positions.some(({ role, symbol }) => role === "suppressed" && symbol === "*");
    const noNines = positions.every(({ role }) => role !== "digit");
    this.positive = coded((position) => shownFor(position, false, traits));
    this.negative = coded((position) => shownFor(position, true, traits));
    if (starred && noNines) {
      this.blank = coded((p) => (p.role === "point" ? shownFor(p, false, traits) : "*"));
    } else if (!starred && (noNines || blankWhenZero)) {
      this.blank = coded(() => " ");
    }
    this.digitPlaces = digitPlaces;
    this.otherPlaces = where(({ role }) => !holdsDigit(role));
    this.writeDigits = digitWriter(digitPlaces.length, charset.zero, digitPlaces);
    this.signPlaces = where(isSign);
    this.blankFrom = where((p) => p.role === "suppressed" || p.role === "float-start")[0] ?? NEVER;
    this.blankTo = where((p) => p.role === "digit" || p.role === "point" || p.fraction)[0] ?? NEVER;
    this.filler = charset.encode(starred ? 0x2a : 0x20);
    this.floats = positions[this.blankFrom]?.role === "float-start";
  }

  isValid(cells: Cells, at: number): boolean {
    return this.positive.every((_, i) => this.digitOf(cells[(at >>> 3) + i]) >= 0);
  }

  override write(cells: Cells, at: number, units: number): void {
    this.writeDigits(cells, at >>> 3, Math.abs(units));
    this.edit(cells, at >>> 3, units < 0);
  }

  protected pack(cells: Cells, at: number, digits: Uint8Array, negative: boolean): void {
    const start = at >>> 3;
    this.digitPlaces.forEach((place, i) => (cells[start + place] = this.charset.zero + digits[i]));
    this.edit(cells, start, negative);
  }

  /** Completes an item that has all its digits in their places. */
  private edit(cells: Cells, start: number, negative: boolean): void {
    const { digitPlaces, otherPlaces, count, blank, blankFrom } = this;
    const { zero } = this.charset;
    let zeros = 0;
    while (zeros < count && cells[start + digitPlaces[zeros]] === zero) zeros++;
    if (blank && zeros === count) {
      for (let i = 0; i < blank.length; i++) cells[start + i] = blank[i];
      return;
    }
    const template = negative ? this.negative : this.positive;
    for (let i = 0; i < otherPlaces.length; i++)
      cells[start + otherPlaces[i]] = template[otherPlaces[i]];
    const shownFrom = zeros === count ? this.blankTo : Math.min(digitPlaces[zeros], this.blankTo);
    if (shownFrom <= blankFrom) return;
    for (let i = blankFrom; i < shownFrom; i++) cells[start + i] = this.filler;
    if (this.floats) cells[start + shownFrom - 1] = template[blankFrom];
  }

  protected unpack(cells: Cells, at: number, digits: Uint8Array): boolean {
    const start = at >>> 3;
    this.digitPlaces.forEach((place, i) => {
      digits[i] = Math.max(this.digitOf(cells[start + place]), 0);
    });
    const { signPlaces, negative, floats, blankFrom } = this;
    if (signPlaces.length === 0) return false;
    if (!floats || signPlaces[0] !== blankFrom) {
      return cells[start + signPlaces[0]] === negative[signPlaces[0]];
    }
    // A floating sign may come to rest on an insertion character.
    const end = start + Math.min(this.blankTo, negative.length);
    return cells.subarray(start + blankFrom, end).includes(negative[blankFrom]);
  }

  private digitOf(cell: number): number {
    const digit = cell - this.charset.zero;
    return digit <= 9 ? digit : -1;
  }
}

function shownFor(position: EditPosition, negative: boolean, traits: MachineTraits): string {
  const { role, symbol } = position;
  if (role === "credit") return negative ? symbol : " ";
  if (isSign(position)) return negative ? "-" : symbol === "+" ? "+" : " ";
  if (symbol === traits.currency) return traits.editedCurrency ?? symbol;
  const swapped = (traits.editedDecimalComma ?? traits.decimalComma) !== traits.decimalComma;
  if (swapped && (symbol === "." || symbol === ",")) return symbol === "." ? "," : ".";
  return symbol === "B" ? " " : symbol;
}
