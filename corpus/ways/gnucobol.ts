import { mkdirSync, renameSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { formatOf } from "../../core/source/index.js";
import type { SourceFormat } from "../../core/source/index.js";
import type { Dialect } from "../../dialects/index.js";
import type { Parsed } from "../../index.js";
import { messageOf } from "../errors.js";
import { fileNamesIn } from "../disk/folders.js";
import { compileWithGnuCobol, runWithGnuCobol } from "../harness/gnucobol.js";
import { fileFinder, holdsText } from "../records/converted-files.js";
import { readGnuCobolFile, writeGnuCobolFile } from "../records/gnucobol-files.js";
import { translateRecords } from "../records/translate.js";
import type { WayName } from "../harness/results.js";
import { readSourceFile } from "../disk/sources.js";
import { legacyStore } from "./typescript.js";
import type { Attempt, Trial } from "./way.js";

/** Sources for GnuCOBOL, and the same as we read them, for the layouts of their files. */
export interface Compilation {
  way: WayName;
  paths: string[];
  flags: string[];
  parsed: Parsed[];
  /** The new name of each file that these sources know by another. */
  renamed?: ReadonlyMap<string, string>;
}

const formatFlags: Record<SourceFormat, string[]> = {
  fixed: ["-fixed"],
  variable: ["-fixed", "-ftext-column=255"],
  free: ["-free"],
  terminal: ["-free"],
};

/** `std` is the name under which GnuCOBOL knows the dialect. */
export function runOriginal(trial: Trial, dialect: Dialect, std: string): Attempt {
  const { subject, parsed } = trial;
  const paths = subject.sources.map(({ path }) => resolve(path));
  const format =
    subject.format ?? formatOf(readSourceFile(paths[0]), dialect.source, subject.encoding);
  const copybooks = parsed.flatMap(
    ({ unit }) => unit?.copies.map(({ file }) => resolve(file)) ?? [],
  );
  const folders = new Set([resolve(subject.folder, "src"), ...copybooks.map(dirname)]);
  const flags = [
    `-std=${std}`,
    ...formatFlags[format],
    ...[...folders].flatMap((path) => ["-I", path]),
  ];
  return runCompiled({ way: "original", paths, flags, parsed }, trial);
}

export function runCompiled(
  { way, paths, flags, parsed, renamed = new Map() }: Compilation,
  trial: Trial,
): Attempt {
  const { subject, steps, buildFolder, workFolder, uses } = trial;
  const refusal = compileWithGnuCobol(paths, flags, buildFolder);
  if (refusal !== undefined) return { failure: { subject: "cobc", detail: refusal } };

  const find = fileFinder(parsed);
  const describe: Trial["describe"] = (name, when) => {
    const use = uses.of(name, when);
    return use && find(use);
  };
  for (const name of fileNamesIn(workFolder)) {
    try {
      translateInput(name, trial, describe);
    } catch (thrown) {
      return { failure: { subject: `input ${name}`, detail: messageOf(thrown) } };
    }
  }

  for (const [before, after] of renamed) renameIn(workFolder, before, after);
  const outputs: Uint8Array[] = [];
  let [stderr, exitCode] = ["", 0];
  for (const [index, step] of steps.entries()) {
    const ending = runWithGnuCobol(step, { ...subject, ...trial });
    outputs.push(ending.stdout);
    stderr += ending.stderr;
    exitCode = ending.exitCode;
    const faulted =
      index < steps.length - 1 && exitCode !== 0 && /^libcob: .*error/m.test(ending.stderr);
    if (ending.failure !== undefined || faulted) {
      return { failure: { subject: `step ${step}`, detail: ending.failure ?? ending.stderr } };
    }
  }
  for (const [before, after] of renamed) renameIn(workFolder, after, before);
  const limit = subject.gnucobolLimit;
  return {
    label: way,
    folder: workFolder,
    unreliable: typeof limit === "object" ? Object.keys(limit.files ?? {}) : [],
    outcome: { stdout: Buffer.concat(outputs), stderr, exitCode },
    describe: (name) => describe(name, "after"),
    read: (name, file) => readGnuCobolFile(file, join(workFolder, name), buildFolder),
  };
}

/** The case's data files are the old machine's, and GnuCOBOL needs them in its own form. */
function translateInput(name: string, trial: Trial, describe: Trial["describe"]): void {
  const input = legacyStore("input", trial.workFolder, trial, "before");
  const [file, target] = [input.describe(name), describe(name, "before")];
  if (!file || !target || holdsText(file) || holdsText(target)) return;
  const records = translateRecords({ file, records: input.read(name, file) }, target);
  writeGnuCobolFile(target, join(trial.workFolder, name), records, trial.buildFolder);
}

/** With what stands beside an indexed file: GnuCOBOL's alternate keys, or LMDB's lock table. */
export function renameIn(folder: string, from: string, to: string): void {
  for (const name of fileNamesIn(folder)) {
    const ending = name.slice(from.length);
    if (!name.startsWith(from) || !/^(\.\d+|-lock)?$/.test(ending)) continue;
    mkdirSync(dirname(join(folder, to)), { recursive: true });
    renameSync(join(folder, name), join(folder, to + ending));
  }
}
