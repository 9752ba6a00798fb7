import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { error } from "../../core/diagnostics/diagnostic.js";
import type { Diagnostic } from "../../core/diagnostics/diagnostic.js";
import { renderDiagnostic } from "../../core/diagnostics/render.js";
import { decodeSource } from "../../core/source/index.js";
import type { SourceFile } from "../../core/source/index.js";
import { guessOutline } from "../../emit/typescript/project/outline.js";
import { parse } from "../../index.js";
import type { Parsed, ParseOptions } from "../../index.js";
import { CopybookFinder } from "./copybooks.js";
import type { CopyFolder } from "./copybooks.js";
import { InputError, messageOf, UsageError } from "../errors.js";
import { roleOf } from "./file-role.js";
import { filesUnder, isHousekeeping, kindOf, withSlashes } from "./folders.js";

/** A program on disk and how to read it. It is plain data, so that it can go to a worker. */
export interface Source extends Omit<ParseOptions, "copybooks" | "copybookNames"> {
  path: string;
  copyFolders: CopyFolder[];
  /** Why it cannot be parsed at all. */
  refusal?: Diagnostic;
}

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

const backupName = /(~|\.(bak|old|orig|sav))$/i;

const unreadable = error("unreadable-file", (cause: string) => `cannot be read: ${cause}`);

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
      const expected = !deep || /\.(cob|cbl|cobol)$/i.test(file);
      if (role === "copybook" && !deep) namedCopybooks.push(file);
      if (role === "copybook") found.copybooks.push(file);
      else found[role === "program" || expected ? "programs" : "others"].push(file);
    }
  }
  // Of two programs of one name the first counts, and that must not be the backup.
  found.programs.sort((a, b) => Number(backupName.test(a)) - Number(backupName.test(b)));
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

export function readSourceFile(path: string): SourceFile {
  return { name: path, content: readFileSync(path) };
}

export function parseOptionsOf(source: Source, finder = new CopybookFinder()): ParseOptions {
  const { dialect, house, format, encoding, compilerOptions, copyFolders } = source;
  return {
    dialect,
    house,
    format,
    encoding,
    compilerOptions,
    copybooks: finder.resolver(copyFolders),
    copybookNames: () => finder.namesIn(copyFolders),
  };
}

export async function parseFromDisk(source: Source, finder?: CopybookFinder): Promise<Parsed> {
  let file: SourceFile;
  try {
    file = readSourceFile(source.path);
  } catch (thrown) {
    const at = { file: source.path, line: 1, column: 1 };
    return { file: source.path, programs: [], diagnostics: [unreadable(at, messageOf(thrown))] };
  }
  if (source.refusal === undefined) return parse(file, parseOptionsOf(source, finder));
  const programs = guessOutline(file.name, decodeSource(file, source.encoding));
  return { file: file.name, programs, diagnostics: [source.refusal] };
}

export function parseAllFromDisk(sources: readonly Source[]): Promise<Parsed[]> {
  const finder = new CopybookFinder();
  return Promise.all(sources.map((source) => parseFromDisk(source, finder)));
}

/** The text of source files, for the code frames of messages. Those come file by file. */
export function sourceTexts(
  encodingOf: (path: string) => string | undefined = () => undefined,
): (path: string) => string | undefined {
  let last: { path: string; text: string } | undefined;
  return (path) => {
    try {
      if (last?.path !== path) {
        last = { path, text: decodeSource(readSourceFile(path), encodingOf(path)) };
      }
      return last.text;
    } catch {
      return undefined;
    }
  };
}

export function describeErrors(diagnostics: readonly Diagnostic[]): string {
  const textOf = sourceTexts();
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  return errors.map((diagnostic) => renderDiagnostic(diagnostic, { textOf })).join("\n");
}
