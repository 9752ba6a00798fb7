// Tests as lines of data: a small program, and what its user must get.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { program, runCobol } from "./testing.js";
import type { ProgramParts, RunOptions, RunResult } from "./testing.js";

export interface Row extends Partial<ProgramParts> {
  about: string;
  /** Text that stands before the Identification Division. */
  before?: string;
  /** Further programs, by their parts, or files as they are. */
  others?: Record<string, string | ProgramParts>;
  options?: RunOptions;
  /** The lines of standard output, joined by `|`, without their trailing spaces. */
  shows?: string;
  stderr?: string;
  /** The files that the run leaves, each with one character a byte. */
  leaves?: Record<string, string>;
  /** A part of the error of the conversion, or of the fault of the run. */
  fails?: string;
  /** A part of a warning. */
  warns?: string;
}

/** Declares a test for each row. */
export function testRows(dialect: string, rows: Row[]): void {
  for (const row of rows) {
    test(row.about, async () => {
      const main = row.name ?? "MAIN";
      check(row, await runCobol(sourcesOf(row), { dialect, main, ...row.options }));
    });
  }
}

export function sourcesOf(row: Row): Record<string, string> {
  const before = row.before ? `${row.before.replace(/^/gm, "       ")}\n` : "";
  const others = Object.entries(row.others ?? {}).map(([name, other]) => [
    name,
    typeof other === "string" ? other : folded(program(other)),
  ]);
  const main = folded(before + program({ procedure: "STOP RUN.", ...row }));
  return { "main.cob": main, ...Object.fromEntries(others) };
}

/** Breaks lines at spaces outside literals, so that each ends before column 73. */
function folded(source: string): string {
  const fold = (line: string): string => {
    const lines = ["      "];
    for (const word of line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []) {
      if (lines[lines.length - 1].length + word.length >= 72) lines.push("          ");
      lines[lines.length - 1] += ` ${word}`;
    }
    return lines.join("\n");
  };
  return source.replace(/^ {7}.*$/gm, fold);
}

function check(row: Row, { stdout, stderr, exitCode, files, diagnostics }: RunResult): void {
  const { shows, leaves, fails, warns } = row;
  const expectations = [shows, row.stderr, leaves, fails, warns];
  assert.ok(
    expectations.some((expected) => expected !== undefined),
    "the row expects nothing",
  );
  if (fails === undefined) assert.is(exitCode, 0, stderr);
  else assert.ok(exitCode !== 0 && stderr.includes(fails), `status ${exitCode}: ${stderr}`);
  if (shows !== undefined) assert.is(stdout.replace(/ *\n$/, "").replace(/ *\n/g, "|"), shows);
  if (row.stderr !== undefined) assert.is(stderr, row.stderr);
  if (leaves) assert.equal(files, leaves);
  const warnings = diagnostics.map(({ message }) => message).join("\n");
  if (warns !== undefined) assert.match(warnings, warns);
}
