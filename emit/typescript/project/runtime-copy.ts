import { partialEntries, wholeEntry } from "../runtime-entries.js";
import type { OutputFile } from "./format.js";

/** The runtime's source as data, which `scripts/embed-runtime.ts` writes. Paths lack `.ts`. */
export interface EmbeddedRuntime {
  packageName: string;
  modules: Record<string, RuntimeModule>;
  exports: RuntimeExport[];
  /** The version ranges of the packages that a converted project may need. */
  versions: Record<string, string>;
}

export interface RuntimeModule {
  text: string;
  imports: string[];
  typeImports: string[];
  packages: string[];
}

export interface RuntimeExport {
  name: string;
  /** Its name in the module that declares it. */
  local: string;
  module: string;
  isType: boolean;
}

/** The files of a project's `runtime` folder, and the packages that they need. */
interface ProjectRuntime {
  modules: OutputFile[];
  entries: OutputFile[];
  packages: string[];
}

/** Entries that only pass on this package's runtime, so that programs read the same either way. */
export function importRuntime({ packageName }: EmbeddedRuntime): ProjectRuntime {
  const text = `export * from "${packageName}/runtime";\n`;
  const paths = [wholeEntry, ...Object.keys(partialEntries)];
  return {
    modules: [],
    entries: paths.map((path) => ({ path: `${path}.ts`, text })),
    packages: [packageName],
  };
}

/** The modules that the used names need, and the entries to all that those modules offer. */
export function copyRuntime(
  runtime: EmbeddedRuntime,
  usedNames: ReadonlySet<string>,
): ProjectRuntime {
  const used = runtime.exports.filter(({ name }) => usedNames.has(name));
  const loaded = closure(
    used.filter(({ isType }) => !isType).map(({ module }) => module),
    (path) => runtime.modules[path].imports,
  );
  const copied = closure([...loaded, ...used.map(({ module }) => module)], (path) => [
    ...runtime.modules[path].imports,
    ...runtime.modules[path].typeImports,
  ]);
  const offered = runtime.exports.filter(({ module, isType }) =>
    (isType ? copied : loaded).has(module),
  );
  const parts = Object.entries(partialEntries).map(
    ([path, names]) => [path, offered.filter(({ name }) => names.has(name))] as const,
  );
  const paths = [...copied].sort();
  return {
    modules: paths.map((path) => ({
      path: `runtime/${path}.ts`,
      text: runtime.modules[path].text,
    })),
    entries: [[wholeEntry, offered] as const, ...parts]
      .filter(([, exports]) => exports.length > 0)
      .map(([path, exports]) => ({ path: `${path}.ts`, text: indexOf(exports) })),
    packages: [...new Set(paths.flatMap((path) => runtime.modules[path].packages))],
  };
}

function closure(start: string[], next: (path: string) => string[]): Set<string> {
  const found = new Set(start);
  for (const path of found) for (const other of next(path)) found.add(other);
  return found;
}

function indexOf(offered: RuntimeExport[]): string {
  const modules = [...new Set(offered.map(({ module }) => module))].sort();
  const lines = modules.map((path) => {
    const members = offered.filter(({ module }) => module === path);
    const onlyTypes = members.every(({ isType }) => isType);
    const names = members.map(
      ({ name, local, isType }) =>
        (isType && !onlyTypes ? "type " : "") + (local === name ? name : `${local} as ${name}`),
    );
    return `export ${onlyTypes ? "type " : ""}{ ${names.join(", ")} } from "./${path}.js";\n`;
  });
  return lines.join("");
}
