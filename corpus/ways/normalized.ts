import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { hasErrors } from "../../core/diagnostics/diagnostic.js";
import type { Standard } from "../../emit/cobol/standard.js";
import { normalize } from "../../index.js";
import type { FileLayout, Normalization, NormalizedFile, Parsed } from "../../index.js";
import { fileFinder, FileUses } from "../records/converted-files.js";
import { Runnable } from "../runnable.js";
import { describeErrors, parseAllFromDisk } from "../disk/sources.js";
import type { Source } from "../disk/sources.js";
import { renameIn, runCompiled } from "./gnucobol.js";
import { runAsTypeScript } from "./typescript.js";
import type { Attempt, Trial } from "./way.js";

/** Normalized sources on disk, and the same as the `ansi` dialect reads them. */
export interface Saved {
  std: Standard;
  folder: string;
  parsed: Parsed[];
  layouts: FileLayout[];
}

/** Normalizes to COBOL-85, or failing that to COBOL 2014, and runs that under GnuCOBOL. */
export async function runNormalized(trial: Trial): Promise<Attempt> {
  const { std, files, layouts, diagnostics } = await inOldestStandard(trial.parsed);
  if (hasErrors(diagnostics)) {
    const detail = describeErrors(diagnostics);
    const crashed = diagnostics.some(({ code }) => code === "internal-error");
    return crashed
      ? { failure: { subject: "normalizing", detail } }
      : { skip: { cause: "the normalizer refuses", detail } };
  }
  const folder = resolve(trial.buildFolder, "src");
  const parsed = await parseAllFromDisk(saveNormalized(files, folder));
  return runUnderGnuCobol({ std, folder, parsed, layouts }, trial);
}

/** GnuCOBOL has no setting for 1974. */
export function runUnderGnuCobol({ std, folder, parsed, layouts }: Saved, trial: Trial): Attempt {
  const paths = parsed.map(({ file }) => file);
  const flags = [std === "2014" ? "-std=cobol2014" : "-std=cobol85", "-I", folder];
  const { renamed, isTemporary } = fileChanges(layouts, trial);
  const attempt = runCompiled({ way: "normalized", paths, flags, parsed, renamed }, trial);
  return "outcome" in attempt ? { ...attempt, isTemporary } : attempt;
}

/** Converts the normalized sources to TypeScript, and runs that. */
export async function runReconverted({ parsed, layouts }: Saved, trial: Trial): Promise<Attempt> {
  const runnable = new Runnable(parsed);
  const detail = describeErrors(runnable.diagnostics);
  if (detail) return { failure: { subject: "converting the output", detail } };

  const { renamed, isTemporary } = fileChanges(layouts, trial);
  const [uses, find] = [new FileUses(trial.buildFolder), fileFinder(parsed)];
  const newName = (name: string): string => renamed.get(name) ?? name;
  for (const [before, after] of renamed) renameIn(trial.workFolder, before, after);
  const attempt = await runAsTypeScript(runnable, { ...trial, uses });
  for (const [before, after] of renamed) renameIn(trial.workFolder, after, before);
  if (!("outcome" in attempt)) return attempt;
  return {
    ...attempt,
    label: "reconverted",
    isTemporary,
    describe(name) {
      const use = uses.of(newName(name), "after");
      return use && find(use);
    },
    read(name) {
      const use = uses.of(newName(name), "after");
      return use ? uses.read(use, join(trial.workFolder, name)) : [];
    },
  };
}

/** What normalizing did to the files that the original opened. */
function fileChanges(
  layouts: readonly FileLayout[],
  { uses }: Trial,
): { renamed: Map<string, string>; isTemporary(name: string): boolean } {
  const named = (name: string): FileLayout[] =>
    layouts.filter(({ names }) => (names?.before ?? name) === name);
  const newName = (name: string): string => {
    const [layout] = named(name).sort((one, other) => Number(!one.names) - Number(!other.names));
    return layout?.names?.after ?? (layout?.withoutFolders ? name.replaceAll("/", "-") : name);
  };
  return {
    renamed: new Map(
      uses.names.flatMap((name) => (newName(name) === name ? [] : [[name, newName(name)]])),
    ),
    isTemporary: (name) => named(name).some(({ temporary }) => temporary),
  };
}

export async function inOldestStandard(
  parsed: readonly Parsed[],
): Promise<Normalization & { std: "85" | "2014" }> {
  const older = await normalize(parsed, { std: "85" });
  if (!hasErrors(older.diagnostics)) return { ...older, std: "85" };
  return { ...(await normalize(parsed, { std: "2014" })), std: "2014" };
}

/** Writes the files, and says how to read the programs among them. */
export function saveNormalized(files: readonly NormalizedFile[], folder: string): Source[] {
  mkdirSync(folder, { recursive: true });
  for (const { path, text, encoding } of files) writeFileSync(join(folder, path), text, encoding);
  const copyFolders = [{ path: folder, deep: false }];
  return files
    .filter(({ kind }) => kind !== "copybook")
    .map(({ path }) => ({ path: join(folder, path), dialect: "ansi", copyFolders }));
}
