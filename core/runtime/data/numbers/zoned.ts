import { type Cells, newCells } from "../cells.js";
import type { Placement } from "../description.js";
import type { MachineTraits } from "../machine-traits.js";
import { readText } from "../text/characters.js";
import type { Charset } from "../text/charsets.js";
import { DigitCodec } from "./codec.js";
import { type DigitReader, digitReader, type DigitWriter, digitWriter } from "./unrolled.js";

/** What each code means as a digit, and which codes carry a sign. */
export class Zones {
  /** A code that is no digit reads as its low four bits, and at most 9; so a space is 0. */
  readonly digits: Uint8Array;
  /** -1 or 1 for a code that is valid where the sign is embedded, and otherwise 0. */
  readonly signs: Int8Array;
  readonly plus: Uint8Array;
  readonly minus: Uint8Array;

  constructor(
    readonly charset: Charset,
    overpunch: MachineTraits["overpunch"],
  ) {
    const codesOf = (text: string): Uint8Array =>
      Uint8Array.from(text, (char) => charset.encode(char.charCodeAt(0)));
    const plain = codesOf("0123456789");
    this.plus = overpunch === "letters" && charset.bits === 8 ? codesOf("{ABCDEFGHI") : plain;
    this.minus = codesOf(overpunch === "letters" ? "}JKLMNOPQR" : "pqrstuvwxy");
    this.digits = new Uint8Array(charset.toChar.length).map((_, code) => Math.min(code & 15, 9));
    this.signs = new Int8Array(charset.toChar.length);
    for (const codes of [plain, this.plus, this.minus]) {
      codes.forEach((code, digit) => {
        this.digits[code] = digit;
        this.signs[code] = codes === this.minus ? -1 : 1;
      });
    }
  }
}

const spelling = newCells(40 * 8, 8);

/** A number of USAGE DISPLAY: a character a digit. */
export class ZonedCodec extends DigitCodec {
  /** The places of the first digit and of the sign, which is -1 without one. */
  private readonly first: number;
  private readonly signAt: number;
  private readonly separate: boolean;
  private readonly digitOf: Uint8Array;
  private readonly zero: number;
  private readonly readDigits: DigitReader;
  private readonly writeDigits: DigitWriter;

  constructor(
    count: number,
    sign: Placement["sign"],
    private readonly zones: Zones,
  ) {
    super(count);
    const leading = sign?.place === "leading";
    this.separate = sign?.separate ?? false;
    this.first = this.separate && leading ? 1 : 0;
    this.signAt = !sign ? -1 : leading ? 0 : this.separate ? count : count - 1;
    this.digitOf = zones.digits;
    this.zero = zones.charset.zero;
    this.readDigits = digitReader(count, this.digitOf);
    this.writeDigits = digitWriter(count, this.zero);
  }

  override read(cells: Cells, at: number): number {
    const units = this.readDigits(cells, (at >>> 3) + this.first);
    return this.signAt >= 0 && this.isNegative(cells, at) ? 0 - units : units;
  }

  override write(cells: Cells, at: number, units: number): void {
    this.writeDigits(cells, (at >>> 3) + this.first, Math.abs(units));
    if (this.signAt >= 0) this.putSign(cells, at, units < 0);
  }

  isValid(cells: Cells, at: number): boolean {
    const start = at >>> 3;
    for (let i = this.first; i < this.first + this.count; i++) {
      const digit = cells[start + i] - this.zero;
      if (i !== this.signAt && (digit < 0 || digit > 9)) return false;
    }
    return this.signAt < 0 || this.signOf(cells[start + this.signAt]) !== 0;
  }

  /** The digit positions as they are stored, valid or not, with the sign taken off. */
  characters(cells: Cells, at: number): string {
    const { signAt, zones } = this;
    const text = readText(cells, at + this.first * 8, this.count, zones.charset);
    if (signAt < 0 || this.separate) return text;
    const cell = cells[(at >>> 3) + signAt];
    if (zones.signs[cell] === 0) return text;
    return text.slice(0, signAt) + zones.digits[cell] + text.slice(signAt + 1);
  }

  /** The digits that it would store. Quicker than `String`, which goes through a cache. */
  spell(units: number): string {
    this.writeDigits(spelling, 0, Math.abs(units));
    return readText(spelling, 0, this.count, this.zones.charset);
  }

  protected unpack(cells: Cells, at: number, digits: Uint8Array): boolean {
    const start = (at >>> 3) + this.first;
    for (let i = 0; i < this.count; i++) digits[i] = this.digitOf[cells[start + i]];
    return this.signAt >= 0 && this.isNegative(cells, at);
  }

  protected pack(cells: Cells, at: number, digits: Uint8Array, negative: boolean): void {
    const start = (at >>> 3) + this.first;
    for (let i = 0; i < this.count; i++) cells[start + i] = this.zero + digits[i];
    if (this.signAt >= 0) this.putSign(cells, at, negative);
  }

  private isNegative(cells: Cells, at: number): boolean {
    return this.signOf(cells[(at >>> 3) + this.signAt]) < 0;
  }

  private signOf(cell: number): number {
    if (!this.separate) return this.zones.signs[cell];
    const char = this.zones.charset.toChar[cell];
    return char === 0x2d ? -1 : char === 0x2b ? 1 : 0;
  }

  private putSign(cells: Cells, at: number, negative: boolean): void {
    const { zones } = this;
    const index = (at >>> 3) + this.signAt;
    if (this.separate) cells[index] = zones.charset.encode(negative ? 0x2d : 0x2b);
    else cells[index] = (negative ? zones.minus : zones.plus)[cells[index] - this.zero];
  }
}
