import { decodeSource } from "./decoding/decode.js";
import type { SourceFile } from "./file.js";
import * as landmarks from "./lines/landmarks.js";
import { limits } from "./limits.js";
import { layOutLine, splitLines } from "./lines/lines.js";

export type SourceKind = "program" | "copybook" | "other";

const copybookName = /\.(?:cpy|copy|cpb|incl\.cobol)$/i;

/** A sentence such as "Move the files to the tape" would pass for a statement. */
const prose = /^[^"']* (?:the|an|this|your) /;

/** Tells programs, copybooks and other files apart by what they hold. */
export function classifySource({ name, content }: SourceFile, encoding?: string): SourceKind {
  const head = content.slice(0, limits.bytes);
  const lines = splitLines(decodeSource({ name, content: head }, encoding))
    .map((line) => layOutLine(line.slice(0, landmarks.landmarkWidth)))
    .filter((line) => /\S/.test(line) && !/^(?:\*|.{6}[*/]| *\*>)/.test(line));
  const count = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length;
  const has = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
  // A manual or a script that quotes a program.
  if (has(/^(?:```|~~~)/) || /^#!/.test(lines[0] ?? "")) return "other";
  const hasProcedure = has(landmarks.procedureHeader);
  if (has(landmarks.programHeader)) {
    const hasBody = hasProcedure || has(landmarks.laterHeader) || has(landmarks.copyOrReplace);
    if (hasBody || has(/\bDIVISION *\./i)) return "program";
  }
  // A copybook may be any fragment, down to one clause, so here the name has a say.
  if (copybookName.test(name) && !has(/\0/)) return "copybook";
  const statements = lines.filter(
    (line) => landmarks.statement.test(line) && !prose.test(line),
  ).length;
  if (hasProcedure && (statements > 0 || has(landmarks.copyOrReplace))) return "program";
  const { entry, clause, laterHeader, copyOrReplace, programHeader } = landmarks;
  const signs = [entry, clause, laterHeader, copyOrReplace, programHeader].map(count);
  const numbered = count(/^\d{6} {1,5}[A-Z][A-Z\d-]*[ .]/) === lines.length ? lines.length : 0;
  const cobolLines = signs.reduce((sum, found) => sum + found, statements + numbered);
  return cobolLines > 0 && cobolLines >= lines.length / 10 ? "copybook" : "other";
}
