import type { Position, Report } from "../diagnostics/diagnostic.js";
import { fixedFormat, freeFormat, variableFormat } from "./lines/formats.js";
import type { LineFormat, SourceFormat, SourceLine } from "./lines/formats.js";
import type { CompilerOptions, Token } from "./token.js";

/** How a dialect's text is written. A dialect spreads `standardRules` and states what differs. */
export interface SourceRules {
  formats: Partial<Record<SourceFormat, LineFormat>>;
  /** The format that is assumed where the text itself does not tell. */
  defaultFormat: SourceFormat;
  /** The dialect's own way to tell the format, which is tried before the general one. */
  formatOf?: (lines: readonly string[]) => SourceFormat | undefined;
  /** The EBCDIC code page of its machines, if not 037. */
  ebcdic?: "cp500";
  /** The characters that open and close a literal. */
  quotes: string;
  /** Characters that count as letters in a word. */
  extraLetters: string;
  /** The one spelling of a word that may be written in several, given in upper case. */
  canonicalWord?: (word: string) => string;
  /** Letters that belong to a literal when they touch its opening quote. */
  literalPrefixes: readonly string[];
  /** A hexadecimal literal may have an odd number of digits. */
  oddHexDigits?: boolean;
  /** Whether a PICTURE character string follows this word. */
  opensPicture: (word: string, options: CompilerOptions) => boolean;
  /** Characters that stand in for an operator, such as `|` for `*`. */
  symbols?: Readonly<Record<string, string>>;
  literals?: LiteralRule;
  /** Whether the first word of a sentence opens text that is not COBOL, and how far that runs. */
  prose: (word: string, place: SentenceStart) => ProseExtent | undefined;
  copy: CopyRules;
  /** Called once for each source, before its first line. */
  directives?: (reading: Reading) => Directives;
}

/** Literals that are not written the standard way. */
export interface LiteralRule {
  /** The characters that can open one. */
  openers: string;
  /** Gives `undefined` to leave the text at `start` to the standard rules. */
  scan: (line: string, start: number) => { text: string; prefix?: string; end: number } | undefined;
}

export interface SentenceStart {
  division: Division;
  options: CompilerOptions;
  /** The word is followed by a period, as a paragraph's name is. */
  isHeader: boolean;
  /** The sentence before was a paragraph's or a section's header. */
  opensParagraph: boolean;
}

export type Division = "identification" | "environment" | "data" | "procedure";

export type ProseExtent =
  /** The word and all up to the next line that starts in area A. */
  | "entry"
  /** The same, but the header and the first word or literal after it are still tokens. */
  | "named entry"
  /** The word and all up to the next period. */
  | "sentence";

export interface CopyRules {
  /** What is added to a copybook's name to find its file, in order. The bare name is `""`. */
  extensions: readonly string[];
  nests: boolean;
  /** Reads a COPY statement that is not the standard's, from the words after COPY. */
  parse?: (words: Token[], at: Position) => CopyStatement;
  /** The COPY that the text between EXEC and END-EXEC stands for, if any. */
  embedded?: (text: string) => CopyStatement | undefined;
  /** In `01 X COPY name`, the library's own first level and name give way to X. */
  renamesEntry?: boolean;
  /** A COPY without REPLACING may end with its line. */
  periodMayLack?: boolean;
}

export interface CopyStatement {
  name: string;
  library?: string;
  /** Only the lines with these sequence numbers are copied. */
  sequence?: { from?: number; through?: number };
  replacing: Replacement[];
}

export interface Replacement {
  from: Token[];
  to: Token[];
  /** Set where only the start or the end of a word is replaced. */
  part?: "leading" | "trailing";
}

/** What a dialect's directives can see and change while a source is read. */
export interface Reading {
  /** Assign a new object to change the options from here on. */
  options: CompilerOptions;
  /** The format of the lines that follow in the file at hand. */
  format: SourceFormat;
  /** All tokens so far, with COPY and REPLACE applied. */
  readonly tokens: readonly Token[];
  readonly division: Division;
  readonly report: Report;
  /** Reads these lines as if they stood here. */
  insert(lines: readonly SourceLine[]): void;
  copy(statement: CopyStatement, at: Position): void;
  /** From here on the word stands for this literal. */
  define(word: string, value: string | number): void;
}

export interface Directives {
  /** Acts on a directive line. They come in the order of the text, copybooks included. */
  apply(line: SourceLine): void;
  /** Sees every other line first, and gives it back, changed, or not at all. */
  filter?(line: SourceLine): SourceLine | undefined;
  /** A copybook that the source itself has stored under this name. */
  storedText?(name: string): readonly SourceLine[] | undefined;
  end?(): void;
}

const commentParagraphs = new Set([
  "AUTHOR",
  "INSTALLATION",
  "DATE-WRITTEN",
  "DATE-COMPILED",
  "SECURITY",
  "REMARKS",
]);

export const standardRules: SourceRules = {
  formats: { fixed: fixedFormat, variable: variableFormat, free: freeFormat },
  defaultFormat: "fixed",
  quotes: `"'`,
  extraLetters: "_",
  literalPrefixes: ["X"],
  opensPicture: (word) => word === "PIC" || word === "PICTURE",
  prose: (word, { division }) =>
    division === "identification" && commentParagraphs.has(word) ? "entry" : undefined,
  copy: { extensions: ["", ".cpy", ".cbl", ".cob", ".copy"], nests: true },
};
