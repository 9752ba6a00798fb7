import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { hasErrors } from "../../core/diagnostics/diagnostic.js";
import { normalize } from "../../index.js";
import type { FileLayout, Normalization, NormalizedFile, Parsed } from "../../index.js";
import { describeErrors, parseAllFromDisk } from "../disk/sources.js";
import type { Source } from "../disk/sources.js";
import { runCompiled } from "./gnucobol.js";
import type { Attempt, Trial } from "./way.js";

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
  const sources = saveNormalized(files, folder);
  const parsed = await parseAllFromDisk(sources);
  const paths = sources.map(({ path }) => path);
  const flags = [`-std=cobol${std}`, "-I", folder];
  const named = (name: string): FileLayout[] =>
    layouts.filter(({ names }) => (names?.before ?? name) === name);
  const newName = (name: string): string => {
    const [layout] = named(name).sort((one, other) => Number(!one.names) - Number(!other.names));
    return layout?.names?.after ?? (layout?.withoutFolders ? name.replaceAll("/", "-") : name);
  };
  const renamed = new Map(
    trial.uses.names.flatMap((name) => (newName(name) === name ? [] : [[name, newName(name)]])),
  );
  const attempt = runCompiled({ way: "normalized", paths, flags, parsed, renamed }, trial);
  const isTemporary = (name: string): boolean => named(name).some(({ temporary }) => temporary);
  return "outcome" in attempt ? { ...attempt, isTemporary } : attempt;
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
