import type { Diagnostic, Position } from "../../../core/diagnostics/diagnostic.js";
import type { ProgramSummary } from "../index.js";
import type { Translation } from "./translate.js";

/** The contents of `conversion.json`. */
export interface Manifest {
  version: 1;
  programs: ProgramEntry[];
  /** The sources in which not even a program's name could be made out. */
  unreadable: { source: string; diagnostics: Diagnostic[] }[];
}

/** How its flow was written is given only for a program that converted. */
export interface ProgramEntry extends Partial<ProgramSummary> {
  name: string;
  source: string;
  converted: boolean;
  /** The program around a nested one answers for its calls and its messages. */
  calls: string[];
  diagnostics: Diagnostic[];
}

export function addToManifest(manifest: Manifest, translation: Translation): void {
  const { file: source, programs, summaries, diagnostics } = translation;
  if (programs.length === 0) manifest.unreadable.push({ source, diagnostics });
  const ownerOf = ({ at }: Diagnostic): unknown =>
    programs.findLast((program) => sourceLine(program.at) <= sourceLine(at)) ?? programs[0];
  const names = summaries.length > 0 ? summaries : programs.map(({ name }) => ({ name }));
  for (const { name, ...summary } of names) {
    const outline = programs.find((program) => program.name === name);
    manifest.programs.push({
      name,
      source,
      converted: summaries.length > 0,
      ...summary,
      calls: outline?.calls ?? [],
      diagnostics: diagnostics.filter((diagnostic) => ownerOf(diagnostic) === outline),
    });
  }
}

/** Copied text counts as standing where its COPY does. */
function sourceLine(at: Position): number {
  return at.copiedAt ? sourceLine(at.copiedAt) : at.line;
}
