import { dec, Decimal } from "../data/index.js";

/** What a number in a text may have besides digits, a decimal point, a sign and spaces. */
export interface Notation {
  /** A currency sign before the digits. It also allows commas between them. */
  currency?: string;
  /** A power of ten after the digits, as in `1.5E+3`. */
  exponent?: boolean;
  /** The comma and the point change roles. */
  decimalComma?: boolean;
}

/** The number that a text spells, such as ` -12.5` or `12.5 CR`; zero if it spells none. */
export function parseNumber(text: string, notation: Notation = {}): Decimal {
  return new NumberReader(text, notation).read() ?? dec(0);
}

/** 0 if the text spells a number; otherwise the place, from 1, of the first wrong character. */
export function checkNumber(text: string, notation: Notation = {}): number {
  const reader = new NumberReader(text, notation);
  return reader.read() ? 0 : reader.place + 1;
}

/** A number as a sender of text: its digits, without sign or point. */
export function numberText(amount: Decimal | number): string {
  return amount.toString().replace(/\D/g, "");
}

class NumberReader {
  place = 0;

  constructor(
    private readonly text: string,
    private readonly notation: Notation,
  ) {}

  read(): Decimal | undefined {
    const { currency, exponent, decimalComma } = this.notation;
    let sign = this.word("+", "-");
    if (currency && this.word(currency.trim().toUpperCase())) sign ??= this.word("+", "-");
    this.skipSpaces();
    const [point, separator] = decimalComma ? ",." : ".,";
    let whole = this.digits();
    while (currency && whole !== "" && this.take(separator)) {
      const group = this.digits();
      if (group === "") return undefined;
      whole += group;
    }
    const fraction = this.take(point) ? this.digits() : "";
    if (whole + fraction === "") return undefined;
    const power = exponent && this.word("E") ? this.power() : 0;
    if (power === undefined) return undefined;
    sign ??= this.word("+", "-", "CR", "DB");
    this.skipSpaces();
    if (this.place < this.text.length) return undefined;
    const scale = fraction.length - power;
    const digits = whole + fraction + "0".repeat(Math.max(0, -scale));
    const value = Decimal.of(
      digits.length > 15 ? BigInt(digits) : Number(digits),
      Math.max(0, scale),
    );
    return sign === undefined || sign === "+" ? value : value.negated();
  }

  private power(): number | undefined {
    const negative = this.word("+", "-") === "-";
    this.skipSpaces();
    const digits = this.digits(4);
    if (digits === "") return undefined;
    return negative ? -Number(digits) : Number(digits);
  }

  private digits(most: number = Infinity): string {
    const { text, place: start } = this;
    while (text[this.place] >= "0" && text[this.place] <= "9" && this.place - start < most) {
      this.place++;
    }
    return text.slice(start, this.place);
  }

  private take(word: string): boolean {
    const found = this.text.slice(this.place, this.place + word.length).toUpperCase() === word;
    if (found) this.place += word.length;
    return found;
  }

  private word(...choices: string[]): string | undefined {
    this.skipSpaces();
    return choices.find((choice) => this.take(choice));
  }

  private skipSpaces(): void {
    while (this.text[this.place] === " ") this.place++;
  }
}
