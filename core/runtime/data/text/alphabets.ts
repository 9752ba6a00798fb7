import type { Machine } from "../machine.js";
import { charsetNamed } from "./charsets.js";
import { Figurative } from "./figuratives.js";

const TOP_CODE = 0xff;

/** `a THROUGH b`, in a level 88, an alphabet or a class. */
export class Range<T> {
  constructor(
    readonly from: T,
    readonly through: T,
  ) {}
}

export function range<A, B>(from: A, through: B): Range<A | B> {
  return new Range<A | B>(from, through);
}

/** Characters, or the ordinal of one in the native set, from 1. */
type Characters = string | number | Figurative;

class Also {
  constructor(readonly equals: readonly Characters[]) {}
}

/** Characters that share one place in an alphabet. */
export function also(...equals: Characters[]): Also {
  return new Also(equals);
}

export type AlphabetEntry = Characters | Range<Characters> | Also;
export type Alphabet = "ascii" | "ebcdic" | readonly AlphabetEntry[];

/** The places of an alphabet from the lowest up, each with the native codes that share it. */
export function placesOf(alphabet: Alphabet, machine: Machine): number[][] {
  const { charset, traits } = machine;
  if (typeof alphabet === "string") {
    const { toChar } = charsetNamed(alphabet, traits.byteBits, traits.codePage);
    const codes = Array.from(toChar, (char) => charset.encode(char));
    // HIGH-VALUE is the same code in both sets, whatever letter a code page gives it.
    codes[codes.indexOf(TOP_CODE)] = codes[TOP_CODE];
    codes[TOP_CODE] = TOP_CODE;
    return codes.map((code) => [code]);
  }
  const listed = listedPlaces(alphabet, machine);
  const taken = new Set(listed.flat());
  const others = [...charset.toChar.keys()].filter((code) => !taken.has(code));
  return [...listed, ...others.map((code) => [code])];
}

export function listedPlaces(entries: readonly AlphabetEntry[], machine: Machine): number[][] {
  return entries.flatMap((entry) => {
    if (entry instanceof Also) return [entry.equals.flatMap((each) => codesOf(each, machine))];
    if (!(entry instanceof Range)) return codesOf(entry, machine).map((code) => [code]);
    const [from] = codesOf(entry.from, machine);
    const [through] = codesOf(entry.through, machine);
    const step = through < from ? -1 : 1;
    return Array.from({ length: Math.abs(through - from) + 1 }, (_, i) => [from + i * step]);
  });
}

function codesOf(characters: Characters, machine: Machine): number[] {
  if (typeof characters === "number") return [characters - 1];
  const text = characters instanceof Figurative ? characters.text(machine) : characters;
  return Array.from(text, (char) => machine.charset.encode(char.charCodeAt(0)));
}
