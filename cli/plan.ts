import { resolve } from "node:path";
import { isEncoding } from "../core/source/index.js";
import { InputError, UsageError } from "../corpus/errors.js";
import { findSources } from "../corpus/sources.js";
import type { Source } from "../corpus/sources.js";
import type { SourceFlags } from "./command.js";
import { SettingsFinder } from "./settings.js";

export interface PlannedSource extends Source {
  /** The path of each file that its programs name. */
  files: Record<string, string>;
}

/** What the paths of a command line hold, and how each program is to be read. */
export interface Plan {
  sources: PlannedSource[];
  copybooks: string[];
  /** Files that are not COBOL. */
  others: string[];
  excluded: string[];
}

const undetected = "";

/** `out` is the output folder, which is not searched. */
export async function planSources(
  paths: string[],
  flags: SourceFlags,
  out?: string,
): Promise<Plan> {
  const finder = new SettingsFinder(flags);
  const isOut = (path: string): boolean => out !== undefined && resolve(path) === resolve(out);
  const { programs, copybooks, others, folders } = findSources(paths, isOut);
  const plan: Plan = { sources: [], copybooks, others, excluded: [] };
  for (const path of programs) {
    const settings = await finder.settingsOf(path);
    if (settings === undefined) {
      plan.excluded.push(path);
      continue;
    }
    const { dialect = undetected, format, encoding, copyDirs = [], options, files = {} } = settings;
    if (encoding !== undefined && !isEncoding(encoding)) {
      throw new UsageError(`there is no encoding "${encoding}"; try utf-8, latin1, cp850 or cp037`);
    }
    const copyFolders = [...copyDirs.map((folder) => ({ path: folder, deep: true })), ...folders];
    const compilerOptions = options;
    plan.sources.push({ path, dialect, format, encoding, compilerOptions, copyFolders, files });
  }
  if (plan.sources.length === 0) {
    throw new InputError(`error: the configuration excludes every program in ${paths.join(", ")}`);
  }
  const open = plan.sources.filter(({ dialect }) => dialect === undetected);
  if (open.length > 0) (await import("./dialects.js")).detectDialects(open);
  return plan;
}
