import { type Field, fieldOf, type Item, move } from "../data/index.js";
import { RuntimeFault } from "../fault.js";
import { checkNumber, parseNumber } from "../functions/number-text.js";
import type { Program } from "../program.js";

export interface LineOptions {
  /** A numeric item gets the number that was typed, and not the characters. */
  convert?: boolean;
  /** What makes the result `false`: the end of input, or that and text that is no number. */
  failsOn?: "end" | "conversion";
}

/** Reads a line of input into an item. */
export function acceptLine({ unit }: Program, target: Item, options: LineOptions = {}): boolean {
  const field = fieldOf(target);
  for (;;) {
    unit.prepareToWait();
    const line = unit.host.console.readLine();
    if (line === undefined) {
      if (options.failsOn) return false;
      throw new RuntimeFault("end-of-input", "ACCEPT found no more input");
    }
    if (!options.convert || !field.category.startsWith("numeric")) {
      move(line, field.category === "alphanumeric" ? field : field.part(1));
      return true;
    }
    if (storeConverted(line, field)) return true;
    if (options.failsOn === "conversion") return false;
    unit.host.console.writeError(`"${line}" is no number that fits here; try again\n`);
  }
}

/** Blank text is zero. False, with nothing stored, if the text is no number or a too large one. */
export function storeConverted(typed: string, field: Field): boolean {
  const text = typed.trim() || "0";
  const notation = { decimalComma: field.machine.traits.decimalComma, exponent: true };
  return checkNumber(text, notation) === 0 && field.trySet(parseNumber(text, notation));
}
