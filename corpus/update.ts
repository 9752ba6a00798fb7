import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { readCaseSettings } from "./case.js";
import type { Case } from "./case.js";
import { compareFile, compareWithExpected, filesLeftBy, stdoutName } from "./compare.js";
import type { Finished } from "./compare.js";
import { fileNamesIn } from "./folders.js";
import type { Store } from "./ways/way.js";

const basis = "recorded from the TypeScript by cobol-verify --update";

/** Makes the case expect what the run did. What already agrees is left as it is. */
export function recordExpectations(subject: Case, expected: Store, actual: Finished): string[] {
  const differing = new Set(
    compareWithExpected(subject, expected, actual).map((each) => each.subject),
  );
  const known = fileNamesIn(expected.folder);
  const input = { ...expected, folder: join(subject.folder, "input") };
  const left = filesLeftBy(actual).filter((name) => name !== stdoutName);
  const recorded: string[] = [];
  const record = (name: string, content: Uint8Array): void => {
    const path = join(expected.folder, name);
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, content);
    recorded.push(`expected/${name}`);
  };

  if (!known.includes(stdoutName) || differing.has("standard output")) {
    record(stdoutName, actual.outcome.stdout);
  }
  for (const name of left) {
    const changed = known.includes(name)
      ? differing.has(`file ${name}`)
      : compareFile(name, input, actual, subject).length > 0;
    if (changed) record(name, fs.readFileSync(join(actual.folder, name)));
  }
  for (const name of known.filter((each) => each !== stdoutName && !left.includes(each))) {
    fs.rmSync(join(expected.folder, name));
    recorded.push(`that ${name} is not written`);
  }
  const exitCode = actual.outcome.exitCode & 0xff || undefined;
  if (differing.has("exit status")) recorded.push(`exit status ${exitCode ?? 0}`);
  if (recorded.length > 0) {
    // The case must no longer claim that all its results come from the old machine.
    const settings = readCaseSettings(subject.folder);
    const kept = known.length > 0 && !settings.basis.includes(basis);
    const mixed = kept
      ? `${settings.basis}; in part ${basis}`
      : known.length > 0
        ? settings.basis
        : basis;
    const text = JSON.stringify({ ...settings, basis: mixed, exitCode }, undefined, 2);
    fs.writeFileSync(join(subject.folder, "case.json"), `${text}\n`);
    subject.exitCode = exitCode;
  }
  return recorded;
}
