import { existsSync, realpathSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { InputError, UsageError } from "../errors.js";
import type { CopyFolder } from "./copybooks.js";
import { roleOf } from "./file-role.js";
import { filesUnder, isHousekeeping, kindOf, withSlashes } from "./folders.js";

export interface FoundSources {
  programs: string[];
  copybooks: string[];
  /** Files that are not COBOL. */
  others: string[];
  /** The source folders. That of a file named on its own does not include the folders below. */
  folders: CopyFolder[];
}

/** A folder of ours with this file in it is output, and is not searched for sources. */
export const outputMarker = ".cobol2ts-output.json";

const programName = /\.(cob|cbl|cobol)$/i;
const backupName = /(~|\.(bak|old|orig|sav))$/i;

export function findSources(
  paths: readonly string[],
  skip: (path: string) => boolean = () => false,
  encoding?: string,
): FoundSources {
  const found: FoundSources = { programs: [], copybooks: [], others: [], folders: [] };
  const seen = new Set<string>();
  const namedCopybooks: string[] = [];
  const isSkipped = (path: string, name: string): boolean =>
    isHousekeeping(name) || skip(path) || existsSync(join(path, outputMarker));
  for (const path of paths.map(normalize)) {
    const kind = kindOf(path);
    if (kind === undefined) throw new UsageError(`${path} does not exist`);
    if (kind === "other") throw new UsageError(`${path} is neither a file nor a folder`);
    const deep = kind === "folder";
    const folder = deep ? path : dirname(path);
    if (!found.folders.some((known) => known.path === folder && known.deep === deep)) {
      found.folders.push({ path: folder, deep });
    }
    for (const file of (deep ? filesUnder(path, isSkipped) : [path]).map(withSlashes)) {
      if (seen.has(realpathSync(file))) continue;
      seen.add(realpathSync(file));
      const role = roleOf(file, encoding);
      // What is named, or has a program's extension, must give a message if it is no program.
      const expected = !deep || programName.test(file);
      if (role === "copybook" && !deep) namedCopybooks.push(file);
      if (role === "copybook") found.copybooks.push(file);
      else found[role === "program" || expected ? "programs" : "others"].push(file);
    }
  }
  // Of two programs of one name the first counts, and that must not be a copy under another extension.
  const rank = (file: string): number =>
    programName.test(file) ? 0 : backupName.test(file) ? 2 : 1;
  found.programs.sort((a, b) => rank(a) - rank(b));
  if (found.programs.length === 0) found.programs = namedCopybooks;
  if (found.programs.length === 0) {
    const only =
      found.copybooks.length > 0
        ? ", only copybooks, which convert with the programs that copy them"
        : "";
    throw new InputError(`error: there is no COBOL program in ${paths.join(", ")}${only}`);
  }
  return found;
}
