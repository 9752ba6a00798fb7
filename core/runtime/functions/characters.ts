import { RuntimeFault } from "../fault.js";
import type { Program } from "../program.js";
import { undefinedAt } from "./argument.js";

const beyondAscii = /[^ -~]/;

/** Changes only a to z: other codes may be data, and the length must stay. */
export function upperCase(text: string): string {
  if (!beyondAscii.test(text)) return text.toUpperCase();
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

export function lowerCase(text: string): string {
  if (!beyondAscii.test(text)) return text.toLowerCase();
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function reversed(text: string): string {
  let result = "";
  for (let place = text.length - 1; place >= 0; place--) result += text[place];
  return result;
}

/** Without the spaces at one end or both. Tabs and line ends stay. */
export function trimmed(text: string, side?: "leading" | "trailing"): string {
  let start = 0;
  let end = text.length;
  if (side !== "trailing") while (start < end && text[start] === " ") start++;
  if (side !== "leading") while (end > start && text[end - 1] === " ") end--;
  return text.slice(start, end);
}

/** The characters from `start`, which counts from 1. They must all be there. */
export function partOf(text: string, start: number, length?: number): string {
  const end = length === undefined ? text.length : start - 1 + length;
  if (start < 1 || end < start || end > text.length) {
    const part = `(${start}:${length ?? ""})`;
    throw new RuntimeFault(
      "slice-range",
      `${part} is outside a result of ${text.length} characters`,
    );
  }
  return text.slice(start - 1, end);
}

/** The place of a character in the program's collating sequence, from 1. */
export function ordinalOf(program: Program, character: string): number {
  const cell = program.machine.charset.toCell[character.charCodeAt(0)];
  return program.collation.weights[cell] + 1;
}

export function characterAt(program: Program, ordinal: number): string {
  const cell = program.collation.weights.indexOf(ordinal - 1);
  if (cell < 0) throw undefinedAt("CHAR", ordinal, "a place in the collating sequence");
  return String.fromCharCode(program.machine.charset.toChar[cell]);
}

/** Each character as two, the high byte first. */
export function toNational(text: string): string {
  let result = "";
  for (let place = 0; place < text.length; place++) {
    const code = text.charCodeAt(place);
    result += String.fromCharCode(code >> 8, code & 0xff);
  }
  return result;
}

/** The reverse of `toNational`. A character that needs both bytes becomes the substitute. */
export function fromNational(national: string, substitute: string = "?"): string {
  let result = "";
  for (let place = 0; place + 1 < national.length; place += 2) {
    result += national[place] === "\0" ? national[place + 1] : substitute[0];
  }
  return result;
}
