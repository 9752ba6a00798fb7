import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { hasErrors } from "../core/diagnostics/diagnostic.js";
import { fileVariables } from "../core/runtime/command-line.js";
import { caseSchema } from "../corpus/case.js";
import { stdoutName } from "../corpus/compare.js";
import { InputError, UsageError } from "../corpus/errors.js";
import { fileNamesIn, isInside, kindOf } from "../corpus/folders.js";
import { mainProgram } from "../corpus/runnable.js";
import { parseAllFromDisk } from "../corpus/sources.js";
import type { Source } from "../corpus/sources.js";
import { Project } from "../emit/typescript/project/project.js";
import type { SourceFlags } from "./command.js";
import { planSources } from "./plan.js";
import type { PlannedSource } from "./plan.js";
import { counted, Reporter } from "./reporter.js";
import { checkedClock } from "./verify.js";

export interface InitFlags extends SourceFlags {
  input?: string[];
  expected?: string[];
  stdin?: string;
  stdout?: string;
  exitCode?: string;
  step?: string[];
  clock?: string;
  about?: string;
}

/** A file of the case, and the file that it is a copy of. */
type Copy = [to: string, from: string];

/** Everything is checked before anything is written. */
export async function initCommand(
  folder: string,
  paths: string[],
  flags: InitFlags,
): Promise<void> {
  const kind = kindOf(folder);
  if (kind !== undefined && (kind !== "folder" || readdirSync(folder).length > 0)) {
    throw new UsageError(`${folder} is there already`);
  }
  const { sources, notes } = await planSources(paths, flags);
  const parsed = await parseAllFromDisk(sources);
  const diagnostics = parsed.flatMap((each) => each.diagnostics);
  new Reporter(sources).add([...notes, ...diagnostics]);
  if (hasErrors(diagnostics)) throw new InputError("No case was made.");

  const project = new Project(parsed.flatMap(({ programs }) => programs));
  const steps = (flags.step ?? [undefined]).map(
    (step) => mainProgram(project, step, "name the programs to run with --step").name,
  );
  const copybooks = parsed.flatMap(({ unit }) => unit?.copies.map(({ file }) => file) ?? []);
  const cobol = [...new Set([...sources.map(({ path }) => path), ...copybooks])];
  const expected = [
    ...(flags.expected ?? []).flatMap((path) => copiesOf(path, "expected")),
    ...single(flags.stdout, `expected/${stdoutName}`),
  ];
  const copies = distinct([
    ...cobol.map((path): Copy => [join("src", placeOf(path, sources[0])), path]),
    ...(flags.input ?? []).flatMap((path) => copiesOf(path, "input")),
    ...single(flags.stdin, "stdin.txt"),
    ...expected,
  ]);
  const settings = caseSchema.safeParse({
    version: 1,
    ...readingOf(sources),
    about: flags.about ?? `A run of ${steps.join(", then ")}.`,
    basis: expected.length > 0 ? "captured on the old machine" : "none yet",
    steps,
    clock: checkedClock(flags.clock),
    exitCode: flags.exitCode === undefined ? undefined : Number(flags.exitCode),
  });
  if (settings.error) {
    const [{ path, message }] = settings.error.issues;
    throw new UsageError(`${path.join(".")}: ${message}`);
  }

  for (const [to, from] of copies) {
    mkdirSync(dirname(join(folder, to)), { recursive: true });
    copyFileSync(from, join(folder, to));
  }
  writeFileSync(join(folder, "case.json"), `${JSON.stringify(settings.data, undefined, 2)}\n`);
  const next = expected.length > 0 ? "Run it" : "It expects nothing yet. Record its results";
  const update = expected.length > 0 ? "" : " --update";
  console.log(`Made ${folder} from ${counted(copies.length, "file")}.`);
  console.log(`${next} with: cobol-verify${update} ${folder}`);
}

/** A case has one set of settings for all its programs. */
function readingOf(sources: PlannedSource[]): object {
  const filled = (value: object = {}): object | undefined =>
    Object.keys(value).length > 0 ? value : undefined;
  const [first, ...rest] = sources.map(({ dialect, format, encoding, compilerOptions, files }) => ({
    dialect,
    format,
    encoding,
    options: filled(compilerOptions),
    env: filled(fileVariables(files)),
  }));
  const other = rest.findIndex((reading) => !isDeepStrictEqual(reading, first));
  if (other < 0) return first;
  throw new UsageError(`${sources[0].path} and ${sources[other + 1].path} have different settings`);
}

/** A source keeps its place under its folder, so that libraries of copybooks stay apart. */
function placeOf(path: string, { copyFolders }: Source): string {
  const home = copyFolders.find((folder) => isInside(folder.path, path));
  return home ? relative(home.path, path) : basename(path);
}

function copiesOf(path: string, into: string): Copy[] {
  if (kindOf(path) !== "folder") return single(path, join(into, basename(path)));
  return fileNamesIn(path).map((name) => [join(into, name), join(path, name)]);
}

function single(path: string | undefined, to: string): Copy[] {
  if (path === undefined) return [];
  if (kindOf(path) !== "file") throw new UsageError(`${path} is not a file`);
  return [[to, path]];
}

function distinct(copies: Copy[]): Copy[] {
  const origins = new Map<string, string>();
  for (const [to, from] of copies) {
    const other = origins.get(to) ?? from;
    if (other !== from) throw new UsageError(`${other} and ${from} would both be ${to}`);
    origins.set(to, from);
  }
  return [...origins];
}
