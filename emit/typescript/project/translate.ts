import { lowerDebugging } from "../../../core/analysis/debugging/index.js";
import { splitAtEntries } from "../../../core/analysis/entries.js";
import { analyze } from "../../../core/analysis/index.js";
import { settleOffer } from "../../../core/analysis/offers.js";
import type { Program, SourceUnit } from "../../../core/ast/index.js";
import { hasErrors, withoutRepeats } from "../../../core/diagnostics/diagnostic.js";
import type { Diagnostic, Report } from "../../../core/diagnostics/diagnostic.js";
import { internalError } from "../../../core/diagnostics/internal.js";
import { withErrorLimit } from "../../../core/source/limits.js";
import { findCallee } from "../directory.js";
import { emitUnit } from "../index.js";
import type { Directory, EmittedUnit, PrintedModule, ProgramSummary } from "../index.js";
import { withUsages } from "./computers.js";
import { withNamesOf } from "./file-names.js";
import { otherComputer } from "./messages.js";
import type { Outline } from "./outline.js";

/** A source file after parsing. */
export interface Parsed {
  file: string;
  /** Left out where the errors left no tree. */
  unit?: SourceUnit;
  /** @internal Its outermost programs, as far as they could be made out. */
  programs: Outline[];
  diagnostics: Diagnostic[];
}

/** What became of a source file. One with errors has no modules. */
export interface Translation extends Omit<Parsed, "unit"> {
  modules: PrintedModule[];
  summaries: ProgramSummary[];
}

/** Needs nothing of the other files but the directory, so files can be done side by side. */
export function translate(source: Parsed, directory: Directory): Translation {
  const { unit, ...parsed } = withNamesOf(directory, source);
  const diagnostics = [...parsed.diagnostics];
  const report = withoutRepeats((diagnostic) => void diagnostics.push(diagnostic));
  const failure: Translation = { ...parsed, diagnostics, modules: [], summaries: [] };
  if (unit === undefined || hasErrors(diagnostics)) return failure;
  try {
    const emitted = withErrorLimit(report, (limited) =>
      emit(unit, directory, withoutRepeats(limited)),
    );
    if (emitted === undefined || hasErrors(diagnostics)) return failure;
    return { ...failure, modules: emitted.modules, summaries: emitted.programs };
  } catch (thrown) {
    // After an error in the program, the emitter may be given what it has no reason to expect.
    if (!hasErrors(diagnostics)) report(internalError(parsed.file, thrown));
    return failure;
  }
}

function emit(unit: SourceUnit, directory: Directory, report: Report): EmittedUnit {
  const isAskedFor = (name: string): boolean =>
    directory.some(({ shares }) => shares?.includes(name));
  const settle = (program: Program): Program => {
    const usages = findCallee(directory, program.name)?.usages;
    if (usages && program.traits.computer === "named")
      report(otherComputer(program.at, program.name));
    return settleOffer(withUsages(program, usages), isAskedFor);
  };
  const settled = { ...unit, programs: unit.programs.map(settle) };
  const lowered = splitAtEntries(lowerDebugging(settled, report), report);
  return emitUnit(analyze(lowered, report), unit.copies, directory, report);
}
