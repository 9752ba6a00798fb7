import type { Position } from "../../diagnostics/diagnostic.js";
import type { LineFormat, SourceLine } from "./formats.js";
import { indentOf } from "./lines.js";
import { LogicalLine } from "./logical-line.js";
import * as messages from "../messages.js";
import type { SourceState, Stage } from "../scanning/piece.js";
import type { Directives } from "../rules.js";
import { Scanner } from "../scanning/scanner.js";

/** Sorts the lines of one file by kind, and hands program text to the scanner. */
export class LineReader {
  private readonly scanner: Scanner;
  private pending: LogicalLine | undefined;
  /** Comment and debugging lines wait, since a continuation line may yet follow them. */
  private waiting: SourceLine[] = [];

  constructor(
    private readonly state: SourceState,
    private readonly next: Stage,
    private readonly directives: Directives,
    private readonly format: (at: Position) => LineFormat,
  ) {
    this.scanner = new Scanner(state, next);
  }

  take(raw: SourceLine): void {
    if (raw.kind === "directive" || (raw.kind === "code" && indentOf(raw.text) >= 0)) this.flush();
    if (raw.kind === "directive") return this.directives.apply(raw);
    const line = this.directives.filter ? this.directives.filter(raw) : raw;
    if (line === undefined) return;
    if (line.kind === "comment" || (line.kind === "debugging" && !this.state.debugging)) {
      this.waiting.push(line);
    } else if (line.kind === "invalid") this.takeInvalid(line);
    else if (indentOf(line.text) >= 0) this.takeText(line);
  }

  flush(): void {
    const { pending, waiting } = this;
    this.pending = undefined;
    if (waiting.length > 0) this.waiting = [];
    if (pending) this.scan(pending);
    for (const line of waiting) {
      if (line.kind === "comment") this.comment(line.text);
      else if (this.state.debugging) this.scan(this.logical(line));
      else this.scanDormant(line);
    }
  }

  end(): void {
    this.flush();
    this.scanner.end();
  }

  private takeText(line: SourceLine): void {
    const continues = line.kind === "continuation";
    const hadPending = this.pending !== undefined;
    if (continues && this.pending?.continueWith(line)) return;
    this.flush();
    if (this.scanner.continuesEntry(line)) return this.comment(` ${line.text.trim()}`);
    if (continues && !hadPending) this.state.report(messages.nothingToContinue(line.at));
    this.pending = this.logical(line);
  }

  private takeInvalid(line: SourceLine): void {
    this.flush();
    const at = { ...line.at, column: line.column - 1 };
    this.state.report(messages.badIndicator(at, line.indicator));
  }

  private scan(line: LogicalLine): void {
    for (const comment of line.comments) this.comment(comment);
    if (line.paddedLiteral) this.state.report(messages.paddedLiteral(line.paddedLiteral.at));
    this.scanner.scan(line);
  }

  /** It need not be COBOL, so it can neither raise a message nor change how the rest is read. */
  private scanDormant(line: SourceLine): void {
    this.comment(line.indicator + line.text);
    const quiet = { ...this.state, report: (): void => undefined };
    new Scanner(quiet, {
      push: (piece) => {
        if (piece.kind !== "comment") this.next.push({ ...piece, dormant: true });
      },
    }).scan(this.logical(line));
  }

  private logical(line: SourceLine): LogicalLine {
    return new LogicalLine(line, this.format(line.at), this.state.rules.quotes);
  }

  private comment(text: string): void {
    this.next.push({ kind: "comment", text: text.trimEnd() });
  }
}
