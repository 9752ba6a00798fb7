import { readFileSync } from "node:fs";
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
import { messageOf } from "../errors.js";

/** A program on disk and how to read it. It is plain data, so that it can go to a worker. */
export interface Source extends Omit<ParseOptions, "copybooks" | "copybookNames"> {
  path: string;
  copyFolders: CopyFolder[];
  /** Why it cannot be parsed at all. */
  refusal?: Diagnostic;
}

const unreadable = error("unreadable-file", (cause: string) => `cannot be read: ${cause}`);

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
