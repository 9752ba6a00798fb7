import { resolve } from "node:path";
import type { Diagnostic } from "../../core/diagnostics/diagnostic.js";
import { InputError } from "../../corpus/errors.js";
import { findSources } from "../../corpus/disk/find-sources.js";
import type { Source } from "../../corpus/disk/sources.js";
import type { SourceFlags } from "../command.js";
import { SettingsFinder } from "./settings.js";
import { unusedOptions } from "./unused-options.js";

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
  /** How the dialect was chosen, and which options do nothing. The command must report these. */
  notes: Diagnostic[];
}

/** `out` is the output folder, which is not searched. */
export async function planSources(
  paths: string[],
  flags: SourceFlags,
  out?: string,
): Promise<Plan> {
  const finder = new SettingsFinder(flags);
  const isOut = (path: string): boolean => out !== undefined && resolve(path) === resolve(out);
  const { programs, copybooks, others, folders } = findSources(paths, isOut, flags.encoding);
  const plan: Plan = { sources: [], copybooks, others, excluded: [], notes: [] };
  const undecided: PlannedSource[] = [];
  for (const path of programs) {
    const settings = await finder.settingsOf(path);
    if (settings === undefined) {
      plan.excluded.push(path);
      continue;
    }
    const { dialect = "", house, format, encoding, copyDirs = [], options, files = {} } = settings;
    const copyFolders = [...copyDirs.map((folder) => ({ path: folder, deep: true })), ...folders];
    const source = {
      path,
      dialect,
      house,
      format,
      encoding,
      compilerOptions: options,
      copyFolders,
      files,
    };
    plan.sources.push(source);
    if (dialect === "") undecided.push(source);
  }
  if (plan.sources.length === 0) {
    throw new InputError(`error: the configuration excludes every program in ${paths.join(", ")}`);
  }
  if (undecided.length > 0) {
    plan.notes = (await import("./detection.js")).detectDialects(undecided);
  }
  plan.notes.push(...(await unusedOptions(plan.sources, copybooks)));
  return plan;
}
