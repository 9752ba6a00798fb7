import { type Field, fieldOf, type Item } from "../data/index.js";
import { RuntimeFault } from "../fault.js";
import { fillCells } from "../data/cells.js";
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
  if (typeof search !== "string") scan(text, [search], () => count++);
  else if (search.length === 1) {
    const code = search.charCodeAt(0);
    for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) === code) count++;
  } else scan(text, [{ all: search }], () => count++);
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
  if (liesInCells(field) && replacements.every(isOfOneCharacter)) {
    return replaceCells(field, replacements);
  }
  editCharacters(field, (text) => {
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

function replaceCells({ cells, start, length, charset }: Field, replacements: Replacement[]): void {
  const { toChar } = charset;
  // Each is replaced in a pass of its own, over what no earlier one has taken.
  if (taken.length < length) taken = new Uint8Array(length);
  fillCells(taken, 0, length, 0);
  for (const { all, leading = "", by } of replacements) {
    const sought = (all ?? leading).charCodeAt(0);
    for (let i = 0; i < length; i++) {
      if (toChar[cells[start + i]] === sought && taken[i] === 0) {
        cells[start + i] = charset.encode(by.charCodeAt(0));
        taken[i] = 1;
      } else if (all === undefined) break;
    }
  }
}

let taken = new Uint8Array(0);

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
  const table = translation(from, to);
  const field = fieldOf(item);
  if (bounds.after === undefined && bounds.before === undefined && liesInCells(field)) {
    return translateCells(field, table);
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

function translateCells({ cells, start, length, charset }: Field, table: Uint16Array): void {
  const { toChar } = charset;
  for (let at = start; at < start + length; at++) {
    const code = toChar[cells[at]];
    if (code < table.length && table[code] !== code) cells[at] = charset.encode(table[code]);
  }
}

const longestArgumentList = 4096;

/** A statement nearly always gives the same alphabets, so their tables are kept. */
const translations = new Map<string, { to: string; table: Uint16Array }>();

function translation(from: string, to: string): Uint16Array {
  const known = translations.get(from);
  if (known?.to === to) return known.table;
  const targets = sized(to, from.length);
  const codes = from.split("").map((character) => character.charCodeAt(0));
  const table = new Uint16Array(Math.max(0, ...codes) + 1).map((_, code) => code);
  // Backwards, because the first of two equal characters decides.
  for (let place = codes.length - 1; place >= 0; place--) {
    table[codes[place]] = targets.charCodeAt(place);
  }
  if (translations.size >= 64) translations.clear();
  translations.set(from, { to, table });
  return table;
}

function sized(replacement: string, length: number): string {
  if (replacement.length === length) return replacement;
  if (replacement.length === 1) return replacement.repeat(length);
  throw new RuntimeFault(
    "replacement-size",
    `INSPECT cannot replace ${length} characters by ${replacement.length}`,
  );
}
