// Finds the description of a data file in a program or a copybook.
import { dirname } from "node:path";
import { analyze } from "../../core/analysis/index.js";
import type { DataItem, FileModel, ProgramModel } from "../../core/analysis/model.js";
import { hasErrors } from "../../core/diagnostics/diagnostic.js";
import type { Diagnostic } from "../../core/diagnostics/diagnostic.js";
import { classifySource, decodeSource } from "../../core/source/index.js";
import type { SourceFile } from "../../core/source/index.js";
import { fileOfRecords } from "../../corpus/data/layout/layout.js";
import { InputError, UsageError } from "../../corpus/errors.js";
import { kindOf } from "../../corpus/disk/folders.js";
import { describeErrors, parseOptionsOf, readSourceFile } from "../../corpus/disk/sources.js";
import { largestRecord, smallestRecord } from "../../emit/typescript/files/shape.js";
import { parse } from "../../index.js";
import type { ParseOptions } from "../../index.js";
import type { SourceFlags } from "../command.js";
import { planSources } from "../planning/plan.js";
import { Reporter } from "../output/reporter.js";

export interface Selection {
  /** A file of the program. */
  file?: string;
  /** Level 01 items, wherever they stand. */
  record?: string[];
}

export async function describedFile(
  path: string,
  flags: SourceFlags & Selection,
): Promise<FileModel> {
  if (kindOf(path) !== "file") throw new UsageError(`the layout ${path} is not a file`);
  const { sources, notes } = await planSources([path], flags);
  new Reporter(sources).add(notes);
  const [source, options] = [readSourceFile(path), parseOptionsOf(sources[0])];
  const isProgram = classifySource(source, options.encoding) === "program";
  const programs = await (isProgram
    ? programsIn(source, options)
    : copybookProgram(source, options));
  const files = programs
    .flatMap(({ files }) => files)
    .filter(({ description, records }) => !description.sort && records.length > 0);
  const records = programs
    .flatMap(({ records }) => records)
    .filter(({ section }) => section !== "register");

  if (flags.record) {
    const chosen = flags.record.map((name) => named(name, "record", records, path));
    const [{ file }] = chosen;
    return file && chosen.every((each) => each.file === file)
      ? narrowed(file, chosen)
      : fileOfRecords(chosen);
  }
  if (flags.file !== undefined) return named(flags.file, "file", files, path);
  if (files.length === 1) return files[0];
  if (!isProgram && records.length > 0) return fileOfRecords(records);
  throw new UsageError(
    files.length > 0
      ? `${path} has the files ${namesOf(files)}; name one with --file`
      : `${path} describes no file; name a level 01 with --record`,
  );
}

/** The file stays as it is on disk, though only some of its descriptions are wanted. */
function narrowed(file: FileModel, records: DataItem[]): FileModel {
  const [max, min] = [largestRecord(file), smallestRecord(file)];
  const recording = min === undefined ? "fixed" : "variable";
  return { ...file, records, description: { ...file.description, size: { min, max }, recording } };
}

/** Errors in the Procedure Division of a lone program do not touch its layouts. */
async function programsIn(source: SourceFile, options: ParseOptions): Promise<ProgramModel[]> {
  const parsed = await parse(source, options);
  const diagnostics: Diagnostic[] = [...parsed.diagnostics];
  const withNested = (model: ProgramModel): ProgramModel[] => [
    model,
    ...model.nested.flatMap(withNested),
  ];
  const models = parsed.unit ? analyze(parsed.unit, (found) => diagnostics.push(found)) : [];
  const concernsData = ({ at }: Diagnostic): boolean => {
    const start = models.length === 1 ? models[0].ast.procedure.at : undefined;
    return at.file !== start?.file || at.line < start.line || models[0].nested.length > 0;
  };
  const relevant = diagnostics.filter(concernsData);
  if (hasErrors(relevant)) throw new InputError(describeErrors(relevant));
  return models.flatMap(withNested);
}

/** A copybook is read in a program made for it. It may hold an FD, records, or a record's items. */
function copybookProgram(source: SourceFile, options: ParseOptions): Promise<ProgramModel[]> {
  const text = decodeSource(source, options.encoding).replace(
    /^(?:.{6}[*/](?!>)| *\*).*|\*>.*/gm,
    "",
  );
  const [, level, name] =
    /(?:^|\s|\d{6})(FD|\d\d?)\s+([A-Z][\w-]*|\d+[A-Z-][\w-]*)/im.exec(text) ?? [];
  if (level === undefined) throw new InputError(`${source.name}: error: it describes no data`);
  const sections =
    level.toUpperCase() === "FD"
      ? [
          "INPUT-OUTPUT SECTION.",
          "FILE-CONTROL.",
          `SELECT ${name} ASSIGN TO DISK.`,
          "DATA DIVISION.",
          "FILE SECTION.",
        ]
      : [
          "DATA DIVISION.",
          "WORKING-STORAGE SECTION.",
          ...([1, 77].includes(Number(level)) ? [] : ["01 THE-RECORD."]),
        ];
  const lines = [
    "IDENTIFICATION DIVISION.",
    "PROGRAM-ID. LAYOUT.",
    "ENVIRONMENT DIVISION.",
    ...sections,
    "COPY LAYOUT.",
    "PROCEDURE DIVISION.",
    "ONLY-STEP. STOP RUN.",
  ];
  const margin = options.format === "terminal" ? "" : " ".repeat(7);
  const holder = {
    name: `${dirname(source.name)}/(layout)`,
    content: lines.map((line) => `${margin}${line}\n`).join(""),
  };
  return programsIn(holder, {
    ...options,
    copybooks: (request) =>
      request.from.file === holder.name ? source : options.copybooks?.(request),
  });
}

function named<Named extends { name: string | undefined }>(
  name: string,
  what: string,
  all: Named[],
  path: string,
): Named {
  const found = all.find((each) => each.name?.toUpperCase() === name.toUpperCase());
  if (found) return found;
  throw new UsageError(
    `${path} has no ${what} ${name}${all.length > 0 ? `; it has ${namesOf(all)}` : ""}`,
  );
}

function namesOf(all: { name: string | undefined }[]): string {
  return all.flatMap(({ name }) => name ?? []).join(", ");
}
