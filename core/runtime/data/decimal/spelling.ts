import { RuntimeFault } from "../../fault.js";
import { Decimal } from "./decimal.js";
import { bigUnits, fromBigInt, settled, undefinedResult } from "./large.js";
import { tenTo } from "./powers-of-ten.js";

/** Most fractions are a program's literals, which come again and again. */
const recent = Array.from({ length: 256 }, (): Decimal | undefined => undefined);
const recentNumbers = new Float64Array(recent.length).fill(NaN);

/** The shortest decimal that reads back as this double. */
export function fromNumber(value: number): Decimal {
  const place = Math.imul((value * 1e9) | 0, 0x9e3779b1) >>> 24;
  const known = recent[place];
  if (known !== undefined && recentNumbers[place] === value) return known;
  recentNumbers[place] = value;
  return (recent[place] = shortest(value));
}

function shortest(value: number): Decimal {
  // Up to 15 digits, no two decimals share a double.
  for (let scale = 1; scale <= 22; scale++) {
    const units = Math.round(value * tenTo(scale));
    if (!(Math.abs(units) < 1e15)) break;
    if (units / tenTo(scale) === value) return new Decimal(units, scale, undefined);
  }
  return Number.isFinite(value) ? fromText(String(value)) : undefinedResult();
}

export function fromText(text: string): Decimal {
  const [, sign, whole = "", fraction = "", exponent = "0"] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,5}))?$/i.exec(text) ?? [];
  const digits = whole + fraction;
  if (!digits) throw new RuntimeFault("not-a-number", `"${text}" is not a decimal number`);
  const scale = fraction.length - Number(exponent);
  if (digits.length > 15) return fromBigInt(BigInt(sign + digits), scale);
  return new Decimal(Number(sign + digits) + 0, scale, undefined);
}

export function spell(value: Decimal): string {
  if (!value.isDefined()) return "NaN";
  const exact = settled(value);
  const scale = Math.max(exact.scale, 0);
  const digits = digitsOf(exact.withScale(scale), scale + 1);
  const sign = exact.lt(0) ? "-" : "";
  return scale === 0 ? sign + digits : `${sign}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** The magnitude of the units, with leading zeros up to `least` digits. */
export function digitsOf(value: Decimal, least: number): string {
  const units = value.large === undefined ? Math.abs(value.units) : bigUnits(value.abs());
  return String(units).padStart(least, "0");
}
