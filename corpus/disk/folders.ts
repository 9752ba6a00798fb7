import { readdirSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";

/** The files under a folder, in a fixed order. A link to a folder is followed once. */
export function filesUnder(
  folder: string,
  skip: (path: string, name: string) => boolean = () => false,
): string[] {
  const seen = new Set<string>();
  const visit = (path: string): string[] => {
    const real = realpathSync(path);
    if (seen.has(real)) return [];
    seen.add(real);
    return readdirSync(path)
      .sort()
      .flatMap((name) => {
        const child = join(path, name);
        const kind = skip(child, name) ? undefined : kindOf(child);
        return kind === "folder" ? visit(child) : kind === "file" ? [child] : [];
      });
  };
  return visit(folder);
}

/** The files of a folder that may be absent, by their names in it. Hidden ones do not count. */
export function fileNamesIn(folder: string): string[] {
  if (kindOf(folder) !== "folder") return [];
  const paths = filesUnder(folder, (_, name) => name.startsWith("."));
  return paths.map((path) => withSlashes(relative(folder, path)));
}

export function kindOf(path: string): "file" | "folder" | "other" | undefined {
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? "folder" : stats.isFile() ? "file" : "other";
  } catch {
    return undefined;
  }
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(resolve(folder), resolve(path));
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Version control and installed packages hold no sources of the user's. */
export function isHousekeeping(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

export function withSlashes(path: string): string {
  return path.split(sep).join("/");
}
