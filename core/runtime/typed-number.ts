import { dec, move, QUOTES, type Decimal, type Field } from "./data/index.js";

/** The number in a line of input, or zero if it holds none. */
export function typedNumber(line: string, decimalPoint = "."): Decimal {
  return numberIn(line, decimalPoint) ?? dec(0);
}

/** Stores the number in a line of input. After other text the item is not NUMERIC, if it can be so. */
export function storeTyped(line: string, target: Field, decimalPoint = "."): void {
  const value = numberIn(line, decimalPoint);
  const { kind } = target.placement.format;
  if (value || (kind !== "characters" && kind !== "packed")) target.set(value ?? 0);
  else move(QUOTES, target.part(1));
}

/** A sign may stand at either end, and digits may be grouped. An empty line is zero. */
function numberIn(line: string, decimalPoint: string): Decimal | undefined {
  const grouping = new RegExp(`(?<=\\d)[${decimalPoint === "." ? "," : "."}](?=\\d{3})`, "g");
  const bare = line.replaceAll(" ", "").replace(grouping, "").replace(decimalPoint, ".");
  const parts = /^([+-]?)(\d*)(?:\.(\d*))?([+-]?)$/.exec(bare);
  if (!parts || (parts[1] && parts[4])) return undefined;
  const [, before, whole, fraction, after] = parts;
  return dec(`${before === "-" || after === "-" ? "-" : ""}${whole || "0"}.${fraction || "0"}`);
}
