// Strings to and from storage. `at` is in bits, and `length` in characters.
import { type Cells, copyCells, fillCells, readBits, writeBits } from "../cells.js";
import type { Charset } from "./charsets.js";

type Decoder = (cells: Cells, start: number, toChar: Uint16Array) => string;

/** The engine makes a string three times faster from a fixed list of arguments than from an array. */
const LONGEST_LISTED = 40;
/** Two for each length: the second is for a verbatim set. */
const decoders = Array.from(
  { length: 2 * LONGEST_LISTED + 2 },
  (): Decoder | undefined => undefined,
);

/** An expression for the text of so many cells, in terms of `cells`, `start` and `toChar`. */
export function decoding(length: number, { isVerbatim }: Charset): string {
  const cells = Array.from({ length }, (_, i) => `cells[start + ${i}]`);
  return `String.fromCharCode(${cells.map((cell) => (isVerbatim ? cell : `toChar[${cell}]`)).join()})`;
}

function compileDecoder(length: number, charset: Charset): Decoder {
  return new Function(
    "cells",
    "start",
    "toChar",
    `return ${decoding(length, charset)};`,
  ) as Decoder;
}

export function readText(cells: Cells, at: number, length: number, charset: Charset): string {
  if (length > LONGEST_LISTED || charset.bits !== 8) return readLong(cells, at, length, charset);
  const place = 2 * length + (charset.isVerbatim ? 1 : 0);
  return (decoders[place] ??= compileDecoder(length, charset))(cells, at >>> 3, charset.toChar);
}

let units = new Uint16Array(0);
let bytes = Buffer.alloc(0);

function readLong(cells: Cells, at: number, length: number, charset: Charset): string {
  if (units.length < length) [units, bytes] = [new Uint16Array(length), Buffer.alloc(length)];
  const { toChar, bits, isVerbatim } = charset;
  const start = at >>> 3;
  if (isVerbatim) copyCells(cells, start, bytes, 0, length);
  else {
    let all = 0;
    for (let i = 0; i < length; i++) {
      const char = toChar[bits === 8 ? cells[start + i] : readBits(cells, at + i * bits, bits)];
      all |= bytes[i] = units[i] = char;
    }
    if (all > 0xff) return Array.from(units.subarray(0, length), characterOf).join("");
  }
  return bytes.toString("latin1", 0, length);
}

function characterOf(unit: number): string {
  return String.fromCharCode(unit);
}

/** Cuts the text on the right, or pads it there with spaces. */
export function writeText(
  cells: Cells,
  at: number,
  length: number,
  charset: Charset,
  text: string,
): void {
  if (charset.bits === 8) {
    const start = at >>> 3;
    const count = Math.min(length, text.length);
    charset.encodeInto(cells, start, text, count);
    fillCells(cells, start + count, start + length, charset.space);
  } else writeNarrow(cells, at, length, charset, text);
}

/** Characters of less than a byte. */
function writeNarrow(
  cells: Cells,
  at: number,
  length: number,
  charset: Charset,
  text: string,
): void {
  const { bits, space } = charset;
  const count = text.length;
  for (let i = 0; i < length; i++) {
    writeBits(cells, at + i * bits, bits, i < count ? charset.encode(text.charCodeAt(i)) : space);
  }
}
