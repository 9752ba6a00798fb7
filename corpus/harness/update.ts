import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { readCaseSettings, type Case } from "./case.js";
import { compareWithExpected, stdoutName, unexpectedFiles, type Finished } from "./compare.js";
import { fileNamesIn } from "../disk/folders.js";
import type { Store } from "../ways/way.js";

const recordedBasis = "recorded from the TypeScript by cobol-verify --update";

/** Makes the case expect what the run did, and says what changed. What agrees is left as it is. */
export function recordExpectations(subject: Case, expected: Store, actual: Finished): string[] {
  const differing = compareWithExpected(subject, expected, actual).map((each) => each.subject);
  const known = fileNamesIn(expected.folder);
  const changes: string[] = [];
  const record = (name: string, content: Uint8Array): void => {
    const path = join(expected.folder, name);
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, content);
    changes.push(`expected/${name}`);
  };

  const outdated = known.filter((name) => differing.includes(`file ${name}`));
  for (const name of [...outdated, ...unexpectedFiles(subject, expected, actual)]) {
    if (fs.existsSync(join(actual.folder, name))) {
      record(name, fs.readFileSync(join(actual.folder, name)));
    } else {
      fs.rmSync(join(expected.folder, name));
      changes.push(`that ${name} is not written`);
    }
  }
  if (!known.includes(stdoutName) || differing.includes("standard output")) {
    record(stdoutName, actual.outcome.stdout);
  }
  const exitCode = actual.outcome.exitCode & 0xff;
  if (differing.includes("exit status")) changes.push(`exit status ${exitCode}`);

  if (changes.length > 0) {
    const basis = known.length > 0 ? mixedBasis(subject.basis) : recordedBasis;
    const changed = { basis, exitCode: exitCode || undefined, complete: true };
    const settings = { ...readCaseSettings(subject.folder), ...changed };
    const text = `${JSON.stringify(settings, undefined, 2)}\n`;
    fs.writeFileSync(join(subject.folder, "case.json"), text);
    Object.assign(subject, changed);
  }
  return changes;
}

/** The case must no longer claim that all its results come from the old machine. */
function mixedBasis(basis: string): string {
  return basis.includes(recordedBasis) ? basis : `${basis}; in part ${recordedBasis}`;
}
