import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { clockSchema, findCases } from "./case.js";
import type { GnuCobolLimit } from "./case.js";
import type { CaseReport, CaseTask } from "./case-tasks.js";
import { CoverageTotals } from "./coverage.js";
import { messageOf, UsageError } from "../errors.js";
import { allCores, openPool } from "../pool.js";
import { wayNames } from "./results.js";
import type { CaseResult, Verification, WayName } from "./results.js";

export interface VerifyOptions {
  /** All three unless given. */
  ways?: readonly WayName[];
  /** Only the cases whose path matches. */
  filter?: RegExp;
  jobs?: number;
  /** The time allowed for each step of each way. */
  seconds?: number;
  /** A local date and time for the cases that fix none of their own. */
  clock?: string;
  /** Records what the TypeScript does as the expected results. */
  update?: boolean;
  coverage?: boolean;
  /** Known limits of GnuCOBOL for cases that cannot be edited, by the end of their path. */
  limits?: Readonly<Record<string, GnuCobolLimit>>;
  /** A folder in which to leave what each way built and wrote. */
  keep?: string;
  /** Called as each case ends. */
  onCase?: (result: CaseResult, done: number, total: number) => void;
}

const defaultSeconds = 60;

/** Runs the cases at or under the paths, each in a scratch folder of its own. */
export async function verify(
  paths: readonly string[],
  options: VerifyOptions = {},
): Promise<Verification> {
  const { filter, onCase, ways = wayNames, seconds = defaultSeconds } = options;
  const { clock, update, coverage, keep } = options;
  const badClock = clockSchema.optional().safeParse(clock).error?.issues[0].message;
  if (badClock !== undefined) throw new UsageError(`the clock ${clock} is ${badClock}`);
  const folders = findCases(paths).filter((folder) => !filter || folder.search(filter) >= 0);
  if (folders.length === 0) throw new UsageError(`no case matches ${filter?.source}`);

  const jobs = Math.min(options.jobs ?? allCores, folders.length);
  const pool = await openPool("case-tasks", () => import("./case-tasks.js"), jobs);
  const scratch = mkdtempSync(join(tmpdir(), "cobol-verify-"));
  const reports: CaseReport[] = [];
  const waiting = folders.entries();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const [index, folder] of waiting) {
      const limit = limitOf(folder, options.limits);
      const task: CaseTask = {
        folder,
        scratch,
        ways,
        seconds,
        clock,
        update,
        coverage,
        keep,
        limit,
      };
      reports[index] = await pool
        .run("verifyCase", task)
        .catch((thrown) => crashed(folder, thrown));
      done++;
      onCase?.(reports[index].result, done, folders.length);
    }
  };
  try {
    await Promise.all(Array.from({ length: pool.size }, work));
  } finally {
    await pool.close();
    rmSync(scratch, { recursive: true, force: true });
  }
  return summed(reports, coverage);
}

function limitOf(folder: string, limits: VerifyOptions["limits"] = {}): GnuCobolLimit | undefined {
  return Object.entries(limits).find(([end]) => `/${folder}`.endsWith(`/${end}`))?.[1];
}

function crashed(name: string, thrown: unknown): CaseReport {
  const problem = (thrown instanceof Error && thrown.stack) || messageOf(thrown);
  return { result: { name, status: "failed", ways: [], problem }, coverage: [] };
}

function summed(reports: CaseReport[], withCoverage = false): Verification {
  const cases = reports.map(({ result }) => result);
  const count = (status: CaseResult["status"]): number =>
    cases.filter((result) => result.status === status).length;
  const totals = new CoverageTotals();
  for (const { key, points } of reports.flatMap(({ coverage }) => coverage))
    totals.add(key, points);
  return {
    version: 1,
    passed: count("passed"),
    failed: count("failed"),
    skipped: count("skipped"),
    cases,
    ...(withCoverage ? { coverage: totals.points() } : {}),
  };
}
