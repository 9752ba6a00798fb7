import type { Report } from "../diagnostics/diagnostic.js";
import type { Decoded } from "./decode.js";
import { ebcdicVariants, isEbcdic, upperHalf } from "./encodings.js";
import * as messages from "./messages.js";
import type { Token } from "./token.js";

/** Tried in turn for a Unicode source whose literals go beyond Latin-1. */
const storagePages = [
  ["windows-1252", "cp437", "cp850", "cp865", "cp858", "windows-1250", "cp852"],
  ["windows-1251", "cp866", "windows-1253", "windows-1254", "windows-1255", "windows-1257"],
].flat();

const national = /[\x80-\uffff]/;
const latin1 = String.fromCharCode(...Array.from({ length: 128 }, (_, index) => 128 + index));

/**
 * Storage has one byte for each character, so a program's literals must fit one code page. It is
 * the source's own where there is one, so that the bytes of literals stay as they were.
 */
export class CodePages {
  private readonly files = new Map<string, Decoded>();

  add(file: string, decoded: Decoded): void {
    this.files.set(file, decoded);
  }

  /** What the codes 128 to 255 stand for, or `undefined` for Latin-1. */
  choose(tokens: readonly Token[], report: Report): string | undefined {
    const literals = tokens.filter(({ kind }) => kind === "text" || kind === "picture");
    this.reportDoubts(literals, report);
    // A code that is written in digits is no character of the source.
    const written = literals.filter(({ spelling }) => national.test(spelling));
    const characters = [...new Set(written.flatMap(({ spelling }) => [...spelling]))];
    const needed = characters.filter((character) => national.test(character));
    if (needed.length === 0) return undefined;
    const own = new Set(written.map(({ at }) => this.files.get(at.file)?.encoding ?? "utf-8"));
    const page = [...own, "latin1", ...storagePages]
      .map(upperHalf)
      .find((upper) => needed.every((character) => upper?.includes(character)));
    if (page !== undefined) return page === latin1 ? undefined : page;
    const wide = needed.find((character) => character.length > 1) ?? needed[latin1.length];
    if (wide === undefined) return madeUpPage(needed);
    const culprit = written.find(({ spelling }) => spelling.includes(wide)) ?? written[0];
    report(messages.noCodePage(culprit.at, wide));
    return undefined;
  }

  private reportDoubts(literals: readonly Token[], report: Report): void {
    const warned = new Set<string>();
    for (const { spelling, at } of literals) {
      const file = this.files.get(at.file);
      if (file === undefined || warned.has(at.file)) continue;
      const isLost = spelling.includes("\ufffd");
      if (!isLost && !file.guessed) continue;
      const doubtful = (isEbcdic(file.encoding) ? ebcdicVariants : national).exec(spelling);
      if (doubtful === null) continue;
      warned.add(at.file);
      if (isLost) report(messages.undecodable(at, file.encoding));
      else report(messages.guessedEncoding(at, doubtful[0], file.encoding));
    }
  }
}

/** Latin-1, with codes that the program does not use given to the characters that it lacks. */
function madeUpPage(needed: readonly string[]): string {
  const missing = needed.filter((character) => !latin1.includes(character)).toSorted();
  return [...latin1].map((own) => (needed.includes(own) ? own : (missing.shift() ?? own))).join("");
}
