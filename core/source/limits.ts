import { attempt, Refusal, type Report } from "../diagnostics/diagnostic.js";
import { overLimit } from "./messages.js";

/** Far above real use. They turn a runaway input into a quick refusal. */
export const limits = {
  /** Of one file. */
  bytes: 64_000_000,
  /** Of a line together with its continuation lines. */
  lineLength: 100_000,
  /** Of a source with everything that it copies and replaces. */
  lines: 2_000_000,
  tokens: 2_000_000,
  copies: 20_000,
  copyDepth: 50,
  /** Of one COPY or REPLACE statement. */
  statementWords: 20_000,
  /** Of the text that one pair of operands replaces. */
  patternWords: 500,
  parenthesisDepth: 200,
  programDepth: 100,
  /** Of one program. */
  paragraphs: 10_000,
  /** Each ELSE IF is one level deeper, and so is each VARYING or AFTER. */
  statementDepth: 300,
  /** Of one expression: `A + B + C` has two. */
  operatorDepth: 500,
  /** Of an ADD, a SUBTRACT, a row of ANDs or ORs, or the WHENs that share their statements. */
  operands: 2_000,
  errors: 100,
  /** So many mostly have one cause, such as a wrong dialect. */
  syntaxErrors: 50,
} as const;

/** Runs a pass until it ends, is refused, or has found so many errors that more are of no use. */
export function withErrorLimit<Result>(
  report: Report,
  pass: (report: Report) => Result,
): Result | undefined {
  let errors = 0;
  return attempt(report, () =>
    pass((diagnostic) => {
      if (diagnostic.severity === "error" && ++errors > limits.errors) {
        throw new Refusal(overLimit(diagnostic.at, "errors", limits.errors));
      }
      report(diagnostic);
    }),
  );
}
