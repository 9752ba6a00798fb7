// Strings to and from storage. `at` is in bits, and `length` in characters.
import { type Cells, fillCells, readBits, writeBits } from "../cells.js";
import type { Charset } from "./charsets.js";

const CHUNK = 256;
/** One array of each length, so that decoding allocates only the string. */
const scratch = Array.from({ length: CHUNK + 1 }, (): number[] | undefined => undefined);

export function readText(cells: Cells, at: number, length: number, charset: Charset): string {
  if (length > 2 || charset.bits !== 8) return readLong(cells, at, length, charset);
  const { toChar } = charset;
  const start = at >>> 3;
  if (length === 1) return String.fromCharCode(toChar[cells[start]]);
  return length === 0 ? "" : String.fromCharCode(toChar[cells[start]], toChar[cells[start + 1]]);
}

function readLong(cells: Cells, at: number, length: number, charset: Charset): string {
  if (length <= CHUNK) return readChunk(cells, at, length, charset);
  let text = "";
  for (let done = 0; done < length; done += CHUNK) {
    text += readChunk(cells, at + done * charset.bits, Math.min(CHUNK, length - done), charset);
  }
  return text;
}

function readChunk(cells: Cells, at: number, length: number, { toChar, bits }: Charset): string {
  const units = (scratch[length] ??= Array.from({ length }, () => 0));
  const start = at >>> 3;
  if (bits === 8) for (let i = 0; i < length; i++) units[i] = toChar[cells[start + i]];
  else for (let i = 0; i < length; i++) units[i] = toChar[readBits(cells, at + i * bits, bits)];
  return String.fromCharCode.apply(null, units);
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
