import type { PrintedModule } from "../index.js";

const importOfShared = /^(import .* from "[^"]*\/)([^"/]+~[^"/]+)(\.js";?)$/gm;

/**
 * Programs that copy the same text to the same effect emit the same `name~HASH` module. This keeps
 * one of each, and names them `name`, `name-2` and so on in the order that they arrive.
 */
export class SharedModules {
  private readonly finalNames = new Map<string, string>();
  private readonly taken: Set<string>;

  constructor(reservedPaths: readonly string[]) {
    this.taken = new Set(reservedPaths.map((path) => path.toLowerCase()));
  }

  /** The modules that are new to the project, under their final paths. */
  link(modules: readonly PrintedModule[]): PrintedModule[] {
    const fresh = modules.flatMap((module) => {
      if (!module.shared) return [module];
      const path = this.claim(module.path);
      return path === undefined ? [] : [{ ...module, path }];
    });
    return fresh.map((module) => ({
      ...module,
      code: module.code.replace(
        importOfShared,
        (_, start: string, name: string, end: string) =>
          start + (this.finalNames.get(name) ?? name) + end,
      ),
    }));
  }

  private claim(hashedPath: string): string | undefined {
    const nameStart = hashedPath.lastIndexOf("/") + 1;
    const hashedName = hashedPath.slice(nameStart);
    if (this.finalNames.has(hashedName)) return undefined;
    const stem = hashedPath.replace(/~[^/]*$/, "");
    let path = stem;
    for (let count = 2; this.taken.has(path.toLowerCase()); count++) path = `${stem}-${count}`;
    this.taken.add(path.toLowerCase());
    this.finalNames.set(hashedName, path.slice(nameStart));
    return path;
  }
}
