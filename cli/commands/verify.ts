import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { z } from "zod";
import { limitSchema } from "../../corpus/harness/case.js";
import { messageOf, UsageError } from "../../corpus/errors.js";
import { toJUnit, verify } from "../../corpus/index.js";
import type { WayName } from "../../corpus/index.js";
import { readJsonFile } from "../../corpus/disk/json-file.js";
import { Progress } from "../output/reporter.js";
import { describeCase, describeCoverage, describeTotals } from "./verify-report.js";

export interface VerifyFlags {
  ways?: WayName[];
  filter?: string;
  jobs?: number;
  timeout?: number;
  clock?: string;
  update?: boolean;
  coverage?: boolean;
  limits?: string;
  keep?: string;
  json?: boolean;
  junit?: string;
  quiet?: boolean;
  maxLines: number;
}

const limitsSchema = z.strictObject({
  version: z.literal(1),
  cases: z.record(z.string(), limitSchema),
});

export async function verifyCommand(paths: string[], flags: VerifyFlags): Promise<void> {
  const progress = new Progress();
  const verification = await verify(paths, {
    ...flags,
    seconds: flags.timeout,
    filter: patternOf(flags.filter),
    limits: flags.limits === undefined ? {} : readJsonFile(flags.limits, limitsSchema).cases,
    onCase(result, done, total) {
      progress.clear();
      const shown = !flags.json && (!flags.quiet || result.status !== "passed");
      if (shown) console.log(describeCase(result, flags.maxLines));
      if (done < total) progress.show(done, total, result.name);
    },
  });
  if (flags.json) {
    console.log(JSON.stringify(verification, undefined, 2));
  } else {
    if (verification.coverage) console.log(describeCoverage(verification.coverage));
    console.log(describeTotals(verification));
  }
  if (flags.junit !== undefined) {
    mkdirSync(dirname(flags.junit), { recursive: true });
    writeFileSync(flags.junit, toJUnit(verification));
  }
  // Where nothing ran, nothing was shown to be equivalent.
  process.exitCode = verification.failed > 0 || verification.passed === 0 ? 1 : 0;
}

function patternOf(filter: string | undefined): RegExp | undefined {
  try {
    return filter === undefined ? undefined : new RegExp(filter, "i");
  } catch (thrown) {
    throw new UsageError(`--filter: ${messageOf(thrown)}`);
  }
}
