import { attempt, Refusal, type Position, type Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { Assembler } from "./scanning/assembler.js";
import { CodePages } from "./decoding/code-pages.js";
import { CopyLog } from "./copy/copy-log.js";
import { decode } from "./decoding/decode.js";
import { detectFormat } from "./lines/detect-format.js";
import { applyStandardDirective } from "./lines/directives.js";
import { isEncoding, upperHalf } from "./decoding/encodings.js";
import { EntryRenamer, opensEntry } from "./copy/entry-renamer.js";
import type { ReadOptions, SourceFile, SourceText } from "./file.js";
import { findForeignLines } from "./lines/foreign-lines.js";
import {
  unnumberedLine,
  type LineFormat,
  type SourceFormat,
  type SourceLine,
} from "./lines/formats.js";
import { limits } from "./limits.js";
import { LineReader } from "./lines/line-reader.js";
import { layOutLine, splitLines } from "./lines/lines.js";
import * as messages from "./messages.js";
import type { SourceState, Stage } from "./scanning/piece.js";
import { Replacer } from "./copy/replacer.js";
import type { CopyStatement, Directives, Division, Reading, SourceRules } from "./rules.js";
import { CopyStage, ReplaceStage } from "./copy/statements.js";
import type { CompilerOptions, Token } from "./token.js";

interface OpenFile {
  name: string;
  lines: LineReader;
  /** Where the file's text goes, and that of the copybooks in it. */
  output: Stage;
}

/** One reading of a source and its copybooks: lines, words, COPY, REPLACE, tokens. */
export class SourceReader implements SourceState, Reading {
  options: CompilerOptions;
  format: SourceFormat;
  division: Division = "identification";
  decimalComma = false;
  debugging = false;
  programsEnded = 0;
  readonly copyLog = new CopyLog();
  private readonly assembler = new Assembler(this);
  private readonly openFiles: OpenFile[] = [];
  private readonly directives: Directives;
  private readonly codePages = new CodePages();
  private readonly formatIsGiven: boolean;
  private linesRead = 0;
  private depth = 0;

  constructor(
    readonly rules: SourceRules,
    private readonly settings: ReadOptions,
    readonly report: Report,
  ) {
    this.options = settings.compilerOptions ?? {};
    this.format = settings.format ?? rules.defaultFormat;
    this.directives = rules.directives?.(this) ?? {
      apply: (line) => applyStandardDirective(line, this),
    };
    this.formatIsGiven = settings.format !== undefined || this.format !== rules.defaultFormat;
  }

  get tokens(): readonly Token[] {
    return this.assembler.tokens;
  }

  read(file: SourceFile): SourceText {
    const replace = new ReplaceStage(this, this.assembler);
    this.readLines(file.name, this.linesOf(file), replace);
    replace.end();
    this.directives.end?.();
    const { tokens, comments } = this.assembler;
    const codePage = this.codePages.choose(tokens, this.namedCodePage(file), this.report);
    const text = { tokens, closingComments: comments, copies: this.copyLog.uses };
    return codePage === undefined ? text : { ...text, codePage };
  }

  insert(lines: readonly SourceLine[]): void {
    if (lines.length === 0) return;
    this.nested(lines[0].at, () => {
      for (const line of lines) this.take(line, this.current.lines);
    });
  }

  define(word: string, value: string | number): void {
    this.assembler.constants.set(word, value);
  }

  copy(statement: CopyStatement, at: Position, entry?: Token): void {
    const { name, replacing, sequence } = statement;
    const stored = this.directives.storedText?.(name);
    const file = stored
      ? { name, content: "" }
      : attempt(this.report, () => this.findCopybook(statement, at));
    if (file === undefined) return;
    if (at.copiedAt && !this.rules.copy.nests) this.report(messages.nestedCopy(at));
    const renames = entry && this.rules.copy.renamesEntry && opensEntry(entry);
    const output = renames ? new EntryRenamer(entry, this.current.output) : this.current.output;
    const replacer = replacing.length > 0 ? new Replacer(replacing, this, output) : undefined;
    const { format, linesRead } = this;
    const lines = stored ?? this.linesOf(file, at);
    const chosen = sequence ? inSequenceRange(lines, sequence) : lines;
    const read = (): void => {
      this.nested(at, () => this.readLines(file.name, chosen, replacer ?? output));
      replacer?.end();
    };
    if (stored) read();
    else this.copyLog.record(statement, file.name, at, () => this.assembler.comments, read);
    this.format = format;
    if (renames || sequence) this.copyLog.noteChange(at);
    if (sequence && this.linesRead === linesRead) this.report(messages.emptySelection(at, name));
  }

  /** The CODEPAGE option, or else an encoding of one byte a character that the user has named. */
  private namedCodePage({ name: file }: SourceFile): string | undefined {
    const { compilerOptions, encoding } = this.settings;
    const named = compilerOptions?.CODEPAGE?.toString();
    if (named === undefined) return encoding && upperHalf(encoding) && encoding;
    if (isEncoding(named) && upperHalf(named)) return named;
    throw new Refusal(messages.unknownEncoding({ file, line: 1, column: 1 }, named));
  }

  private get current(): OpenFile {
    return this.openFiles[this.openFiles.length - 1];
  }

  /** Each line is split only when its turn comes, since a directive may change the format. */
  private *linesOf(file: SourceFile, copiedAt?: Position): Iterable<SourceLine> {
    const place = (line: number, column: number): Position =>
      copiedAt ? { file: file.name, line, column, copiedAt } : { file: file.name, line, column };
    if (file.content.length > limits.bytes) {
      throw new Refusal(messages.overLimit(place(1, 1), "bytes", limits.bytes));
    }
    const { settings, rules, report } = this;
    if (settings.encoding !== undefined && !isEncoding(settings.encoding)) {
      throw new Refusal(messages.unknownEncoding(place(1, 1), settings.encoding));
    }
    const decoded = decode(file, settings.encoding, rules.ebcdic);
    const texts = splitLines(decoded.text);
    if (texts.length > limits.lines) {
      throw new Refusal(messages.overLimit(place(1, 1), "lines", limits.lines));
    }
    if (decoded.dropped) report(messages.textAfterEnd(place(Math.max(1, texts.length), 1)));
    this.codePages.add(file.name, decoded);
    const foreign = findForeignLines(texts, rules, place, report);
    if (!this.formatIsGiven) {
      const program = foreign.size > 0 ? texts.map((t, i) => (foreign.has(i) ? "" : t)) : texts;
      const assumed = copiedAt ? this.format : undefined;
      this.format = detectFormat(program, rules, assumed, place, report);
    }
    for (let index = 0; index < texts.length; index++) {
      const format = this.lineFormat(place(1, 1));
      const text = layOutLine(texts[index], format);
      const line = foreign.has(index) ? unnumberedLine("comment", text, 0) : format.split(text);
      yield Object.assign(line, { at: place(index + 1, line.column) });
    }
  }

  private readLines(name: string, source: Iterable<SourceLine>, output: Stage): void {
    const copyStage = new CopyStage(this, output, (...copy) => this.copy(...copy));
    const lines = new LineReader(this, copyStage, this.directives, (at) => this.lineFormat(at));
    this.openFiles.push({ name, lines, output });
    for (const line of source) this.take(line, lines);
    lines.end();
    copyStage.end();
    this.openFiles.pop();
  }

  private take(line: SourceLine, lines: LineReader): void {
    if (++this.linesRead > limits.lines) {
      throw new Refusal(messages.overLimit(line.at, "lines", limits.lines));
    }
    lines.take(line);
  }

  private nested(at: Position, read: () => void): void {
    if (++this.depth > limits.copyDepth) {
      throw new Refusal(messages.overLimit(at, "levels of copied text", limits.copyDepth));
    }
    read();
    this.depth--;
  }

  private lineFormat(at: Position): LineFormat {
    const { formats } = this.rules;
    const format = formats[this.format];
    if (format) return format;
    throw new Refusal(messages.formatNotInDialect(at, this.format, Object.keys(formats)));
  }

  private findCopybook({ name, library }: CopyStatement, at: Position): SourceFile {
    const { extensions } = this.rules.copy;
    const file = this.settings.copybooks?.({ name, library, extensions, from: at });
    if (file === undefined) {
      const fullName = library === undefined ? name : `${name} of ${library}`;
      const tried = extensions.map((extension) => name + extension);
      const guess = didYouMean(name.toUpperCase(), this.settings.copybookNames?.() ?? []);
      throw new Refusal(messages.copybookNotFound(at, fullName, tried, guess));
    }
    if (this.openFiles.some((open) => open.name === file.name)) {
      throw new Refusal(messages.recursiveCopy(at, name));
    }
    return file;
  }
}

/** A line without a number goes with the line before it. */
function* inSequenceRange(
  lines: Iterable<SourceLine>,
  { from = 0, through = Infinity }: NonNullable<CopyStatement["sequence"]>,
): Iterable<SourceLine> {
  let number = 0;
  for (const line of lines) {
    if (/^ *\d+ *$/.test(line.sequence)) number = Number(line.sequence);
    if (number >= from && number <= through) yield line;
  }
}
