import { looseName } from "../../core/runtime/calls/roster.js";
import type { Callee } from "./context.js";
import { moduleNames } from "./reserved.js";
import { firstFree, kebabCase, pascalCase } from "./spelling.js";

/** The class and module of each outermost program of a conversion, as plain JSON. */
export type Directory = Callee[];

/** What the project's own modules are called. */
const ownModules = ["main", "index"];

export function directoryOf(
  programs: Pick<Callee, "name" | "alias" | "entries" | "shares">[],
): Directory {
  const byName = new Map(programs.map((program) => [program.name, program]));
  const classes = new Set<string>();
  const modules = new Set(ownModules);
  // Sorted, so that the names do not depend on the order in which files were found.
  return [...byName.keys()].sort().map((name) => {
    const { alias, entries, shares } = byName.get(name) ?? {};
    const className = classNameFor(name, classes);
    const plain = kebabCase(name);
    const stem = ownModules.includes(plain.replace(/-\d+$/, "")) ? `${plain}-program` : plain;
    const module = firstFree(stem, (candidate) => modules.has(candidate));
    modules.add(module);
    return { name, className, module: `src/${module}`, alias, entries, shares };
  });
}

/** Takes a class name that is not yet among `taken`. */
export function classNameFor(programName: string, taken: Set<string>): string {
  const plain = pascalCase(programName);
  const hint = moduleNames.has(plain) ? `${plain}Program` : plain;
  const name = firstFree(hint, (candidate) => taken.has(candidate));
  taken.add(name);
  return name;
}

const indexes = new WeakMap<Directory, Map<string, Callee>>();

/** The exact name wins; failing that, its spelling does not count. */
export function findCallee(directory: Directory, name: string): Callee | undefined {
  let index = indexes.get(directory);
  if (!index) {
    index = new Map(directory.map((callee) => [looseName(callee.alias ?? callee.name), callee]));
    for (const callee of directory) index.set(looseName(callee.name), callee);
    for (const callee of directory) index.set(callee.name, callee);
    indexes.set(directory, index);
  }
  return index.get(name.trim()) ?? index.get(looseName(name.trim()));
}

export function hasEntry(directory: Directory, name: string): boolean {
  const wanted = name.trim().toUpperCase();
  return directory.some(({ entries }) => entries?.some((entry) => entry.toUpperCase() === wanted));
}

/** The only program whose name starts like this. */
export function findByPrefix(directory: Directory, prefix: string): Callee | undefined {
  const start = prefix.trim().toUpperCase();
  const found = directory.filter(({ name }) => name.toUpperCase().startsWith(start));
  return found.length === 1 ? found[0] : undefined;
}
