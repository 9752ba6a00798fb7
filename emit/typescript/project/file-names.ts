/** Where programs are loaded by the names of their files, several may have one PROGRAM-ID. */
import type { Directory } from "../directory.js";
import { knownByFile } from "./messages.js";
import type { Outline } from "./outline.js";
import type { Parsed } from "./translate.js";

/** A program takes its file's name if another has its PROGRAM-ID, as that or as a file's name. */
export function preferFileNames(programs: readonly Outline[]): Outline[] {
  const claims = new Map<string, number>();
  for (const claim of programs.flatMap(({ name, alias }) => (alias ? [name, alias] : [name]))) {
    claims.set(claim.toUpperCase(), (claims.get(claim.toUpperCase()) ?? 0) + 1);
  }
  return programs.map((program) =>
    program.alias && claims.get(program.name.toUpperCase()) !== 1
      ? underFileName(program)
      : program,
  );
}

/** Renames the programs of one source as `preferFileNames` did for the directory. */
export function withNamesOf(directory: Directory, parsed: Parsed): Parsed {
  const isListed = (name: string, alias?: string): boolean =>
    directory.some((callee) => callee.name === name && callee.alias === alias);
  const renamed = parsed.programs.find(
    ({ name, alias }) => alias && isListed(alias) && !isListed(name, alias),
  );
  if (!renamed?.alias) return parsed;
  const { name, alias, at } = renamed;
  const rename = <Named extends { name: string; alias?: string }>(program: Named): Named =>
    program.alias === alias ? underFileName(program) : program;
  const { unit } = parsed;
  return {
    ...parsed,
    unit: unit && { ...unit, programs: unit.programs.map(rename) },
    programs: parsed.programs.map(rename),
    diagnostics: [...parsed.diagnostics, knownByFile(at, name, alias)],
  };
}

function underFileName<Named extends { name: string; alias?: string }>(program: Named): Named {
  return { ...program, name: program.alias ?? program.name, alias: undefined };
}
