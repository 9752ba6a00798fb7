import { dec, type Decimal } from "../data/index.js";
import { RuntimeFault } from "../fault.js";

export type Amount = Decimal | number;

export function decimalOf(amount: Amount): Decimal {
  return typeof amount === "number" ? dec(amount) : amount;
}

/** For an argument at which a function has no value. */
export function undefinedAt(name: string, argument: Amount | string, need: string): RuntimeFault {
  return new RuntimeFault(
    "function-argument",
    `FUNCTION ${name} was given ${argument.toString()}, but needs ${need}`,
  );
}
