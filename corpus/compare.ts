import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileNamesIn } from "./case.js";
import type { Case } from "./case.js";
import { compareText } from "./compare-text.js";
import type { Difference, WayName } from "./results.js";
import type { Outcome } from "./ways/way.js";

/** A way that ran to its end. */
export interface Finished {
  way: WayName;
  outcome: Outcome;
  folder: string;
}

export const stdoutName = "stdout.txt";

/** Where a way departs from the results that the case holds. */
export function compareWithExpected(subject: Case, actual: Finished): Difference[] {
  const folder = join(subject.folder, "expected");
  const files = fileNamesIn(folder).flatMap((name) => {
    const left = { label: `expected/${name}`, content: readFileSync(join(folder, name)) };
    if (name === stdoutName) {
      const right = { label: actual.way, content: actual.outcome.stdout };
      return found("standard output", compareText(left, right, subject));
    }
    const path = join(actual.folder, name);
    if (!existsSync(path)) return found(`file ${name}`, "it was not written");
    return found(
      `file ${name}`,
      compareText(left, { label: actual.way, content: readFileSync(path) }, subject),
    );
  });
  return [...exitStatus(subject.exitCode ?? 0, actual.outcome), ...files];
}

function exitStatus(expected: number, { exitCode, stderr }: Outcome): Difference[] {
  // A process's status is one byte, whatever the program returned.
  if ((exitCode & 0xff) === expected) return [];
  const lastWords = stderr.trimEnd().split("\n").slice(-8);
  return found(
    "exit status",
    [`expected ${expected}, got ${exitCode}`, ...lastWords].join("\n").trim(),
  );
}

function found(subject: string, detail: string | undefined): Difference[] {
  return detail === undefined ? [] : [{ subject, detail }];
}
