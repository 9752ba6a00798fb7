import { type EditPosition, LayoutError, type Picture } from "../description.js";
import type { MachineTraits } from "../machine-traits.js";

const MOST_DIGITS = 38;
const MOST_CHARACTERS = 2 ** 28 - 1;
const SYMBOLS = "AX9SVPZ*+-.,B0/";

const parsed = new WeakMap<MachineTraits, Map<string, Picture>>();

export function parsePicture(text: string, traits: MachineTraits): Picture {
  let known = parsed.get(traits);
  if (!known) parsed.set(traits, (known = new Map()));
  let picture = known.get(text);
  if (!picture) known.set(text, (picture = new PictureReader(text, traits).read()));
  return picture;
}

/** A plain number as an edited one, which is what BLANK WHEN ZERO makes of it. */
export function asEdited(picture: Picture): Picture {
  const positions = Array.from({ length: picture.digits }, (): EditPosition => {
    return { role: "digit", symbol: "9", fraction: false };
  });
  return { ...picture, category: "numeric-edited", positions };
}

class PictureReader {
  constructor(
    private readonly text: string,
    private readonly traits: MachineTraits,
  ) {}

  read(): Picture {
    const runs = this.runs();
    const symbols = runs.map(([symbol, count]) => symbol.repeat(count)).join("");
    const used = [...new Set(runs.map(([symbol]) => symbol))];
    if (used.includes("X") || used.includes("A")) return this.characters(symbols, used);
    if (symbols.length > 1000) this.refuse("is too long for a number");
    if (used.every((symbol) => "9SVP".includes(symbol))) return this.number(symbols);
    return this.edited(runs.flatMap(([symbol, count]) => Array<string>(count).fill(symbol)));
  }

  private refuse(problem: string): never {
    throw new LayoutError(`PICTURE ${this.text} ${problem}`);
  }

  private runs(): [symbol: string, count: number][] {
    const { currency, anyInsertion } = this.traits;
    const runs: [string, number][] = [];
    let total = 0;
    for (const [, written = "", repeat] of this.text.matchAll(/(CR|DB|.)(?:\((\d+)\))?/gis)) {
      const upper = written.toUpperCase();
      const isSymbol = upper.length === 2 || SYMBOLS.includes(upper);
      const symbol = upper === currency.toUpperCase() ? currency : isSymbol ? upper : written;
      if (symbol === "(" || symbol === ")") {
        this.refuse("needs a symbol before each parenthesis and a whole number inside, as in X(5)");
      }
      if (!isSymbol && symbol !== currency && !anyInsertion) {
        this.refuse(`holds "${written}", which is not a picture symbol`);
      }
      const count = Number(repeat ?? 1);
      if (count === 0) this.refuse("repeats a symbol zero times");
      total += count;
      if (total > MOST_CHARACTERS) this.refuse(`has more than ${MOST_CHARACTERS} characters`);
      runs.push([symbol, count]);
    }
    if (runs.length === 0) throw new LayoutError("the PICTURE is empty");
    return runs;
  }

  private characters(symbols: string, used: string[]): Picture {
    const { currency, hyphenInsertion } = this.traits;
    const numeric = ["S", "V", "P", "Z", "*", "+", ".", ",", "CR", "DB", currency];
    const stray = used.find((s) => numeric.includes(s) || (s === "-" && !hyphenInsertion));
    if (stray) this.refuse(`mixes A or X with ${stray}, which only a number can have`);
    let category: Picture["category"] = "alphanumeric-edited";
    if (used.every((symbol) => symbol === "A")) category = "alphabetic";
    else if (used.every((symbol) => "AX9".includes(symbol))) category = "alphanumeric";
    return { category, symbols, length: symbols.length, digits: 0, scale: 0, signed: false };
  }

  private number(symbols: string): Picture {
    if (symbols.lastIndexOf("S") > 0) this.refuse("can have only one S, at its start");
    const signed = symbols.startsWith("S");
    const { digits, scale } = this.scaling(signed ? symbols.slice(1) : symbols);
    return { category: "numeric", symbols, length: digits, digits, scale, signed };
  }

  /** `outline` has a 9 for each digit position, V for the point, and P. */
  private scaling(outline: string): { digits: number; scale: number } {
    const digits = outline.split("9").length - 1;
    const places = outline.split("P").length - 1;
    const point = outline.indexOf("V");
    if (digits + places === 0) this.refuse("has no position for a digit or a character");
    if (point !== outline.lastIndexOf("V")) this.refuse("has more than one decimal point");
    if (digits + places > MOST_DIGITS) this.refuse(`has more than ${MOST_DIGITS} digits`);
    if (places === 0) return { digits, scale: point < 0 ? 0 : outline.length - point - 1 };
    // Ps alone take no storage, so the item is always zero. NIST's IX110A has one.
    if (/^V?P+9*$/.test(outline)) return { digits, scale: digits + places };
    if (/^9+P+V?$/.test(outline)) return { digits, scale: -places };
    return this.refuse("must have its Ps together, between the digits and the decimal point");
  }

  private edited(symbols: string[]): Picture {
    if (symbols.includes("S")) this.refuse("is edited, so its sign is +, -, CR or DB, not S");
    const positions: EditPosition[] = [];
    const roles = this.roles(symbols);
    let outline = "";
    for (const [i, symbol] of symbols.entries()) {
      const role = roles[i];
      const fraction = /V|^P/.test(outline);
      if (role === undefined) outline += symbol;
      else if (role === "point") outline += "V";
      else if (holdsDigit(role)) outline += "9";
      if (role) for (const char of symbol) positions.push({ role, symbol: char, fraction });
    }
    this.checkOrder(positions);
    return {
      category: "numeric-edited",
      symbols: symbols.join(""),
      length: positions.length,
      ...this.scaling(outline),
      signed: positions.some(isSign),
      positions,
    };
  }

  /** V and P take no position, and have no role. */
  private roles(symbols: string[]): (EditPosition["role"] | undefined)[] {
    const { currency, decimalComma } = this.traits;
    const point = decimalComma ? "," : ".";
    const marks = symbols.map((symbol, i) => (this.isHyphen(symbols, i, point) ? "/" : symbol));
    return marks.map((symbol, i) => {
      if (symbol === "V" || symbol === "P") return undefined;
      if (symbol === "9") return "digit";
      if (symbol === "Z" || symbol === "*") return "suppressed";
      if (symbol === point) return "point";
      if (symbol === "CR" || symbol === "DB") return "credit";
      if (symbol !== "+" && symbol !== "-" && symbol !== currency) return "insertion";
      if (marks.indexOf(symbol) < i) return "floating";
      if (marks.lastIndexOf(symbol) > i) return "float-start";
      return symbol === currency ? "currency" : "sign";
    });
  }

  private isHyphen(symbols: string[], i: number, point: string): boolean {
    if (!this.traits.hyphenInsertion || symbols[i] !== "-" || i === symbols.length - 1) {
      return false;
    }
    const before = symbols.slice(0, i);
    return (
      before.some((symbol) => symbol === "9" || symbol === "*") &&
      !before.some((symbol) => symbol === point || symbol === "V")
    );
  }

  private checkOrder(positions: EditPosition[]): void {
    const signs = positions.filter((p) => isSign(p) && p.role !== "floating");
    if (signs.length > (signs[0]?.role === "credit" ? 2 : 1)) this.refuse("has more than one sign");

    const digits = positions.filter((p) => holdsDigit(p.role));
    const blanked = digits.filter((p) => p.role !== "digit");
    if (new Set(blanked.map((p) => p.symbol)).size > 1) {
      this.refuse("can have only one of Z, * and a floating sign or currency sign");
    }
    if (blanked.some((p, i) => p !== digits[i])) {
      this.refuse(`has ${blanked[0]?.symbol} after a 9; only leading zeros can be suppressed`);
    }
    if (blanked.some((p) => p.fraction) && blanked.length < digits.length) {
      this.refuse("suppresses zeros after the decimal point, so it cannot have a 9");
    }

    const first = positions.findIndex((p) => holdsDigit(p.role) || p.role === "float-start");
    const last = positions.findLastIndex((p) => holdsDigit(p.role));
    for (const [i, { role, symbol }] of positions.entries()) {
      if (role === "credit" && i < last) this.refuse("must have CR or DB after all its digits");
      const misplaced = role === "sign" || role === "currency" || role === "float-start";
      if (misplaced && i > first && i < last) this.refuse(`has ${symbol} between its digits`);
    }
  }
}

export function holdsDigit(role: EditPosition["role"]): boolean {
  return role === "digit" || role === "suppressed" || role === "floating";
}

export function isSign({ role, symbol }: EditPosition): boolean {
  return role === "credit" || (role !== "insertion" && (symbol === "+" || symbol === "-"));
}
