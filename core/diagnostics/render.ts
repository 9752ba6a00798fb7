import { layOutLine, splitLines } from "../source/lines/lines.js";
import type { Diagnostic, Position, Severity } from "./diagnostic.js";

export interface RenderOptions {
  /** The decoded text of a file, for the code frame. */
  textOf?: (file: string) => string | undefined;
  color?: boolean;
}

const severityColors: Record<Severity, string> = { error: "1;31", warning: "1;33", note: "1;36" };
const frameWidth = 160;

/**
 *     pay.cob:12:20: error: TOTL is not defined [undefined-name]
 *        12 |            ADD 1 TO TOTL.
 *           |                     ^~~~
 *       hint: did you mean TOTAL?
 */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const { severity, code, message, at, hint } = diagnostic;
  const paint = (style: string, text: string): string =>
    options.color ? `\u001b[${style}m${text}\u001b[0m` : text;
  const color = severityColors[severity];
  const heading = `${paint("1", place(at))}: ${paint(color, severity)}: ${printable(message)}`;
  const lines = [`${heading} ${paint("2", `[${code}]`)}`];
  const frame = frameAt(at, options.textOf?.(at.file));
  if (frame) {
    const number = String(at.line).padStart(5);
    lines.push(`${number} | ${frame.text}`);
    lines.push(`${" ".repeat(number.length)} | ${paint(color, frame.marker)}`);
  }
  for (let copy = at.copiedAt; copy; copy = copy.copiedAt) lines.push(`  copied at ${place(copy)}`);
  if (hint !== undefined) lines.push(`  hint: ${printable(hint)}`);
  return lines.join("\n");
}

function place({ file, line, column }: Position): string {
  return `${printable(file)}:${line}:${column}`;
}

/** Messages come file by file, so one split serves many. */
let lastSplit = { text: "", lines: splitLines("") };

function frameAt(at: Position, text?: string): { text: string; marker: string } | undefined {
  if (text === undefined) return undefined;
  if (text !== lastSplit.text) lastSplit = { text, lines: splitLines(text) };
  if (at.line < 1 || at.line > lastSplit.lines.length) return undefined;
  const column = Math.max(0, at.column - 1);
  const start = column < frameWidth ? 0 : column - frameWidth / 2;
  const shown = layOutLine(lastSplit.lines[at.line - 1]).slice(start, start + frameWidth);
  const word = /^("[^"]*"|'[^']*'|[\p{L}\d$_-]+)/u.exec(shown.slice(column - start))?.[0] ?? " ";
  const marker = `${" ".repeat(column - start)}^${"~".repeat(word.length - 1)}`;
  return { text: printable(shown).trimEnd(), marker };
}

/** Source text must not be able to move the cursor or reorder what a terminal shows. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}
