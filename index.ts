// The library. It works on text and bytes in memory, and never prints or exits.
import { analyze } from "./core/analysis/index.js";
import { recordLayouts, type RecordLayout } from "./core/analysis/layouts.js";
import type { SourceUnit } from "./core/ast/index.js";
import { unitFromJson, unitToJson } from "./core/ast/json.js";
import { Refusal, type Diagnostic } from "./core/diagnostics/diagnostic.js";
import { internalError } from "./core/diagnostics/internal.js";
import { decodeSource, type ReadOptions, type SourceFile } from "./core/source/index.js";
import { withHouseRules, type HouseRules } from "./dialects/house.js";
import { dialectNamed, parseSource } from "./dialects/index.js";
import type { Normalization, OutputOptions } from "./emit/cobol/index.js";
import { formatModules, type OutputFile } from "./emit/typescript/project/format.js";
import type { ProgramEntry } from "./emit/typescript/project/manifest.js";
import { CallGraph, guessOutline, outlineOf } from "./emit/typescript/project/outline.js";
import type { ProgramCalls } from "./emit/typescript/project/outline.js";
import { Project, type ProjectOptions } from "./emit/typescript/project/project.js";
import { translate, type Parsed } from "./emit/typescript/project/translate.js";

export type { ItemLayout } from "./core/analysis/layouts.js";
export type * as Ast from "./core/ast/index.js";
export { rewrite, walk, type Rewriter, type Visitor } from "./core/ast/walk.js";
export type { Position } from "./core/diagnostics/diagnostic.js";
export type { CopybookRequest, CopybookResolver } from "./core/source/index.js";
export type { FileLayout, NormalizedFile } from "./emit/cobol/index.js";
export type {
  Diagnostic,
  HouseRules,
  Normalization,
  OutputFile,
  OutputOptions,
  Parsed,
  ProgramCalls,
  ProgramEntry,
  RecordLayout,
  SourceFile,
};

export interface ParseOptions extends ReadOptions {
  dialect: string;
  house?: HouseRules;
}

/** A source file, or what `parse` or `loadAst` made of one. Only the first needs a dialect. */
export type Input = SourceFile | Parsed;

export type ConvertOptions = Partial<ParseOptions> & ProjectOptions;

export type NormalizeOptions = Partial<ParseOptions> & OutputOptions;

export interface Conversion {
  /** A project that stands alone. A program with errors is left out of it. */
  files: OutputFile[];
  programs: ProgramEntry[];
  diagnostics: Diagnostic[];
}

/** Reads one source file, with its copybooks, into the canonical AST. */
export async function parse(source: SourceFile, options: ParseOptions): Promise<Parsed> {
  const base = await dialectNamed(options.dialect);
  const dialect = options.house ? await withHouseRules(base, options.house) : base;
  const file = source.name;
  const diagnostics: Diagnostic[] = [];
  try {
    const unit = parseSource(source, dialect, options, (each) => void diagnostics.push(each));
    const programs = unit?.programs.map(outlineOf) ?? guessOutline(file, decodeSource(source));
    return { file, unit, programs, diagnostics };
  } catch (thrown) {
    return { file, programs: [], diagnostics: [...diagnostics, internalError(file, thrown)] };
  }
}

/** Converts programs that may call each other into one TypeScript project. */
export async function convert(
  inputs: readonly Input[],
  options: ConvertOptions = {},
): Promise<Conversion> {
  const parsed = await parseAll(inputs, options);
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
  inputs: readonly Input[],
  options: NormalizeOptions = {},
): Promise<Normalization> {
  const parsed = await parseAll(inputs, options);
  const standard = await dialectNamed("ansi");
  const { normalizeUnits } = await import("./emit/cobol/index.js");
  const units = parsed.flatMap(({ unit }) => unit ?? []);
  const result = normalizeUnits(units, options, (name, content, report) =>
    parseSource({ name, content }, standard, { format: "free" }, report),
  );
  const unreadable = parsed.flatMap(({ diagnostics }) => diagnostics);
  return { ...result, diagnostics: [...unreadable, ...result.diagnostics] };
}

/** A tree as versioned JSON. */
export function saveAst(unit: SourceUnit): string {
  return unitToJson(unit);
}

/** Reads what `saveAst` wrote, and checks it against the schema of the tree. */
export async function loadAst({ name, content }: SourceFile): Promise<Parsed> {
  try {
    const text = typeof content === "string" ? content : new TextDecoder().decode(content);
    const unit = await unitFromJson(name, text);
    return { file: unit.file, unit, programs: unit.programs.map(outlineOf), diagnostics: [] };
  } catch (thrown) {
    const diagnostic = thrown instanceof Refusal ? thrown.diagnostic : internalError(name, thrown);
    return { file: name, programs: [], diagnostics: [diagnostic] };
  }
}

/** Where each item of each record lies on the program's own machine. */
export function layouts(unit: SourceUnit): { records: RecordLayout[]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const models = analyze(unit, (each) => void diagnostics.push(each));
  return { records: models.flatMap(recordLayouts), diagnostics };
}

/** Who calls whom among the outermost programs. */
export function callGraph(parsed: readonly Parsed[]): ProgramCalls[] {
  return new CallGraph(parsed.flatMap((each) => upToDate(each).programs)).describe();
}

function parseAll(inputs: readonly Input[], options: Partial<ParseOptions>): Promise<Parsed[]> {
  const { dialect = "" } = options;
  return Promise.all(
    inputs.map((input) =>
      "content" in input ? parse(input, { ...options, dialect }) : upToDate(input),
    ),
  );
}

/** The caller may have changed the tree since it was parsed. */
function upToDate(parsed: Parsed): Parsed {
  return { ...parsed, programs: parsed.unit?.programs.map(outlineOf) ?? parsed.programs ?? [] };
}
