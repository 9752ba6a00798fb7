import type { Report } from "../diagnostics/diagnostic.js";
import type { ReadOptions, SourceFile, SourceText } from "./file.js";
import { decodeSource } from "./decoding/decode.js";
import { detectFormat } from "./lines/detect-format.js";
import { findForeignLines } from "./lines/foreign-lines.js";
import type { SourceFormat } from "./lines/formats.js";
import { splitLines } from "./lines/lines.js";
import { withErrorLimit } from "./limits.js";
import { SourceReader } from "./reader.js";
import type { SourceRules } from "./rules.js";

export { classifySource, type SourceKind } from "./classify.js";
export { decodeSource } from "./decoding/decode.js";
export { isEncoding } from "./decoding/encodings.js";
export type { CopybookRequest, CopybookResolver } from "./file.js";
export type { ReadOptions, SourceFile, SourceText } from "./file.js";
export { sourceFormats, type SourceFormat } from "./lines/formats.js";
export { standardRules, type SourceRules } from "./rules.js";
export type { CompilerOptions, Token, TokenKind } from "./token.js";

/** The format in which a source begins. */
export function formatOf(file: SourceFile, rules: SourceRules, encoding?: string): SourceFormat {
  const lines = splitLines(decodeSource(file, encoding));
  const start = { file: file.name, line: 1, column: 1 };
  const ignore = (): void => undefined;
  const foreign = findForeignLines(lines, rules, () => start, ignore);
  const program = lines.map((line, index) => (foreign.has(index) ? "" : line));
  return detectFormat(program, rules, undefined, () => start, ignore);
}

/** Reads a source into tokens. One that is over a limit is reported, and gives none. */
export function readSource(
  file: SourceFile,
  rules: SourceRules,
  options: ReadOptions,
  report: Report,
): SourceText {
  const text = withErrorLimit(report, (limited) =>
    new SourceReader(rules, options, limited).read(file),
  );
  return text ?? { tokens: [], closingComments: [], copies: [] };
}
