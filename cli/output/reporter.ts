import type { Diagnostic } from "../../core/diagnostics/diagnostic.js";
import { renderDiagnostic } from "../../core/diagnostics/render.js";
import { sourceTexts } from "../../corpus/disk/sources.js";
import type { Source } from "../../corpus/disk/sources.js";

/** A line on a terminal that is rewritten in place. Anywhere else it shows nothing. */
export class Progress {
  private shown = false;

  show(done: number, total: number, label: string): void {
    if (!process.stderr.isTTY) return;
    const line = `[${done}/${total}] ${label.replace(/\p{Cc}/gu, "?")}`;
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\u001b[K`);
    this.shown = true;
  }

  clear(): void {
    if (this.shown) process.stderr.write("\r\u001b[K");
    this.shown = false;
  }
}

/** Prints messages on standard error as they come, or only keeps them for `--json`. */
export class Reporter {
  readonly progress = new Progress();
  readonly diagnostics: Diagnostic[] = [];
  private readonly textOf: (path: string) => string | undefined;

  constructor(
    sources: readonly Source[],
    private readonly silent = false,
  ) {
    const encodings = new Map(sources.map(({ path, encoding }) => [path, encoding]));
    this.textOf = sourceTexts((path) => encodings.get(path) ?? sources[0]?.encoding);
  }

  add(diagnostics: readonly Diagnostic[]): void {
    const color = process.stderr.isTTY && process.stderr.hasColors();
    for (const diagnostic of diagnostics) {
      this.diagnostics.push(diagnostic);
      this.say(renderDiagnostic(diagnostic, { textOf: this.textOf, color }));
    }
  }

  say(text: string): void {
    this.progress.clear();
    if (!this.silent) process.stderr.write(`${text}\n`);
  }

  count(severity: Diagnostic["severity"]): number {
    return this.diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
  }
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** With commas, and without the time that it takes to load a locale. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
