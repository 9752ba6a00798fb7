// Verifies one case. It runs in a worker thread.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { basename, join } from "node:path";
import { hasErrors } from "../../core/diagnostics/diagnostic.js";
import type { Diagnostic } from "../../core/diagnostics/diagnostic.js";
import { dialectNamed } from "../../dialects/index.js";
import { readCase } from "./case.js";
import type { Case, GnuCobolLimit } from "./case.js";
import { uncheckedResults } from "./compare.js";
import { instrument } from "./coverage.js";
import { InputError, UsageError } from "../errors.js";
import { hasGnuCobol } from "./gnucobol.js";
import type { CaseResult, CoveragePoint, Difference, Skip, WayName, WayResult } from "./results.js";
import { Runnable } from "../runnable.js";
import { describeErrors, parseAllFromDisk } from "../disk/sources.js";
import { recordExpectations } from "./update.js";
import { runOriginal } from "../ways/gnucobol.js";
import { runNormalized } from "../ways/normalized.js";
import { startTrials } from "../ways/trials.js";
import { runAsTypeScript } from "../ways/typescript.js";
import type { Attempt, Trial } from "../ways/way.js";

export interface CaseTask {
  folder: string;
  scratch: string;
  ways: readonly WayName[];
  seconds: number;
  clock?: string;
  update?: boolean;
  coverage?: boolean;
  keep?: string;
  limit?: GnuCobolLimit;
}

export interface CaseReport {
  result: CaseResult;
  /** For each source, with a key that is the same wherever that source is. */
  coverage: { key: string; points: CoveragePoint[] }[];
}

type Run = Pick<CaseResult, "ways" | "updated" | "unchecked"> &
  Partial<Pick<CaseReport, "coverage">>;

export async function verifyCase(task: CaseTask): Promise<CaseReport> {
  const name = task.folder;
  const scratch = fs.mkdtempSync(join(task.scratch, "case-"));
  try {
    const subject = { clock: task.clock, gnucobolLimit: task.limit, ...readCase(name) };
    const { coverage = [], ...run } = await runWays(subject, task, scratch);
    const status = (["failed", "passed"] as const).find((one) =>
      run.ways.some((way) => way.status === one),
    );
    return { result: { name, status: status ?? "skipped", ...run }, coverage };
  } catch (thrown) {
    if (!(thrown instanceof InputError || thrown instanceof UsageError)) throw thrown;
    return { result: { name, status: "failed", ways: [], problem: thrown.message }, coverage: [] };
  } finally {
    if (task.keep !== undefined) {
      const kept = join(task.keep, `${basename(name)}-${basename(scratch).slice(5)}`);
      fs.cpSync(scratch, kept, { recursive: true });
    }
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

async function runWays(subject: Case, task: CaseTask, scratch: string): Promise<Run> {
  const started = performance.now();
  const parsed = await parseAllFromDisk(subject.sources);
  const runnable = new Runnable(parsed);
  if (subject.error || hasErrors(runnable.diagnostics)) {
    const detail = conversionProblem(subject, runnable.diagnostics);
    return {
      ways: [judged("typescript", detail ? [{ subject: "conversion", detail }] : [], started)],
    };
  }
  const { first, sound, expected, trial, differencesOf } = await startTrials(
    runnable,
    { subject, parsed, seconds: task.seconds },
    scratch,
  );
  const updated = task.update && sound ? recordExpectations(subject, expected, sound) : undefined;
  const judge = (way: WayName, attempt: Attempt, since: number): WayResult => {
    if ("skip" in attempt) return { ...judged(way, [], since), status: "skipped", ...attempt };
    return judged(way, differencesOf(attempt), since);
  };

  const ways = task.ways.includes("typescript") ? [judge("typescript", first, started)] : [];
  for (const [way, run] of await gnuCobolWays(subject)) {
    if (!task.ways.includes(way)) continue;
    const since = performance.now();
    const skip = reasonToSkip(way, subject);
    ways.push(judge(way, skip ? { skip } : await run(trial(way)), since));
  }
  const unchecked = sound ? uncheckedResults(subject, expected, sound) : [];
  const coverage = task.coverage ? await measureCoverage(trial("coverage")) : [];
  return { ways, updated, unchecked, coverage };
}

type Way = [WayName, (trial: Trial) => Attempt | Promise<Attempt>];

/** The original is a way only where GnuCOBOL takes the dialect. It knows no house rules. */
async function gnuCobolWays(subject: Case): Promise<Way[]> {
  const dialect = await dialectNamed(subject.dialect);
  const std = subject.gnucobolStd ?? (subject.house ? undefined : dialect.gnucobolStd);
  const original: Way[] = std ? [["original", (trial) => runOriginal(trial, dialect, std)]] : [];
  return [["normalized", runNormalized], ...original];
}

function reasonToSkip(way: WayName, { gnucobolLimit: limit }: Case): Skip | undefined {
  const detail = typeof limit === "object" ? limit[way === "original" ? way : "normalized"] : limit;
  if (detail !== undefined) return { cause: "a known limit of GnuCOBOL", detail };
  return hasGnuCobol()
    ? undefined
    : { cause: "GnuCOBOL is missing", detail: "cobc is not on PATH" };
}

function conversionProblem({ error }: Case, diagnostics: Diagnostic[]): string | undefined {
  if (error === undefined) return describeErrors(diagnostics);
  const matches = ({ severity, at, message, hint = "" }: Diagnostic): boolean =>
    severity === "error" &&
    at.line === error.line &&
    `${message} ${hint}`.toUpperCase().includes(error.mentions.toUpperCase());
  if (diagnostics.some(matches)) return undefined;
  const got = hasErrors(diagnostics) ? `got\n${describeErrors(diagnostics)}` : "it converted";
  return `expected an error in line ${error.line} that mentions ${error.mentions}, but ${got}`;
}

function judged(way: WayName, differences: Difference[], started: number): WayResult {
  const seconds = Math.round(performance.now() - started) / 1000;
  return { way, status: differences.length > 0 ? "failed" : "passed", differences, seconds };
}

async function measureCoverage(trial: Trial): Promise<CaseReport["coverage"]> {
  const { parsed, ports, points } = instrument(trial.parsed);
  const runnable = new Runnable(parsed);
  if (hasErrors(runnable.diagnostics)) {
    throw new InputError(`coverage cannot be measured:\n${describeErrors(runnable.diagnostics)}`);
  }
  await runAsTypeScript(runnable, trial, ports);
  return parsed.map(({ file, unit }, index) => {
    const hash = createHash("sha256").update(JSON.stringify(points[index].map(({ line }) => line)));
    const copybooks = unit?.copies.map((copy) => copy.file) ?? [];
    for (const path of [file, ...copybooks]) hash.update(fs.readFileSync(path));
    return { key: hash.digest("hex"), points: points[index] };
  });
}
