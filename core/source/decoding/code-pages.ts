import type { Position, Report } from "../../diagnostics/diagnostic.js";
import type { Decoded } from "./decode.js";
import { ebcdicVariants, isEbcdic, upperHalf } from "./encodings.js";
import * as messages from "../messages.js";
import type { Token } from "../token.js";

/** Tried in turn for a Unicode source whose literals go beyond the Western letters. */
const otherPages = [437, 850, 865, 858, 1250, 852, 1251, 866, 1253, 1254, 1255, 1257].map(
  (number) => `cp${number}`,
);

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

  /** What the codes 128 to 255 stand for, or `undefined` for Latin-1. `named` is the user's choice. */
  choose(tokens: readonly Token[], named: string | undefined, report: Report): string | undefined {
    const literals = tokens.filter(({ kind }) => kind === "text" || kind === "picture");
    this.reportDoubts(literals, report);
    // It is the spelling that counts: a code that is written in digits is no character.
    const written = literals.filter(({ spelling }) => national.test(spelling));
    const characters = new Set(written.flatMap(({ spelling }) => [...spelling]));
    const needed = [...characters].filter((character) => national.test(character));
    const firstWith = (character: string): Position =>
      (written.find(({ spelling }) => spelling.includes(character)) ?? written[0]).at;
    const lacking = (encoding: string): string | undefined =>
      needed.find((character) => !(upperHalf(encoding) ?? latin1).includes(character));
    const own = written.map(({ at }) => this.files.get(at.file)?.encoding ?? "latin1");
    const usual = named === undefined ? [...new Set(own), "latin1", "windows-1252"] : [named];
    const others = named === undefined ? otherPages : [];
    const page = [...usual, ...others].find((encoding) => lacking(encoding) === undefined);
    const beyond = lacking(named ?? "windows-1252");
    if (page !== undefined) {
      if (beyond && !usual.includes(page)) report(messages.chosenCodePage(firstWith(beyond), page));
      return upperHalf(page) === latin1 ? undefined : upperHalf(page);
    }
    const wide = needed.find((character) => character.length > 1) ?? needed.at(latin1.length);
    const misfit = named === undefined ? wide : beyond;
    if (misfit !== undefined) report(messages.noCodePage(firstWith(misfit), misfit));
    else report(messages.chosenCodePage(written[0].at, "a code page of this program's own"));
    return misfit === undefined ? madeUpPage(needed) : undefined;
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
