import type { Position } from "../../core/diagnostics/diagnostic.js";

/** Where the code for a piece of COBOL starts. The line counts from 1, the column from 0. */
export interface Mapping {
  line: number;
  column: number;
  at: Position;
}

const lineWidth = 100;

/** Tools act on a comment that starts like this, and source text must stay text. */
const directive = /^\s*(?:[@#]\s*[a-z]|\/\s*<|(?:prettier|eslint|oxlint|biome|c8|v8|istanbul)[- ])/;

/** Gathers lines of code, with their indentation, comments and places in the source. */
export class Writer {
  readonly lines: string[] = [];
  readonly mappings: Mapping[] = [];
  private current = "";
  private depth = 0;

  write(text: string): void {
    this.current += text;
  }

  endLine(text = ""): void {
    const line = this.current + text;
    this.lines.push(line && "  ".repeat(this.depth) + line);
    this.current = "";
  }

  indented(writeLines: () => void): void {
    this.depth++;
    writeLines();
    this.depth--;
  }

  mark(at: Position | undefined): void {
    const column = this.depth * 2 + this.current.length;
    if (at) this.mappings.push({ line: this.lines.length + 1, column, at });
  }

  comments(comments: string[] | undefined): void {
    if (!comments) return;
    for (const line of tidied(comments)) {
      this.endLine(`// ${directive.test(line) ? "COBOL: " : ""}${line}`.trimEnd());
    }
  }

  doc(doc: string[] | undefined): void {
    const lines = tidied(doc ?? []).map((line) =>
      `${directive.test(line) ? "COBOL: " : ""}${line}`.replaceAll("*/", "* /"),
    );
    if (lines.length === 0) return;
    if (lines.length === 1) return this.endLine(`/** ${lines[0]} */`);
    this.endLine("/**");
    for (const line of lines) this.endLine(` * ${line}`.trimEnd());
    this.endLine(" */");
  }

  /** Gives a function that takes back all that is written from here on. */
  checkpoint(): () => void {
    const { current } = this;
    const [lines, mappings] = [this.lines.length, this.mappings.length];
    return () => {
      this.lines.length = lines;
      this.mappings.length = mappings;
      this.current = current;
    };
  }

  /** Whether the formatter will break the last line that was ended. */
  get isOverfull(): boolean {
    return (this.lines.at(-1)?.length ?? 0) > lineWidth;
  }
}

/** Drops control characters, blank lines at the ends and the indentation that all lines share. */
function tidied(comments: string[]): string[] {
  const lines = comments
    .flatMap((comment) => comment.split(/\r?\n/))
    .map((line) => line.replace(/[\p{Cc}\p{Cs}\p{Cf}\p{Zl}\p{Zp}]|[^\S ]/gu, " ").trimEnd());
  const kept = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
  const indents = kept.filter(Boolean).map((line) => line.length - line.trimStart().length);
  const shared = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  // Most authors leave a space after the mark, though not on the rules of a banner.
  return kept.map((line) => (shared > 0 ? line.slice(shared) : line.replace(/^ /, "")));
}
