import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { hasErrors } from "../../core/diagnostics/diagnostic.js";
import { renderDiagnostic } from "../../core/diagnostics/render.js";
import { decodeSource } from "../../core/source/index.js";
import { UsageError } from "../../corpus/errors.js";
import { parseAllFromDisk, parseOptionsOf, readSourceFile } from "../../corpus/disk/sources.js";
import type { Source } from "../../corpus/disk/sources.js";
import { normalize } from "../../index.js";
import type { NormalizedFile, OutputOptions, SourceFile } from "../../index.js";
import type { SourceFlags } from "../command.js";
import { OutputFolder } from "../output/output-folder.js";
import { planSources } from "../planning/plan.js";
import type { Plan } from "../planning/plan.js";
import { counted, Reporter } from "../output/reporter.js";

export interface NormalizeFlags extends SourceFlags {
  out?: string;
  std: OutputOptions["std"];
  free?: boolean;
  check?: boolean;
  diff?: boolean;
  force?: boolean;
}

const defaultOut = "out";
const standardInput = "<stdin>";

export async function normalizeCommand(paths: string[], flags: NormalizeFlags): Promise<void> {
  if (flags.free && flags.std !== "2014") throw new UsageError("--free needs --std 2014");
  const options: OutputOptions = { std: flags.std, outputFormat: flags.free ? "free" : "fixed" };
  const piped = paths.includes("-");
  if (piped && paths.length > 1) throw new UsageError("- cannot go with other paths");
  if (piped && flags.out) throw new UsageError("- writes standard output, so --out has no use");
  const sound = piped
    ? await normalizeInput(flags, options)
    : await normalizePaths(paths, flags, options);
  process.exitCode = sound ? 0 : 1;
}

async function normalizePaths(
  paths: string[],
  flags: NormalizeFlags,
  options: OutputOptions,
): Promise<boolean> {
  const plan = await planSources(paths, flags, flags.out ?? defaultOut);
  const reporter = new Reporter(plan.sources);
  const { files, diagnostics } = await normalize(await parseAllFromDisk(plan.sources), options);
  reporter.add([...plan.notes, ...diagnostics]);
  if (flags.check || flags.diff) {
    const encodings = new Map(plan.sources.map(({ path, encoding }) => [path, encoding]));
    const changes = files.map((file) => {
      const before = file.source === undefined ? undefined : readSourceFile(file.source);
      return showChange(before, file, flags, encodings.get(file.source ?? ""));
    });
    if (flags.check && changes.includes(true)) return false;
  } else {
    write(files, plan, flags, reporter);
  }
  return reporter.count("error") === 0;
}

function write(
  files: NormalizedFile[],
  plan: Plan,
  { out = defaultOut, force }: NormalizeFlags,
  reporter: Reporter,
): void {
  const output = new OutputFolder(out, "cobol-normalize", plan, force);
  try {
    for (const file of files) output.write(file.path, bytesOf(file));
    output.removeLeftovers();
  } finally {
    output.close();
  }
  reporter.add(output.problems);
  const count = (wanted: NormalizedFile["kind"]): number =>
    files.filter(({ kind }) => kind === wanted).length;
  const share = count("program") === plan.sources.length ? "" : `${count("program")} of `;
  const details = [
    [count("copybook"), "copybook"],
    [count("helper"), "helper subprogram"],
    [reporter.count("error"), "error"],
    [reporter.count("warning"), "warning"],
  ] as const;
  const shown = details
    .filter(([number]) => number > 0)
    .map(([number, noun]) => counted(number, noun));
  const ending = shown.length > 0 ? `: ${shown.join(", ")}` : "";
  reporter.say(`Normalized ${share}${counted(plan.sources.length, "source")} to ${out}${ending}.`);
}

async function normalizeInput(flags: NormalizeFlags, options: OutputOptions): Promise<boolean> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk);
  const input = { name: standardInput, content: Buffer.concat(chunks) };
  const source = await planInput(input.content, flags);
  const { files, diagnostics } = await normalize([input], {
    ...parseOptionsOf(source),
    ...options,
    joined: true,
  });
  const textOf = (path: string): string =>
    decodeSource(path === standardInput ? input : readSourceFile(path), source.encoding);
  for (const diagnostic of diagnostics) console.error(renderDiagnostic(diagnostic, { textOf }));
  if (hasErrors(diagnostics)) return false;
  if (flags.check || flags.diff)
    return !(showChange(input, files[0], flags, source.encoding) && flags.check);
  process.stdout.write(bytesOf(files[0]));
  return true;
}

/** Settings and detection work on files, so the input is one for a moment. COPY looks in the current folder. */
async function planInput(content: Uint8Array, flags: NormalizeFlags): Promise<Source> {
  const folder = mkdtempSync(join(tmpdir(), "cobol-normalize-"));
  try {
    const path = join(folder, "stdin.cob");
    writeFileSync(path, content);
    const {
      sources: [source],
      notes,
    } = await planSources([path], flags);
    for (const note of notes) console.error(renderDiagnostic(note).replaceAll(path, standardInput));
    const given = source.copyFolders.filter((copyFolder) => copyFolder.path !== folder);
    return { ...source, copyFolders: [...given, { path: ".", deep: false }] };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Says whether a file differs from its source, on standard output too. A helper has no source. */
function showChange(
  before: SourceFile | undefined,
  after: NormalizedFile,
  { diff }: NormalizeFlags,
  encoding?: string,
): boolean {
  if (before && bytesOf(after).equals(Buffer.from(before.content))) return false;
  const name = before?.name ?? after.path;
  const old = before ? decodeSource(before, encoding) : "";
  const patch = (): string =>
    createTwoFilesPatch(before ? name : "/dev/null", name, old, after.text, undefined, undefined, {
      headerOptions: FILE_HEADERS_ONLY,
    });
  process.stdout.write(diff ? patch() : `${name} would ${before ? "change" : "be added"}\n`);
  return true;
}

function bytesOf({ text, encoding }: NormalizedFile): Buffer {
  return Buffer.from(text, encoding);
}
