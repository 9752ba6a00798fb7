import { digitsOf, type Capacity } from "./numbers.js";
import type { Rational } from "./rational.js";

/** A numeric-edited PICTURE, symbol by symbol. CR and DB are one symbol each. */
export interface EditedFormat extends Capacity {
  symbols: string[];
  /** `Z`, `*`, or the symbol that floats. */
  suppressor?: string;
  blankWhenZero: boolean;
}

const insertions: Record<string, string> = { B: " ", "0": "0", "/": "/", ",": "," };

/** The characters of a value that fits the format. */
export function edited(value: Rational, format: EditedFormat): string {
  const { symbols, suppressor, blankWhenZero } = format;
  const fill = suppressor === "*" ? "*" : " ";
  if (value.n === 0n && (blankWhenZero || !symbols.includes("9"))) {
    const positions = symbols.join("").replace("V", "");
    return positions.replace(fill === "*" ? /[^.]/g : /./g, fill);
  }
  const floats = suppressor !== undefined && "+-$".includes(suppressor);
  const digits = [...digitsOf(value, format)];
  const first = suppressor === undefined ? -1 : symbols.indexOf(suppressor);
  let [text, suppressing] = ["", false];
  for (const [index, symbol] of symbols.entries()) {
    if (index === first) suppressing = true;
    const isDigit = symbol === "9" || (symbol === suppressor && !(floats && index === first));
    const digit = isDigit ? digits.shift() : undefined;
    if (suppressing && ("9.V".includes(symbol) || (digit ?? "0") !== "0")) {
      suppressing = false;
      if (floats) text = text.slice(0, -1) + fixed(suppressor, value);
    }
    text += suppressing ? fill : (digit ?? insertions[symbol] ?? fixed(symbol, value));
  }
  return text;
}

function fixed(symbol: string, { n }: Rational): string {
  if (symbol === "V") return "";
  if (symbol === "+") return n < 0n ? "-" : "+";
  if (["-", "CR", "DB"].includes(symbol)) return n < 0n ? symbol : " ".repeat(symbol.length);
  return symbol;
}

/** The characters in an alphanumeric item, edited or not. Its PICTURE is written out in full. */
export function placed(text: string, picture: string, justified = false): string {
  const room = picture.replace(/[^XA9]/g, "").length;
  const characters = [...(justified ? text.padStart(room).slice(-room) : text.padEnd(room))];
  return [...picture].map((symbol) => insertions[symbol] ?? characters.shift()).join("");
}
