// Makes a case from sources and from what was captured on the old machine.
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { hasErrors } from "../../core/diagnostics/diagnostic.js";
import { Project } from "../../emit/typescript/project/project.js";
import { caseSchema, readingOf, type CaseSettings } from "./case.js";
import { stdoutName } from "./compare.js";
import { InputError, UsageError } from "../errors.js";
import { fileNamesIn, isInside, kindOf } from "../disk/folders.js";
import { mainProgram } from "../runnable.js";
import { findSources } from "../disk/find-sources.js";
import { describeErrors, parseAllFromDisk, type Source } from "../disk/sources.js";

/** The paths of what was captured, and the settings of case.json that describe the run. */
export interface Capture extends Pick<
  Partial<CaseSettings>,
  "about" | "steps" | "clock" | "env" | "args" | "exitCode" | "ignoreLines"
> {
  /** Files that the run reads, or folders of them. */
  input?: readonly string[];
  /** Files that it must leave, or folders of them. */
  expected?: readonly string[];
  stdin?: string;
  stdout?: string;
}

export interface InitOptions
  extends Capture, Pick<CaseSettings, "dialect" | "house" | "format" | "encoding" | "options"> {
  copyDirs?: readonly string[];
}

/** A file of the case, and the file that it is a copy of. */
type Copy = [to: string, from: string];

/** Makes the folder a case of the sources at the paths. Gives the names of the files copied. */
export function initCase(
  folder: string,
  paths: readonly string[],
  options: InitOptions,
): Promise<string[]> {
  const { programs, folders } = findSources(paths, undefined, options.encoding);
  const copyFolders = [
    ...(options.copyDirs ?? []).map((path) => ({ path, deep: true })),
    ...folders,
  ];
  const sources = programs.map((path) => ({ path, ...readingOf(options), copyFolders }));
  return makeCase(folder, sources, options);
}

/** Everything is checked before anything is written. */
export async function makeCase(
  folder: string,
  sources: readonly Source[],
  capture: Capture,
): Promise<string[]> {
  const kind = kindOf(folder);
  if (kind !== undefined && (kind !== "folder" || readdirSync(folder).length > 0)) {
    throw new UsageError(`${folder} is there already`);
  }
  const parsed = await parseAllFromDisk(sources);
  const diagnostics = parsed.flatMap((each) => each.diagnostics);
  if (hasErrors(diagnostics)) {
    throw new InputError(`${describeErrors(diagnostics)}\nNo case was made.`);
  }
  const project = new Project(parsed.flatMap(({ programs }) => programs));
  const steps = (capture.steps ?? [undefined]).map(
    (step) => mainProgram(project, step, "name the programs to run with --step").name,
  );
  const copybooks = parsed.flatMap(({ unit }) => unit?.copies.map(({ file }) => file) ?? []);
  const cobol = [...new Set([...sources.map(({ path }) => path), ...copybooks])];
  const copies = distinct([
    ...cobol.map((path): Copy => [join("src", placeOf(path, sources[0])), path]),
    ...(capture.input ?? []).flatMap((path) => copiesOf(path, "input")),
    ...(capture.expected ?? []).flatMap((path) => copiesOf(path, "expected")),
    ...single(capture.stdin, "stdin.txt"),
    ...single(capture.stdout, join("expected", stdoutName)),
  ]);
  const settings = settingsOf(sources, { ...capture, steps });

  for (const [to, from] of copies) {
    mkdirSync(dirname(join(folder, to)), { recursive: true });
    copyFileSync(from, join(folder, to));
  }
  writeFileSync(join(folder, "case.json"), `${JSON.stringify(settings, undefined, 2)}\n`);
  return copies.map(([to]) => to);
}

export function expectsSomething({ expected = [], stdout }: Capture): boolean {
  return expected.length > 0 || stdout !== undefined;
}

function settingsOf(sources: readonly Source[], capture: Capture): CaseSettings {
  const { about, steps = [], clock, env, args, exitCode, ignoreLines } = capture;
  const { data, error } = caseSchema.safeParse({
    version: 1,
    ...sharedReading(sources),
    about: about ?? `A run of ${steps.join(", then ")}.`,
    basis: expectsSomething(capture) ? "captured on the old machine" : "none yet",
    steps,
    clock,
    env: unlessEmpty(env),
    args,
    exitCode,
    ignoreLines,
  });
  if (data) return data;
  const [{ path, message }] = error.issues;
  throw new UsageError(`${path.join(".")}: ${message}`);
}

/** A case has one set of settings for all its programs. */
function sharedReading(sources: readonly Source[]): object {
  const [first, ...rest] = sources.map(({ dialect, house, format, encoding, compilerOptions }) => ({
    dialect,
    house,
    format,
    encoding,
    options: unlessEmpty(compilerOptions),
  }));
  const other = rest.findIndex((reading) => !isDeepStrictEqual(reading, first));
  if (other < 0) return first;
  throw new UsageError(`${sources[0].path} and ${sources[other + 1].path} have different settings`);
}

function unlessEmpty(value: object = {}): object | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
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
