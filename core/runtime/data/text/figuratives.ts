import type { Machine } from "../machine.js";
import { type Charset, hexCodes } from "./charsets.js";

/** A figurative constant, or a literal written in storage codes. */
export class Figurative {
  /** `spelling` is characters, or codes, or the machine's own HIGH-VALUE. */
  constructor(
    readonly spelling: string | readonly number[] | undefined,
    readonly repeated: boolean,
  ) {}

  /** One repetition. Codes count in the given set, if it is one of whole bytes. */
  text(machine: Machine, itemCharset: Charset = machine.charset): string {
    if (typeof this.spelling === "string") return this.spelling;
    const charset = itemCharset.bits === 8 ? itemCharset : machine.charset;
    if (!this.spelling) return String.fromCharCode(charset.toChar[machine.traits.highValue]);
    let text = "";
    for (const code of this.spelling) text += String.fromCharCode(charset.toChar[code]);
    return text;
  }

  /** What it stands for beside an item of this length. */
  textFor(length: number, machine: Machine, charset?: Charset): string {
    const once = this.text(machine, charset);
    return this.repeated ? "".padEnd(length, once) : once;
  }
}

export const SPACES = new Figurative(" ", true);
export const ZEROS = new Figurative("0", true);
export const QUOTES = new Figurative('"', true);
export const HIGH_VALUES = new Figurative(undefined, true);
export const LOW_VALUES = new Figurative([0], true);

export function all(pattern: string | Figurative): Figurative {
  return new Figurative(typeof pattern === "string" ? pattern : pattern.spelling, true);
}

/** `codes("0D0A")`, or a list of numbers where a code needs more than two hexadecimal digits. */
export function codes(spelling: string | readonly number[]): Figurative {
  return new Figurative(typeof spelling === "string" ? hexCodes(spelling) : spelling, false);
}
