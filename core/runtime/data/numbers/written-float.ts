import { RuntimeFault } from "../../fault.js";
import { dec, Decimal, toDecimal } from "../decimal/decimal.js";
import { defined } from "../decimal/large.js";
import type { Area } from "../records/area.js";
import { readText, writeText } from "../text/characters.js";
import type { Charset } from "../text/charsets.js";
import type { NumberAccess } from "./number-access.js";

const largestExponent = 99;

/** A floating number that is stored as characters, by a picture such as `+9.99E+99`. */
export class WrittenFloat implements NumberAccess {
  private readonly wholeDigits: number;
  private readonly fractionDigits: number;

  constructor(
    private readonly notation: string,
    private readonly charset: Charset,
  ) {
    const [whole, fraction = ""] = notation.slice(1, -4).split(/[.,V]/);
    this.wholeDigits = whole.length;
    this.fractionDigits = fraction.length;
  }

  value(area: Area, offset: number): Decimal {
    const text = this.digits(area, offset);
    const units = BigInt(text.slice(1, -4).replace(/[.,]/, "").replace(/\D/g, "0"));
    const exponent = Number(text.slice(-2).replace(/\D/g, "0")) * (text.at(-3) === "-" ? -1 : 1);
    const scale = this.fractionDigits - exponent;
    const signed = (text.startsWith("-") ? -units : units) * 10n ** BigInt(Math.max(-scale, 0));
    return Decimal.of(signed, Math.max(scale, 0));
  }

  integer(area: Area, offset: number): number {
    return this.value(area, offset).toInteger();
  }

  set(area: Area, offset: number, value: Decimal | number): void {
    const text = this.written(defined(toDecimal(value)));
    if (text === undefined) {
      throw new RuntimeFault("float-overflow", "the value is too large for a floating item");
    }
    writeText(area.cells, area.locate(offset, text.length * 8), text.length, this.charset, text);
  }

  holds(value: Decimal): boolean {
    return value.isDefined() && this.written(value) !== undefined;
  }

  /** What it sends to text is its characters. */
  digits(area: Area, offset: number): string {
    const { length } = this.notation.replace("V", "");
    return readText(area.cells, area.locate(offset, length * 8), length, this.charset);
  }

  isValid(area: Area, offset: number): boolean {
    return /^[-+ ]\d*[.,]?\d*E[-+ ]\d\d$/.test(this.digits(area, offset));
  }

  flush(): void {}

  /** The first digit that is not zero takes the first place, and those that do not fit are cut. */
  private written(value: Decimal): string | undefined {
    const { notation, wholeDigits, fractionDigits } = this;
    const [whole, fraction = ""] = value.abs().toString().split(".");
    const significant = (whole + fraction).replace(/^0+/, "");
    const exponent = significant === "" ? 0 : significant.length - fraction.length - wholeDigits;
    if (exponent > largestExponent) return undefined;
    if (exponent < -largestExponent) return this.written(dec(0));
    const digits = significant.padEnd(wholeDigits + fractionDigits, "0");
    const point = /[.,]/.exec(notation)?.[0] ?? "";
    const mantissa =
      digits.slice(0, wholeDigits) +
      point +
      digits.slice(wholeDigits, wholeDigits + fractionDigits);
    const power = String(Math.abs(exponent)).padStart(2, "0");
    return `${sign(notation[0], value.lt(0))}${mantissa}E${sign(notation.at(-3), exponent < 0)}${power}`;
  }
}

function sign(symbol: string | undefined, isNegative: boolean): string {
  return isNegative ? "-" : symbol === "+" ? "+" : " ";
}
