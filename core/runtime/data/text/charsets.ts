import { RuntimeFault } from "../../fault.js";
import type { Cells } from "../cells.js";
import type { CharsetName } from "../machine-traits.js";

const NO_CELL = 0xffff;

/**
 * Codes in storage, and the characters that stand for them in strings: one UTF-16 unit each.
 * The eight-bit sets map one to one, so any bytes survive a trip through a string.
 */
export class Charset {
  readonly space: number;
  readonly zero: number;
  /** The same set with Latin-1 for its upper half, so that a character is also a byte of text. */
  readonly octets: Charset;
  /** Whether each character is stored as its own Latin-1 byte. */
  readonly isVerbatim: boolean;
  /** `toChar`, as strings. */
  readonly characters: string[];

  constructor(
    readonly name: CharsetName | "digits",
    readonly bits: 4 | 6 | 8,
    readonly toChar: Uint16Array,
    readonly toCell: Uint16Array,
    octets?: Charset,
  ) {
    this.octets = octets ?? this;
    this.isVerbatim = toChar === toCell && toChar.length === 256;
    this.characters = Array.from(toChar, (char) => String.fromCharCode(char));
    this.space = toCell[0x20];
    this.zero = toCell[0x30];
  }

  has(char: number): boolean {
    return char < this.toCell.length && this.toCell[char] !== NO_CELL;
  }

  /** `toCell`, with a fault for a character that the set lacks. */
  encode(char: number): number {
    const cell = char < this.toCell.length ? this.toCell[char] : NO_CELL;
    return cell === NO_CELL ? this.refuse(char) : cell;
  }

  /** Stores the first `count` characters of a text. */
  encodeInto(cells: Cells, start: number, text: string, count: number): void {
    if (this.isVerbatim) {
      let all = 0;
      let i = 0;
      for (; i + 4 <= count; i += 4) {
        all |= cells[start + i] = text.charCodeAt(i);
        all |= cells[start + i + 1] = text.charCodeAt(i + 1);
        all |= cells[start + i + 2] = text.charCodeAt(i + 2);
        all |= cells[start + i + 3] = text.charCodeAt(i + 3);
      }
      for (; i < count; i++) all |= cells[start + i] = text.charCodeAt(i);
      if (all <= 0xff) return;
    }
    const { toCell } = this;
    const known = toCell.length;
    for (let i = 0; i < count; i++) {
      const char = text.charCodeAt(i);
      const cell = char < known ? toCell[char] : NO_CELL;
      cells[start + i] = cell === NO_CELL ? this.refuse(char) : cell;
    }
  }

  /** This set with other characters for the bytes 128 to 255 of text. */
  withCodePage(upperHalf: string): Charset {
    const toChar = this.toChar.map((char) =>
      char >= 128 && char < 256 ? upperHalf.charCodeAt(char - 128) : char,
    );
    const toCell = new Uint16Array(Math.max(...toChar) + 1).fill(NO_CELL);
    // Where a ninth bit gives a second code to one character, the lower one wins.
    for (let cell = toChar.length - 1; cell >= 0; cell--) toCell[toChar[cell]] = cell;
    return new Charset(this.name, this.bits, toChar, toCell, this);
  }

  private refuse(char: number): never {
    const point = char.toString(16).toUpperCase().padStart(4, "0");
    throw new RuntimeFault(
      "character-range",
      `the character "${String.fromCharCode(char)}" (U+${point}) has no code in this program's storage`,
    );
  }
}

/** The EBCDIC codes of characters 00 to 9F. Those from A0 on take the unused codes in order. */
const EBCDIC =
  "00010203372D2E2F1605250B0C0D0E0F101112133C3D322618193F271C1D1E1F" +
  "404F7F7B5B6C507D4D5D5C4E6B604B61F0F1F2F3F4F5F6F7F8F97A5E4C7E6E6F" +
  "7CC1C2C3C4C5C6C7C8C9D1D2D3D4D5D6D7D8D9E2E3E4E5E6E7E8E94AE05A5F6D" +
  "79818283848586878889919293949596979899A2A3A4A5A6A7A8A9C06AD0A107" +
  "202122232415061728292A2B2C090A1B30311A333435360838393A3B04143EE1";

/** In order of code. Five signs that ASCII lacks stand as the characters they translate to. */
const SIX_BIT = `0123456789#@?:>'+ABCDEFGHI.[&(<!}JKLMNOPQR$*-);^ /STUVWXYZ,%_=]"`;

const built = new Map<string, Charset>();

/** `digits` is the half bytes, read as the characters 0 to F. */
export function charsetNamed(name: Charset["name"], byteBits: number, codePage = ""): Charset {
  const key = name + byteBits + codePage;
  let charset = built.get(key);
  if (charset) return charset;
  if (codePage === "") charset = build(name, 2 ** byteBits);
  else if (name === "ascii" || name === "ebcdic") {
    charset = charsetNamed(name, byteBits).withCodePage(codePage);
  } else charset = charsetNamed(name, byteBits);
  built.set(key, charset);
  return charset;
}

function build(name: Charset["name"], count: number): Charset {
  const identity = new Uint16Array(count);
  for (let code = 0; code < count; code++) identity[code] = code;
  if (name === "ascii") return new Charset(name, 8, identity, identity);

  const listed = hexCodes(EBCDIC);
  const taken = new Set(listed);
  const ebcdic = Uint16Array.of(...listed, ...identity.filter((code) => !taken.has(code)));
  if (name === "ebcdic") {
    const chars = new Uint16Array(count);
    ebcdic.forEach((code, char) => (chars[code] = char));
    return new Charset(name, 8, chars, ebcdic);
  }
  const spelled = name === "digits" ? "0123456789ABCDEF" : SIX_BIT;
  const chars = Uint16Array.from(spelled, (char) => char.charCodeAt(0));
  const codes = ebcdic.map((code) => (name === "digits" ? code & 15 : SIX_BIT.indexOf("?")));
  chars.forEach((char, code) => (codes[char] = code));
  return new Charset(name, name === "digits" ? 4 : 6, chars, codes);
}

export function hexCodes(hex: string): number[] {
  return (hex.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
}
