import { attempt, Refusal, type Position, type Report } from "../diagnostics/diagnostic.js";
import { Assembler } from "./assembler.js";
import { decodeSource } from "./decode.js";
import { applyStandardDirective } from "./directives.js";
import { EntryRenamer, opensEntry } from "./entry-renamer.js";
import type { CopyUse, ReadOptions, SourceFile, SourceText } from "./file.js";
import type { LineFormat, SourceFormat, SourceLine } from "./formats.js";
import { limits } from "./limits.js";
import { LineReader } from "./line-reader.js";
import { layOutLine, splitLines } from "./lines.js";
import * as messages from "./messages.js";
import type { SourceState, Stage } from "./piece.js";
import { Replacer } from "./replacer.js";
import type { CopyStatement, Directives, Division, Reading, SourceRules } from "./rules.js";
import { CopyStage, ReplaceStage } from "./statements.js";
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
  private readonly assembler = new Assembler(this);
  private readonly copies: CopyUse[] = [];
  private readonly openFiles: OpenFile[] = [];
  private readonly directives: Directives;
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
  }

  get tokens(): readonly Token[] {
    return this.assembler.tokens;
  }

  read(file: SourceFile): SourceText {
    const replace = new ReplaceStage(this, this.assembler);
    this.readFile(file, replace);
    replace.end();
    this.directives.end?.();
    const { tokens, comments } = this.assembler;
    return { tokens, closingComments: comments, copies: this.copies };
  }

  insert(lines: readonly SourceLine[]): void {
    if (lines.length === 0) return;
    this.nested(lines[0].at, () => {
      for (const line of lines) this.take(line, this.current.lines);
    });
  }

  copy(statement: CopyStatement, at: Position, entry?: Token): void {
    const file = attempt(this.report, () => this.findCopybook(statement, at));
    if (file === undefined) return;
    if (at.copiedAt && !this.rules.copy.nests) this.report(messages.nestedCopy(at));
    const { name, replacing, sequence } = statement;
    const use = { name, file: file.name, at, replacing: replacing.length > 0 };
    if (this.copies.push(use) > limits.copies) {
      throw new Refusal(messages.overLimit(at, "COPY statements", limits.copies));
    }
    const renames = entry && this.rules.copy.renamesEntry && opensEntry(entry);
    const output = renames ? new EntryRenamer(entry, this.current.output) : this.current.output;
    const replacer = use.replacing ? new Replacer(replacing, this, output) : undefined;
    const { format } = this;
    this.nested(at, () => this.readFile(file, replacer ?? output, at, sequence));
    this.format = format;
    replacer?.end();
  }

  private get current(): OpenFile {
    return this.openFiles[this.openFiles.length - 1];
  }

  private readFile(
    file: SourceFile,
    output: Stage,
    copiedAt?: Position,
    range?: CopyStatement["sequence"],
  ): void {
    const start: Position = { file: file.name, line: 1, column: 1, ...(copiedAt && { copiedAt }) };
    if (file.content.length > limits.bytes) {
      throw new Refusal(messages.overLimit(start, "bytes", limits.bytes));
    }
    const texts = splitLines(decodeSource(file, this.settings.encoding));
    const copyStage = new CopyStage(this, output, (...copy) => this.copy(...copy));
    const lines = new LineReader(this, copyStage, this.directives, () => this.lineFormat(start));
    this.openFiles.push({ name: file.name, lines, output });
    const linesBefore = this.linesRead;
    let sequence = 0;
    for (let index = 0; index < texts.length; index++) {
      const format = this.lineFormat(start);
      const line = format.split(layOutLine(texts[index], format));
      if (range) {
        if (/^ *\d+ *$/.test(line.sequence)) sequence = Number(line.sequence);
        if (sequence < (range.from ?? 0) || sequence > (range.through ?? Infinity)) continue;
      }
      const at: Position = { file: file.name, line: index + 1, column: line.column };
      if (copiedAt) at.copiedAt = copiedAt;
      this.take(Object.assign(line, { at }), lines);
    }
    lines.end();
    copyStage.end();
    this.openFiles.pop();
    if (range && copiedAt && this.linesRead === linesBefore) {
      this.report(messages.emptySelection(copiedAt, file.name));
    }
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
      throw new Refusal(messages.copybookNotFound(at, fullName, tried));
    }
    if (this.openFiles.some((open) => open.name === file.name)) {
      throw new Refusal(messages.recursiveCopy(at, name));
    }
    return file;
  }
}
