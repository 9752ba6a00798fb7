import { StatementWords } from "../../core/source/copy/copy-syntax.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { columnFormat, freeFormat, unnumberedLine } from "../../core/source/lines/formats.js";
import type { LineFormat } from "../../core/source/lines/formats.js";
import { standardRules, type CompilerOptions, type SourceRules } from "../../core/source/index.js";
import { isSymbol, isWord } from "../../core/source/scanning/piece.js";
import type { CopyStatement, Replacement } from "../../core/source/rules.js";
import type { Token } from "../../core/source/token.js";
import { DollarCards, libraryName } from "./dollar-cards.js";

/** A `$` card has its `$` in column 1, 7 or 8. There are no debugging lines. */
function cards(rightMargin?: number): LineFormat {
  const columns = columnFormat(
    { " ": "code", "*": "comment", "/": "comment", "-": "continuation", $: "directive" },
    rightMargin,
  );
  return {
    rightMargin,
    split(text) {
      if (text.startsWith("$")) return unnumberedLine("directive", text.slice(0, rightMargin), 1);
      const line = columns.split(text);
      const isCard = line.kind === "code" && /^\$(?: |[A-Z]{3}|$)/i.test(line.text);
      return isCard ? { ...line, kind: "directive" } : line;
    },
  };
}

function anySet(options: CompilerOptions, ...names: string[]): boolean {
  return names.some((name) => options[name] === true);
}

/** `COPY name [FROM n] [THRU m] [REPLACING word BY text ...]` */
function parseCopy(tokens: Token[], at: Position): CopyStatement {
  const words = new StatementWords(tokens, at);
  const name = libraryName(words.name("the name of a library"));
  const sequenceNumber = (): number =>
    words.peek()?.kind === "number"
      ? Number(words.take("").text)
      : words.refuse("a sequence number");
  const from = words.accept("FROM") ? sequenceNumber() : undefined;
  const through = words.accept("THRU", "THROUGH") ? sequenceNumber() : undefined;
  const replacing = words.accept("REPLACING") ? replacements(words) : [];
  if (!words.done) words.refuse("REPLACING or a period");
  const isRange = from !== undefined || through !== undefined;
  return { name, replacing, sequence: isRange ? { from, through } : undefined };
}

/** The new text is any run of words. It ends where the next `word BY` begins. */
function replacements(words: StatementWords): Replacement[] {
  if (isSymbol(words.peek(), "==")) return words.replacements();
  const list: Replacement[] = [];
  do {
    const from = [words.take("a word to replace")];
    if (!words.accept("BY")) words.refuse("BY");
    const to = [words.take("the text to put in")];
    while (!words.done && !isWord(words.peek(1), "BY")) to.push(words.take(""));
    list.push({ from, to: isSymbol(to.at(-1), ",") ? to.slice(0, -1) : to });
  } while (!words.done);
  return list;
}

export const b6700Source: SourceRules = {
  ...standardRules,
  formats: { fixed: cards(72), variable: cards(), free: freeFormat },
  // Under FREE, text may start in the indicator column, which would pass for no columns at all.
  formatOf: (lines) =>
    lines.slice(0, 20).some((line) => /^(?:.{6} ?)?\$[^.]*\bFREE\b/i.test(line)) &&
    !lines.some((line) => /^ {0,5}(?:IDENTIFICATION|ID) +DIVISION/i.test(line))
      ? "fixed"
      : undefined,
  ebcdic: "cp500",
  quotes: '"',
  literalPrefixes: [],
  // What stands in for the Burroughs signs that ASCII lacks.
  symbols: { "!": "<>", "|": "*", "{": "<=", "}": ">=", "≠": "<>", "×": "*", "≤": "<=", "≥": ">=" },
  literals: {
    openers: "@",
    scan(line, start) {
      const end = line.indexOf("@", start + 1);
      const digits = end < 0 ? "" : line.slice(start + 1, end).toUpperCase();
      return /^[0-9A-F]+$/.test(digits) ? { text: digits, prefix: "@", end: end + 1 } : undefined;
    },
  },
  opensPicture: (word, options) =>
    standardRules.opensPicture(word, options) ||
    (word === "PC" && anySet(options, "B2500", "B5700")),
  prose(word, place) {
    const { division, options, isHeader, opensParagraph } = place;
    if (word === "PROGRAM-ID" || word === "SOURCE-COMPUTER") {
      return isHeader ? "named entry" : undefined;
    }
    if (word === "PREPARED" && division === "data") return "sentence";
    if (word !== "NOTE") return standardRules.prose(word, place);
    const isVerb = division === "procedure" && anySet(options, "USASI", "B2500", "S360", "B5700");
    return isVerb ? (opensParagraph ? "entry" : "sentence") : undefined;
  },
  copy: { ...standardRules.copy, nests: false, parse: parseCopy, renamesEntry: true },
  directives: (reading) => new DollarCards(reading),
};
