import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, normalize } from "node:path";
import { z } from "zod";
import { isEncoding, sourceFormats } from "../../core/source/index.js";
import { dialectNames } from "../../dialects/index.js";
import { InputError, UsageError } from "../errors.js";
import { isHousekeeping, kindOf, withSlashes } from "../disk/folders.js";
import { houseSchema } from "../disk/house-rules.js";
import { readJsonFile } from "../disk/json-file.js";
import { findSources } from "../disk/find-sources.js";
import type { Source } from "../disk/sources.js";

const pattern = z.string().refine(isPattern, "not a regular expression");

/** A local date and time, such as `1984-03-31T17:30:00`. The time may be left out. */
export const clockSchema = z.union([z.iso.date(), z.iso.datetime({ local: true }).regex(/\d$/)], {
  error: "not a local date and time, such as 1984-03-31T17:30:00",
});

/** Why GnuCOBOL cannot run a case: in either of its ways, or in one. Or why it gets some files wrong. */
export const limitSchema = z.union([
  z.string().min(1),
  z.strictObject({
    normalized: z.string().min(1).optional(),
    original: z.string().min(1).optional(),
    files: z.record(z.string(), z.string().min(1)).optional(),
  }),
]);

export const caseSchema = z.strictObject({
  version: z.literal(1).optional(),
  dialect: z.enum(dialectNames),
  house: houseSchema.optional(),
  about: z.string().min(1),
  basis: z.string().min(1),
  features: z.array(z.string()).optional(),
  steps: z.array(z.string().min(1)).min(1).optional(),
  format: z.enum(sourceFormats).optional(),
  encoding: z.string().refine(isEncoding, "not a known encoding").optional(),
  options: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).optional(),
  env: z.record(z.string(), z.string()).optional(),
  args: z.array(z.string()).optional(),
  clock: clockSchema.optional(),
  exitCode: z.int().min(0).max(255).optional(),
  complete: z.boolean().optional(),
  ignoreBlankLines: z.boolean().optional(),
  ignoreLines: z.array(pattern).optional(),
  error: z.strictObject({ line: z.int().min(1), mentions: z.string().min(1) }).optional(),
  gnucobolStd: z
    .string()
    .regex(/^[\w-]+$/, "not a name such as mf")
    .optional(),
  gnucobolLimit: limitSchema.optional(),
});

export type CaseSettings = z.infer<typeof caseSchema>;
export type GnuCobolLimit = z.infer<typeof limitSchema>;

/** A folder that says what a set of programs must do. */
export interface Case extends CaseSettings {
  folder: string;
  sources: Source[];
  stdin: Uint8Array;
}

export function readCaseSettings(folder: string): CaseSettings {
  return readJsonFile(join(folder, "case.json"), caseSchema, Object.keys(caseSchema.shape));
}

export function readCase(folder: string): Case {
  const settings = readCaseSettings(folder);
  const [src, stdin] = [join(folder, "src"), join(folder, "stdin.txt")];
  if (kindOf(src) !== "folder") throw new InputError(`${folder}: error: there is no src folder`);
  const { programs, folders: copyFolders } = findSources([src], undefined, settings.encoding);
  return {
    ...settings,
    folder,
    sources: programs.map((path) => ({ path, ...readingOf(settings), copyFolders })),
    stdin: existsSync(stdin) ? readFileSync(stdin) : new Uint8Array(),
  };
}

/** How the sources of a case are read. */
export function readingOf(
  settings: Pick<CaseSettings, "dialect" | "house" | "format" | "encoding" | "options">,
): Omit<Source, "path" | "copyFolders"> {
  const { dialect, house, format, encoding, options = {} } = settings;
  const named = Object.entries(options).map(([name, value]) => [name.toUpperCase(), value]);
  return { dialect, house, format, encoding, compilerOptions: Object.fromEntries(named) };
}

/** The case folders at or under the paths. */
export function findCases(paths: readonly string[]): string[] {
  const under = (folder: string): string[] => {
    if (existsSync(join(folder, "case.json")))
      return [withSlashes(folder).replace(/(?<=.)\/$/, "")];
    const children = readdirSync(folder).filter((name) => !isHousekeeping(name));
    const folders = children.sort().map((name) => join(folder, name));
    return folders.filter((path) => kindOf(path) === "folder").flatMap(under);
  };
  const cases = paths.flatMap((path) => {
    const folder = basename(path) === "case.json" ? dirname(path) : normalize(path);
    if (kindOf(folder) !== "folder") throw new UsageError(`${path} is not a folder`);
    const found = under(folder);
    if (found.length === 0)
      throw new UsageError(
        `there is no case.json in or under ${path}; cobol-verify init makes a case`,
      );
    return found;
  });
  return [...new Set(cases)];
}

/** Local time, as the programs read it. */
export function momentOf(clock: string): Date {
  return new Date(clock.includes("T") ? clock : `${clock}T00:00:00`);
}

function isPattern(text: string): boolean {
  try {
    return new RegExp(text) instanceof RegExp;
  } catch {
    return false;
  }
}
