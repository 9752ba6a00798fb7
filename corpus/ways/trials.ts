import * as fs from "node:fs";
import { dirname, join } from "node:path";
import type { Parsed } from "../../index.js";
import type { Case } from "../harness/case.js";
import { compareWays, compareWithExpected, type Finished } from "../harness/compare.js";
import { fileNamesIn } from "../disk/folders.js";
import { fileFinder, FileUses } from "../records/converted-files.js";
import type { Difference } from "../harness/results.js";
import { mainProgram, type Runnable } from "../runnable.js";
import { legacyStore, runAsTypeScript } from "./typescript.js";
import type { Attempt, Store, Trial } from "./way.js";

/** A case that has been run as TypeScript, and can now be run and judged in other ways. */
export interface Trials {
  first: Attempt;
  /** The first run, if it came to its end without a fault. */
  sound?: Finished;
  expected: Store;
  /** A fresh place to run the case, in the folder of this name. */
  trial(name: string): Trial;
  /** Where a run departs from the expected results, or from the first run. */
  differencesOf(attempt: Attempt): Difference[];
}

/** The run as TypeScript shows which description each file goes by, so the other ways need it. */
export async function startTrials(
  runnable: Runnable,
  common: Pick<Trial, "subject" | "seconds"> & { parsed: Parsed[] },
  scratch: string,
): Promise<Trials> {
  const { subject, parsed } = common;
  const steps = (subject.steps ?? [undefined]).map(
    (step) => mainProgram(runnable.project, step, "list the steps in case.json").name,
  );
  const uses = new FileUses(scratch);
  const find = fileFinder(parsed);
  const describe: Trial["describe"] = (name, when) => {
    const use = uses.of(name, when);
    return use && find(use);
  };
  const trial = (name: string): Trial => {
    const buildFolder = join(scratch, name);
    const workFolder = withInput(subject, join(buildFolder, "work"));
    return { ...common, steps, buildFolder, workFolder, uses, describe };
  };

  const firstTrial = trial("typescript");
  const first = await runAsTypeScript(runnable, firstTrial);
  uses.refuseStrays(subject.folder);
  const expected = legacyStore("expected", join(subject.folder, "expected"), firstTrial);
  const sound = "outcome" in first && !first.outcome.faulted ? first : undefined;
  const differencesOf = (attempt: Attempt): Difference[] => {
    if ("skip" in attempt) return [];
    if ("failure" in attempt) return [attempt.failure];
    return [
      ...compareWithExpected(subject, expected, attempt),
      ...(sound && attempt !== sound ? compareWays(subject, expected, sound, attempt) : []),
    ];
  };
  return { first, sound, expected, trial, differencesOf };
}

/** A fresh folder with the case's input files, which the programs may change. */
function withInput({ folder }: Case, workFolder: string): string {
  fs.mkdirSync(workFolder, { recursive: true });
  // A COBOL program cannot make the folders that it writes into.
  for (const name of fileNamesIn(join(folder, "expected"))) {
    fs.mkdirSync(dirname(join(workFolder, name)), { recursive: true });
  }
  const input = join(folder, "input");
  if (!fs.existsSync(input)) return workFolder;
  fs.cpSync(input, workFolder, { recursive: true, dereference: true });
  for (const name of fileNamesIn(workFolder)) fs.chmodSync(join(workFolder, name), 0o644);
  return workFolder;
}
