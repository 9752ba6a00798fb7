import { attempt, Refusal, type Report } from "../diagnostics/diagnostic.js";
import type { ReadOptions, SourceFile, SourceText } from "./file.js";
import { limits } from "./limits.js";
import * as messages from "./messages.js";
import { SourceReader } from "./reader.js";
import type { SourceRules } from "./rules.js";

export { classifySource, type SourceKind } from "./classify.js";
export { decodeSource } from "./decode.js";
export { isEncoding } from "./encodings.js";
export type { CopybookRequest, CopybookResolver } from "./file.js";
export type { CopyUse, ReadOptions, SourceFile, SourceText } from "./file.js";
export { sourceFormats, type SourceFormat } from "./formats.js";
export { standardRules, type SourceRules } from "./rules.js";
export type { CompilerOptions, Token, TokenKind } from "./token.js";

/** Reads a source into tokens. One that is over a limit is reported, and gives none. */
export function readSource(
  file: SourceFile,
  rules: SourceRules,
  options: ReadOptions,
  report: Report,
): SourceText {
  let errors = 0;
  const reportUpToLimit: Report = (diagnostic) => {
    if (diagnostic.severity === "error" && ++errors > limits.errors) {
      throw new Refusal(messages.overLimit(diagnostic.at, "errors", limits.errors));
    }
    report(diagnostic);
  };
  const text = attempt(report, () => new SourceReader(rules, options, reportUpToLimit).read(file));
  return text ?? { tokens: [], closingComments: [], copies: [] };
}
