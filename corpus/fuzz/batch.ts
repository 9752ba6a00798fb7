// One generated program: written from a seed, run both ways, and judged line by line.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { memoryConsole } from "../../core/runtime/console.js";
import { compileWithGnuCobol, runWithGnuCobol } from "../harness/gnucobol.js";
import { runCobol } from "../testing.js";
import type { Departure } from "./departures.js";
import { generate } from "./dice.js";
import { lineMark, programOf, Snippet, storageMark, type Check } from "./snippet.js";
import { arithmetic } from "./topics/arithmetic.js";
import { comparison } from "./topics/comparison.js";
import { editing } from "./topics/editing.js";
import { files } from "./topics/files.js";
import { groups } from "./topics/groups.js";
import { inspect } from "./topics/inspect.js";
import { move } from "./topics/move.js";
import { string } from "./topics/string.js";
import { unstring } from "./topics/unstring.js";

const writers = { move, groups, editing, arithmetic, comparison, inspect, string, unstring, files };

export type Topic = keyof typeof writers;

export const topics = Object.keys(writers) as Topic[];

export interface Batch {
  topic: Topic;
  seed: number;
  /** At least so many. */
  statements: number;
  /** Without GnuCOBOL, the runtime is compared with the model alone. */
  gnucobol: boolean;
}

/** A statement on which the three disagree, and no known departure says why. */
export interface Finding {
  statement: string;
  /** Its place among the lines that the program prints, from 0. */
  index: number;
  ours?: string;
  gnucobol?: string;
  model: string;
  /** A whole program that shows it. */
  program: string;
}

export interface Verdict {
  statements: number;
  /** For each statement on which GnuCOBOL alone differs, the reason. */
  explained: Departure[];
  findings: Finding[];
}

const seconds = 60;

export async function runBatch(batch: Batch): Promise<Verdict> {
  const snippets = snippetsOf(batch);
  const source = programOf(snippets);
  const ours = linesOf(await outputAsTypeScript(source));
  return judge(snippets, ours, batch.gnucobol ? linesOf(outputOfGnuCobol(source)) : undefined);
}

export function snippetsOf({ topic, seed, statements }: Omit<Batch, "gnucobol">): Snippet[] {
  return generate(seed, (dice) => {
    const snippets: Snippet[] = [];
    for (let count = 0; count < statements;) {
      const snippet = new Snippet(dice, snippets.length + 1);
      writers[topic](snippet);
      snippets.push(snippet);
      count += snippet.checks.length;
    }
    return snippets;
  });
}

/**
 * Our line must be the model's. GnuCOBOL's must be ours, storage included, unless the statement is
 * of a kind that it is known to get wrong, or works on what such a statement left behind.
 */
export function judge(snippets: Snippet[], ours: string[], theirs: string[] = ours): Verdict {
  const verdict: Verdict = { statements: 0, explained: [], findings: [] };
  for (const snippet of snippets) {
    const first = verdict.statements;
    verdict.statements += snippet.checks.length;
    let departed: Departure | undefined;
    for (const [index, check] of snippet.checks.entries()) {
      const [our, their] = [ours.at(first + index), theirs.at(first + index)];
      if (our !== their) departed ??= check.departures.at(0);
      if (!followsModel(check, our) || their === undefined || (our !== their && !departed)) {
        const [statement, model, program] = [check.code, check.expected, programOf([snippet])];
        verdict.findings.push({ statement, index, ours: our, gnucobol: their, model, program });
        break;
      }
      if (our !== their && departed) verdict.explained.push(departed);
    }
  }
  return verdict;
}

function followsModel({ expected }: Check, line: string | undefined): boolean {
  return line?.startsWith(expected + storageMark) ?? false;
}

function linesOf(output: string): string[] {
  return output
    .split(lineMark)
    .slice(1)
    .map((line) => line.replace(/\n$/, ""));
}

async function outputAsTypeScript(source: string): Promise<string> {
  // The usual console would show bytes that happen to be UTF-8 as the letters that they spell.
  let output = "";
  const console = { ...memoryConsole(), write: (text: string): void => void (output += text) };
  const { stderr, exitCode } = await runCobol(source, { format: "free", seconds, console });
  if (exitCode !== 0) throw new Error(withLines(stderr, source));
  return output;
}

export function outputOfGnuCobol(source: string): string {
  const buildFolder = mkdtempSync(join(tmpdir(), "cobol-fuzz-"));
  try {
    const workFolder = join(buildFolder, "work");
    mkdirSync(workFolder);
    writeFileSync(join(buildFolder, "main.cob"), source);
    const refusal = compileWithGnuCobol(["main.cob"], ["-free", "-std=cobol85"], buildFolder);
    if (refusal !== undefined) throw new Error(`cobc: ${withLines(refusal, source)}`);
    const run = runWithGnuCobol("FUZZ", { buildFolder, workFolder, seconds });
    // If it stops early, the statements that it never showed are findings.
    return Buffer.from(run.stdout).toString("latin1");
  } finally {
    rmSync(buildFolder, { recursive: true, force: true });
  }
}

/** The first messages, each with the generated line that it is about. */
function withLines(messages: string, source: string): string {
  const lines = source.split("\n");
  const first = messages.split("\n").slice(0, 6).join("\n");
  return first.replace(/main\.cob:(\d+).*/g, (message, line) => `${message}\n  ${lines[line - 1]}`);
}
