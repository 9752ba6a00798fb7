import { Refusal } from "../../diagnostics/diagnostic.js";
import type { LineFormat, SourceLine } from "./formats.js";
import { limits } from "../limits.js";
import { indentOf, lineEnding } from "./lines.js";
import * as messages from "../messages.js";

/** Where one physical line's text begins in the joined text. */
export interface Segment {
  offset: number;
  line: SourceLine;
  column: number;
}

/** A line of program text with its continuation lines joined on, and `*>` comments taken off. */
export class LogicalLine {
  text = "";
  readonly segments: Segment[] = [];
  readonly comments: string[] = [];
  /** A line whose trailing spaces went into a literal, in a file that seems to pad every line. */
  paddedLiteral: SourceLine | undefined;
  private openQuote: string | undefined;

  constructor(
    first: SourceLine,
    readonly format: LineFormat,
    private readonly quotes: string,
  ) {
    this.append(first, 0);
  }

  /** Gives false, and joins nothing, if a literal is open and the line does not resume it. */
  continueWith(line: SourceLine): boolean {
    const last = this.segments[this.segments.length - 1];
    const { openQuote } = lineEnding(this.text.slice(last.offset), this.quotes, this.openQuote);
    const margin = this.format.rightMargin;
    const start = indentOf(line.text);
    const first = line.text[start];
    const roomLeft = (): number =>
      margin === undefined ? 0 : margin + 1 - last.column - (this.text.length - last.offset);
    if (openQuote !== undefined) {
      if (first !== openQuote) return false;
      if (margin === undefined && this.text.endsWith(" ") && line.text.endsWith(" ")) {
        const goesOn = lineEnding(line.text.slice(start + 1), this.quotes, openQuote).openQuote;
        if (goesOn === undefined) this.paddedLiteral = last.line;
      }
      this.text += " ".repeat(Math.max(0, roomLeft()));
      this.openQuote = openQuote;
      this.append(line, start + 1);
      return true;
    }
    this.text = this.text.trimEnd();
    this.openQuote = undefined;
    const meetsQuote = this.quotes.includes(first) && this.text.endsWith(first);
    // A doubled quote may be split: one half ends the line, the other follows the resuming quote.
    const splitsPair = meetsQuote && roomLeft() === 0 && line.text[start + 1] === first;
    if (meetsQuote && !splitsPair) this.text += " ";
    this.append(line, splitsPair ? start + 1 : start);
    return true;
  }

  private append(line: SourceLine, start: number): void {
    let text = line.text.slice(start);
    if (text.includes("*>")) {
      const { comment } = lineEnding(text, this.quotes, this.openQuote);
      if (comment !== undefined) {
        this.comments.push(text.slice(comment + 2).trimEnd());
        text = text.slice(0, comment);
      }
    }
    this.segments.push({ offset: this.text.length, line, column: line.column + start });
    this.text += text;
    if (this.text.length > limits.lineLength) {
      throw new Refusal(messages.overLimit(line.at, "characters in a line", limits.lineLength));
    }
  }
}
