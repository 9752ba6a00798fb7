import { moduleNames } from "./reserved.js";
import { entryFor, isEntry } from "./runtime-entries.js";
import { firstFree } from "./spelling.js";

interface Import {
  local: string;
  typeOnly: boolean;
}

/** Collects what one module uses of others, and writes its import lines. */
export class Imports {
  private readonly sources = new Map<string, Map<string, Import>>();

  /** `taken` holds the names that the module declares. */
  constructor(
    private readonly path: string,
    private readonly taken: Set<string>,
  ) {}

  /** The name by which this module knows an export of another. */
  use(name: string, from: string, typeOnly = false): string {
    if (from === this.path) return name;
    const source = from === "runtime" ? entryFor(name) : from;
    let imports = this.sources.get(source);
    if (!imports) this.sources.set(source, (imports = new Map()));
    let found = imports.get(name);
    if (!found) {
      const isTaken = (candidate: string): boolean =>
        this.taken.has(candidate) || (candidate !== "machine" && moduleNames.has(candidate));
      found = { local: from === "runtime" ? name : firstFree(name, isTaken), typeOnly };
      this.taken.add(found.local);
      imports.set(name, found);
    }
    found.typeOnly &&= typeOnly;
    return found.local;
  }

  get ofRuntime(): string[] {
    return [...this.sources]
      .flatMap(([from, imports]) => (isEntry(from) ? [...imports.keys()] : []))
      .sort();
  }

  lines(): string[] {
    return [...this.sources]
      .map(([from, imports]) => ({ imports, target: this.specifier(from) }))
      .sort((a, b) => order(a.target, b.target))
      .map(({ imports, target }) => {
        const names = [...imports]
          .sort(([a], [b]) => order(a, b))
          .map(([name, { local, typeOnly }]) => {
            const named = local === name ? name : `${name} as ${local}`;
            return typeOnly ? `type ${named}` : named;
          });
        return `import { ${names.join(", ")} } from ${JSON.stringify(target)};`;
      });
  }

  private specifier(from: string): string {
    const target = from.split("/");
    const folders = this.path.split("/").slice(0, -1);
    while (folders.length > 0 && target.length > 1 && folders[0] === target[0]) {
      folders.shift();
      target.shift();
    }
    return `${"../".repeat(folders.length) || "./"}${target.join("/")}.js`;
  }
}

/** Not `localeCompare`, which would make the output depend on the machine. */
function order(a: string, b: string): number {
  const [left, right] = [a.toLowerCase(), b.toLowerCase()];
  if (left === right) return a < b ? -1 : 1;
  return left < right ? -1 : 1;
}
