import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { FileModel } from "../../core/analysis/model.js";
import { descendants } from "../../core/analysis/records.js";
import type { Case } from "./case.js";
import { compareText } from "./compare-text.js";
import { messageOf } from "../errors.js";
import { fileNamesIn } from "../disk/folders.js";
import { compareRecords } from "../records/compare.js";
import { holdsText } from "../records/converted-files.js";
import type { Difference } from "./results.js";
import type { Outcome, Store } from "../ways/way.js";

/** A way that ran to its end. */
export interface Finished extends Store {
  outcome: Outcome;
}

export const stdoutName = "stdout.txt";

/** Where a way departs from the results that the case holds. */
export function compareWithExpected(
  subject: Case,
  expected: Store,
  actual: Finished,
): Difference[] {
  const files = fileNamesIn(expected.folder).flatMap((name) => {
    if (name !== stdoutName) return compareFile(name, expected, actual, subject);
    const content = readFileSync(join(expected.folder, name));
    return compareOutput(expected.label, content, actual, subject);
  });
  const strays = subject.complete ? unexpectedFiles(subject, expected, actual) : [];
  const detail = `${actual.label} writes it, but the case expects no such file`;
  return [
    ...exitStatus(subject.exitCode ?? 0, actual.outcome),
    ...files,
    ...strays.map((name) => ({ subject: `file ${name}`, detail })),
  ];
}

/** The files that a way made, or changed from the case's input, and that the case does not hold. */
export function unexpectedFiles(subject: Case, expected: Store, actual: Store): string[] {
  const covered = new Set(fileNamesIn(expected.folder));
  const input = { ...expected, folder: join(subject.folder, "input") };
  return filesLeftBy(actual).filter(
    (name) =>
      !covered.has(name) &&
      !actual.isTemporary?.(name) &&
      compareFile(name, input, actual, subject).length > 0,
  );
}

/** What a way did that nothing from the old machine vouches for. */
export function uncheckedResults(subject: Case, expected: Store, actual: Finished): string[] {
  const printed = actual.outcome.stdout.length > 0;
  const files = subject.complete ? [] : unexpectedFiles(subject, expected, actual);
  return [
    ...(printed && !existsSync(join(expected.folder, stdoutName)) ? ["standard output"] : []),
    ...files.map((name) => `file ${name}`),
  ];
}

/** Where two ways differ in what the case has no expectation for. */
export function compareWays(
  subject: Case,
  expected: Store,
  first: Finished,
  other: Finished,
): Difference[] {
  const covered = new Set(fileNamesIn(expected.folder));
  const kept = filesLeftBy(other).filter((name) => !other.isTemporary?.(name));
  const names = [...new Set([...filesLeftBy(first), ...kept])].sort();
  return [
    ...(covered.has(stdoutName)
      ? []
      : compareOutput(first.label, first.outcome.stdout, other, subject)),
    ...names
      .filter((name) => !covered.has(name) && !other.unreliable?.includes(name))
      .flatMap((name) => compareFile(name, first, other, subject)),
  ];
}

/** Without what stands beside an indexed file: LMDB's lock table, and GnuCOBOL's other keys. */
function filesLeftBy(store: Store): string[] {
  return fileNamesIn(store.folder).filter((name) => {
    const owner = /^(.*)(?:-lock|\.\d+)$/.exec(name)?.[1];
    return (
      !owner ||
      store.describe(name) ||
      !["indexed", "relative"].includes(store.describe(owner)?.control.organization ?? "")
    );
  });
}

function compareFile(name: string, left: Store, right: Store, rules: Case): Difference[] {
  const subject = `file ${name}`;
  const [lacking, other] = existsSync(join(left.folder, name)) ? [right, left] : [left, right];
  if (!existsSync(join(lacking.folder, name))) {
    return [{ subject, detail: `${other.label} has it, but ${lacking.label} does not` }];
  }
  const [a, b] = [left, right].map(({ label, folder }) => ({
    label,
    content: readFileSync(join(folder, name)),
  }));
  if (a.content.equals(b.content)) return [];
  const described = left.describe(name);
  if (described === undefined || holdsText(described))
    return found(subject, compareText(a, b, rules));
  if (mayBeLines(described) && compareText(a, b, rules) === undefined) return [];
  try {
    return found(subject, compareRecords(dataOf(name, left), dataOf(name, right)));
  } catch (thrown) {
    return found(subject, messageOf(thrown));
  }
}

function dataOf(name: string, store: Store): Parameters<typeof compareRecords>[0] {
  try {
    const file = store.describe(name);
    if (file === undefined) throw new Error("no program describes it");
    return { label: store.label, content: { file, records: store.read(name, file) } };
  } catch (thrown) {
    throw new Error(`that of ${store.label} cannot be read as records: ${messageOf(thrown)}`);
  }
}

/** Records of characters alone may hold their own line ends, and then the rules for text apply. */
function mayBeLines({ control, records, program }: FileModel): boolean {
  const items = records.flatMap((record) => descendants(record));
  return (
    control.organization === "sequential" &&
    program.traits.machine.charset === "ascii" &&
    items.every(({ children, format }) => children.length > 0 || format.kind === "characters")
  );
}

function compareOutput(
  label: string,
  content: Uint8Array,
  actual: Finished,
  rules: Case,
): Difference[] {
  const left = { label, content: asUtf8(content) };
  const right = { label: actual.label, content: asUtf8(actual.outcome.stdout) };
  return found("standard output", compareText(left, right, rules));
}

/** Our console writes UTF-8, where an old one wrote a byte for each letter. */
function asUtf8(content: Uint8Array): Uint8Array {
  return isUtf8(content) ? content : Buffer.from(Buffer.from(content).toString("latin1"));
}

function exitStatus(expected: number, { exitCode, stderr }: Outcome): Difference[] {
  // A process's status is one byte, whatever the program returned.
  if ((exitCode & 0xff) === expected) return [];
  const lastWords = stderr.trimEnd().split("\n").slice(-8).join("\n");
  return found("exit status", `expected ${expected}, got ${exitCode}\n${lastWords}`.trim());
}

function found(subject: string, detail: string | undefined): Difference[] {
  return detail === undefined ? [] : [{ subject, detail }];
}
