import { isUtf8 } from "node:buffer";
import { decodeAs, isEncoding } from "./encodings.js";
import type { SourceFile } from "../file.js";
import { guessCodePage } from "./guess-code-page.js";

export interface Decoded {
  text: string;
  encoding: string;
  /** Nothing in the file says that this is its code page. */
  guessed: boolean;
  /** Text after an end-of-file mark was left out. */
  dropped: boolean;
}

/** The text of a source file, as the reader sees it. */
export function decodeSource(file: SourceFile, encoding?: string): string {
  return decode(file, encoding !== undefined && isEncoding(encoding) ? encoding : undefined).text;
}

/** Undoes the way a file was saved: its encoding, its padding, and records in place of lines. */
export function decode({ content }: SourceFile, named?: string, ebcdic = "cp037"): Decoded {
  if (typeof content === "string") return tidied(content, "utf-8", false);
  const marked = markedEncoding(content);
  if (marked) return tidied(decodeAs(content, marked), marked, false);
  const seven = withoutParity(content);
  if (seven) return tidied(decodeAs(seven, "ascii"), "ascii", false);
  if (named !== undefined) return tidied(decodeAs(content, named), named, false);
  if (looksEbcdic(content)) return tidied(decodeAs(content, ebcdic), ebcdic, true);
  const isUnicode = isUtf8(content) || isDamagedUtf8(content);
  const encoding = isUnicode ? "utf-8" : guessCodePage(content);
  return tidied(decodeAs(content, encoding), encoding, !isUnicode);
}

/** A stray byte, as in a pasted comment, does not undo all the letters that are UTF-8. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  let [letters, strays] = [0, 0];
  for (const [character] of new TextDecoder().decode(bytes).matchAll(/\P{ASCII}/gu)) {
    if (character === "\ufffd") strays++;
    else letters++;
  }
  return letters > 2 * strays;
}

const byteOrderMarks: [encoding: string, ...bytes: number[]][] = [
  ["utf-8", 0xef, 0xbb, 0xbf],
  ["utf-32le", 0xff, 0xfe, 0, 0],
  ["utf-32be", 0, 0, 0xfe, 0xff],
  ["utf-16le", 0xff, 0xfe],
  ["utf-16be", 0xfe, 0xff],
];

const sampleSize = 4096;

/** Without a mark, UTF-16 still shows by a zero in every other byte. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  for (const [encoding, ...mark] of byteOrderMarks) {
    if (mark.every((byte, index) => bytes[index] === byte)) return encoding;
  }
  let [little, big] = [0, 0];
  const pairs = Math.min(bytes.length, sampleSize) >> 1;
  for (let pair = 0; pair < pairs; pair++) {
    const [first, second] = [bytes[2 * pair], bytes[2 * pair + 1]];
    if (first !== 0 && second === 0) little++;
    if (first === 0 && second !== 0) big++;
  }
  if (Math.max(little, big) <= Math.max(2, pairs / 2)) return undefined;
  return little > big ? "utf-16le" : "utf-16be";
}

const endOfText = 0x17;

/** Seven-bit text whose eighth bit is even, odd or mark parity. It ends at an ETB. */
function withoutParity(bytes: Uint8Array): Uint8Array | undefined {
  let [count, high, odd] = [0, 0, 0];
  for (const byte of bytes.subarray(0, sampleSize)) {
    if ((byte & 0x7f) === endOfText) break;
    if (byte === 0) continue;
    count++;
    high += byte >> 7;
    const nibble = (byte ^ (byte >> 4)) & 15;
    odd += (0x6996 >> nibble) & 1;
  }
  const isMarked = high === count && !looksEbcdic(bytes) && bytes.includes(0xa0);
  // A line end that a later editor added has no parity.
  const isRegular = Math.min(odd, count - odd) <= count / 20;
  if (count < 12 || high < count / 10 || !(isRegular || isMarked)) return undefined;
  const seven = bytes.map((byte) => byte & 0x7f);
  const end = seven.indexOf(endOfText);
  return end < 0 ? seven : seven.subarray(0, end);
}

/** Every COBOL text is full of spaces, and EBCDIC's is ASCII's `@`. */
function looksEbcdic(bytes: Uint8Array): boolean {
  let [ebcdicSpaces, asciiSpaces, high] = [0, 0, 0];
  for (const byte of bytes.subarray(0, sampleSize)) {
    if (byte === 0x40) ebcdicSpaces++;
    else if (byte === 0x20 || byte === 0xa0) asciiSpaces++;
    high += byte >> 7;
  }
  return ebcdicSpaces > 4 * asciiSpaces + 1 && high > 3;
}

/* oxlint-disable no-control-regex -- end marks and padding are control characters */
function tidied(raw: string, encoding: string, guessed: boolean): Decoded {
  let text = raw;
  let dropped = false;
  if (/[\0\x17\x1a\ufeff]/.test(text)) {
    // Elsewhere in a line, these codes may be part of a literal.
    const mark = text.search(/(?<=^|[\r\n\0]|\. ?)[\x17\x1a]|(?<![\x17\x1a])[\x17\x1a]+(?![^\0])/);
    if (mark >= 0) {
      dropped = /[^\0\x17\x1a\s]/.test(text.slice(mark));
      text = text.slice(0, mark);
    }
    text = text.replace(/^[\0\ufeff]+|(?<!\0)\0+$/gm, "");
  }
  if (encoding.startsWith("utf") && /[\u0300-\u036f]/.test(text)) text = text.normalize("NFC");
  return { text: recordsAsLines(text), encoding, guessed, dropped };
}

/** Card images, and the longer and shorter records in which some systems kept them. */
const recordLengths = [80, 84, 90, 72, 132];

function recordsAsLines(text: string): string {
  const end = text.search(/[\r\n]/);
  if (end >= 0 && /\S/.test(text.slice(end))) return text;
  const body = end < 0 ? text : text.slice(0, end);
  for (const length of recordLengths) {
    const isWhole = body.length % length === 0;
    if (body.length <= (isWhole ? length : 4 * length)) continue;
    const records = body.match(new RegExp(`[^]{1,${length}}`, "g")) ?? [];
    const cards = records.filter((record) => /^[\w ]{6}[ */$Dd-]/.test(record)).length;
    const padded = isWhole ? records.filter((record) => record.endsWith("  ")).length : 0;
    if (Math.max(cards, padded) >= 0.8 * records.length) return records.join("\n");
  }
  return text;
}
