import { decodeAs } from "../../../core/source/decoding/encodings.js";
import type { Charset } from "../../../core/runtime/data/text/charsets.js";
import { UsageError } from "../../errors.js";

/** The letters that a machine's characters stand for, by the code page that its users had. */
export class Spelling {
  private readonly outward = new Map<string, string>();
  private readonly inward = new Map<string, string>();

  constructor(
    private readonly charset: Charset,
    codePage?: string,
  ) {
    if (codePage === undefined) return;
    const codes = Uint8Array.from({ length: 256 }, (_, code) => code);
    const letters = decodeAs(codes, codePage);
    if (/^(utf|ucs)/i.test(codePage) || letters.length !== codes.length) {
      throw new UsageError(`${codePage} is not a code page of one byte a character`);
    }
    for (const code of codes) {
      const own = String.fromCharCode(charset.toChar[code]);
      // A code that the page leaves out stands for the character of its own number.
      const letter = letters[code] === "\ufffd" ? String.fromCharCode(code) : letters[code];
      this.outward.set(own, letter);
      if (!this.inward.has(letter)) this.inward.set(letter, own);
    }
  }

  /** Items in another character set than the machine's are left as they are. */
  shown(text: string, charset: Charset): string {
    if (this.outward.size === 0 || charset !== this.charset) return text;
    return text.replace(/./gs, (char) => this.outward.get(char) ?? char);
  }

  /** Gives `undefined` if a letter has no code. */
  stored(text: string, charset: Charset): string | undefined {
    const translates = this.inward.size > 0 && charset === this.charset;
    if (!translates && charset.bits === 8 && !/[\u0100-\uffff]/.test(text)) return text;
    let stored = "";
    for (const letter of text) {
      const char = translates ? this.inward.get(letter) : letter;
      const code = char?.charCodeAt(0) ?? -1;
      if (charset.toChar[charset.toCell[code]] !== code) return undefined;
      stored += char;
    }
    return stored;
  }
}
