import { type Field, fieldOf, type Item } from "../data/index.js";
import { RuntimeFault } from "../fault.js";
import { findCell, translateCells } from "../data/cells.js";
import type { Charset } from "../data/text/charsets.js";
import { addTo, editCharacters, liesInCells } from "./characters.js";
import { type Bounds, endOf, scan, type Search, startOf } from "./scan.js";

export interface Tally extends Search {
  /** The counter that the number of matches is added to. */
  addTo: Field;
}

export interface Replacement extends Search {
  /** As long as what it replaces, or one character to fill that with. */
  by: string;
}

/** How often something occurs in a text. */
export function countIn(text: string, search: string | Search): number {
  let count = 0;
  if (typeof search === "string") {
    let at = search === "" ? -1 : text.indexOf(search);
    for (; at >= 0; count++) at = text.indexOf(search, at + search.length);
  } else if (search.characters) count = Math.max(endOf(text, search) - startOf(text, search), 0);
  else scan(text, [search], () => count++);
  return count;
}

/** Counts several things in one pass. A character counts for the first search that matches it. */
export function tally(text: string, ...tallies: Tally[]): void {
  const counts = tallies.map(() => 0);
  scan(text, tallies, (search) => counts[search]++);
  tallies.forEach((each, search) => addTo(each.addTo, counts[search]));
}

/** Replaces in one pass, so what one replacement writes is never seen by another. */
export function replaceIn(item: Item, ...replacements: Replacement[]): void {
  const field = fieldOf(item);
  if (liesInCells(field) && areSimple(replacements)) {
    return replaceCells(field, replacements);
  }
  editCharacters(field, (text) => {
    const [{ all, by }] = replacements;
    if (all && replacements.length === 1 && isOfOneCharacter(replacements[0])) {
      return text.replaceAll(all, by);
    }
    let result = "";
    scan(text, replacements, (search, start, length) => {
      result += text.slice(result.length, start) + sized(replacements[search].by, length);
    });
    return result + text.slice(result.length);
  });
}

/** ALL or LEADING, of one character and without bounds: what most statements ask. */
function isOfOneCharacter({ all, leading, by, after, before }: Replacement): boolean {
  const isUnbounded = after === undefined && before === undefined;
  return isUnbounded && (all ?? leading)?.length === 1 && by.length === 1;
}

/** Each is of one character, and none seeks what an earlier one writes, so they can go in turn. */
function areSimple(replacements: Replacement[]): boolean {
  for (let later = 0; later < replacements.length; later++) {
    if (!isOfOneCharacter(replacements[later])) return false;
    const sought = replacements[later].all ?? replacements[later].leading;
    for (let i = 0; i < later; i++) if (replacements[i].by === sought) return false;
  }
  return true;
}

function replaceCells({ cells, start, length, charset }: Field, replacements: Replacement[]): void {
  const end = start + length;
  for (let r = 0; r < replacements.length; r++) {
    const { all, leading = "", by } = replacements[r];
    const sought = charset.toCell[(all ?? leading).charCodeAt(0)];
    for (let at = start; at < end; at++) {
      if (all !== undefined) at = findCell(cells, at, end, sought);
      if (at === end || cells[at] !== sought) break;
      cells[at] = charset.encode(by.charCodeAt(0));
    }
  }
}

/** Both at once, for when a counter also decides what is replaced. */
export function tallyAndReplace(item: Item, tallies: Tally[], replacements: Replacement[]): void {
  editCharacters(fieldOf(item), (text) => {
    tally(text, ...tallies);
    return text;
  });
  replaceIn(item, ...replacements);
}

/** Turns each character of `from` into the one at the same place in `to`. */
export function translate(item: Item, from: string, to: string, bounds: Bounds = {}): void {
  const known = translation(from, to);
  const { table } = known;
  const field = fieldOf(item);
  if (bounds.after === undefined && bounds.before === undefined && liesInCells(field)) {
    const codes = codesOf(known, field.charset);
    if (codes) return translateCells(field.cells, field.start, field.length, codes);
  }
  editCharacters(field, (text) => {
    const end = endOf(text, bounds);
    let result = text.slice(0, startOf(text, bounds));
    while (result.length < end) {
      const start = result.length;
      const codes = new Array<number>(Math.min(end - start, longestArgumentList));
      for (let place = 0; place < codes.length; place++) {
        const code = text.charCodeAt(start + place);
        codes[place] = code < table.length ? table[code] : code;
      }
      result += String.fromCharCode.apply(null, codes);
    }
    return result + text.slice(result.length);
  });
}

/** The table from code to code, unless the set lacks one of the characters. */
function codesOf(known: Translation, charset: Charset): Uint16Array | undefined {
  if (known.charset === charset) return known.codes;
  const { table } = known;
  const changes = (char: number): boolean => char < table.length && table[char] !== char;
  const isStorable = charset.toChar.every((char) => !changes(char) || charset.has(table[char]));
  known.charset = charset;
  return (known.codes = isStorable
    ? charset.toChar.map((char, code) => (changes(char) ? charset.encode(table[char]) : code))
    : undefined);
}

const longestArgumentList = 4096;

interface Translation {
  to: string;
  /** From character to character. */
  table: Uint16Array;
  /** The same from code to code, in the set that it was last used on. */
  codes: Uint16Array | undefined;
  charset: Charset | undefined;
}

/** A statement nearly always gives the same alphabets, so their tables are kept. */
const translations = new Map<string, Translation>();

function translation(from: string, to: string): Translation {
  const known = translations.get(from);
  if (known?.to === to) return known;
  const targets = sized(to, from.length);
  const codes = from.split("").map((character) => character.charCodeAt(0));
  const table = new Uint16Array(Math.max(0, ...codes) + 1).map((_, code) => code);
  // Backwards, because the first of two equal characters decides.
  for (let place = codes.length - 1; place >= 0; place--) {
    table[codes[place]] = targets.charCodeAt(place);
  }
  if (translations.size >= 64) translations.clear();
  const made = { to, table, codes: undefined, charset: undefined };
  translations.set(from, made);
  return made;
}

function sized(replacement: string, length: number): string {
  if (replacement.length === length) return replacement;
  if (replacement.length === 1) return replacement.repeat(length);
  throw new RuntimeFault(
    "replacement-size",
    `INSPECT cannot replace ${length} characters by ${replacement.length}`,
  );
}
