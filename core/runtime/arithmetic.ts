import { dec, type Decimal } from "./data/index.js";

/** Evaluates operands once, for a statement whose first receivers may change them. */
export function withValues<const Values extends unknown[]>(
  values: Values,
  store: (...values: Values) => boolean,
): boolean {
  return store(...values);
}

/** Whether every receiver took its result. Unlike `&&`, it has tried them all. */
export function allFit(...fits: boolean[]): boolean {
  return !fits.includes(false);
}

/** The number in a line of input: a sign at either end and a decimal point. Other text is zero. */
export function typedNumber(line: string, decimalPoint = "."): Decimal {
  const grouping = decimalPoint === "." ? "," : ".";
  const bare = line.replaceAll(" ", "").replaceAll(grouping, "").replace(decimalPoint, ".");
  const [, before, whole, fraction, after] = /^([+-]?)(\d*)\.?(\d*)([+-]?)$/.exec(bare) ?? [];
  const sign = before === "-" || after === "-" ? "-" : "";
  return dec(`${sign}${whole || "0"}.${fraction || "0"}`);
}
