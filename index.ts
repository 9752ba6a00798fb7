import { decodeSource } from "./core/source/index.js";
import type { ReadOptions, SourceFile } from "./core/source/index.js";
import type { Diagnostic } from "./core/diagnostics/diagnostic.js";
import { internalError } from "./core/diagnostics/internal.js";
import { dialectNamed, parseSource } from "./dialects/index.js";
import { normalizeUnits } from "./emit/cobol/index.js";
import type {
  FileLayout,
  Normalization,
  NormalizedFile,
  OutputOptions,
} from "./emit/cobol/index.js";
import { formatModules } from "./emit/typescript/project/format.js";
import type { OutputFile } from "./emit/typescript/project/format.js";
import type { ProgramEntry } from "./emit/typescript/project/manifest.js";
import { guessOutline, outlineOf } from "./emit/typescript/project/outline.js";
import { Project } from "./emit/typescript/project/project.js";
import type { ProjectOptions } from "./emit/typescript/project/project.js";
import { translate } from "./emit/typescript/project/translate.js";
import type { Parsed } from "./emit/typescript/project/translate.js";

export type * as Ast from "./core/ast/index.js";
export type { Diagnostic, Position } from "./core/diagnostics/diagnostic.js";
export type {
  FileLayout,
  Normalization,
  NormalizedFile,
  OutputFile,
  OutputOptions,
  Parsed,
  ProgramEntry,
  SourceFile,
};

export interface ParseOptions extends ReadOptions {
  dialect: string;
}

export type ConvertOptions = ParseOptions & ProjectOptions;

export type NormalizeOptions = ParseOptions & OutputOptions;

export interface Conversion {
  /** A project that stands alone. A program with errors is left out of it. */
  files: OutputFile[];
  programs: ProgramEntry[];
  diagnostics: Diagnostic[];
}

/** Reads one source file, with its copybooks, into the canonical AST. */
export async function parse(source: SourceFile, options: ParseOptions): Promise<Parsed> {
  const dialect = await dialectNamed(options.dialect);
  const file = source.name;
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  try {
    const unit = parseSource(source, dialect, options, report);
    const programs = unit?.programs.map(outlineOf) ?? guessOutline(file, decodeSource(source));
    return { file, unit, programs, diagnostics };
  } catch (thrown) {
    return { file, programs: [], diagnostics: [...diagnostics, internalError(file, thrown)] };
  }
}

/** Converts programs that may call each other into one TypeScript project. */
export async function convert(
  sources: readonly SourceFile[],
  options: ConvertOptions,
): Promise<Conversion> {
  const parsed = await Promise.all(sources.map((source) => parse(source, options)));
  const project = new Project(parsed.flatMap(({ programs }) => programs));
  const translations = parsed.map((each) => project.add(translate(each, project.directory)));
  const formatted = await Promise.all(translations.map((each) => formatModules(each, options)));
  return {
    files: [...formatted.flatMap(({ files }) => files), ...(await project.finish(options))],
    programs: project.manifest.programs,
    diagnostics: [...translations, ...formatted].flatMap(({ diagnostics }) => diagnostics),
  };
}

/** Rewrites programs that may call each other and share files as standard COBOL. */
export async function normalize(
  sources: readonly SourceFile[],
  options: NormalizeOptions,
): Promise<Normalization> {
  const parsed = await Promise.all(sources.map((source) => parse(source, options)));
  return normalizeParsed(parsed, options);
}

/** The same for sources that were each read with options of their own. */
export async function normalizeParsed(
  parsed: readonly Parsed[],
  options: OutputOptions = {},
): Promise<Normalization> {
  const standard = await dialectNamed("ansi");
  const units = parsed.flatMap(({ unit }) => unit ?? []);
  const result = normalizeUnits(units, options, (name, content, report) =>
    parseSource({ name, content }, standard, { format: "free" }, report),
  );
  const unreadable = parsed.flatMap(({ diagnostics }) => diagnostics);
  return { ...result, diagnostics: [...unreadable, ...result.diagnostics] };
}
