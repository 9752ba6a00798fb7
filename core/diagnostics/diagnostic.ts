/** A place in a source file. Lines and columns count from 1. */
export interface Position {
  file: string;
  line: number;
  column: number;
  /** The COPY statement that brought this text in. */
  copiedAt?: Position;
}

export type Severity = "error" | "warning" | "note";

export interface Diagnostic {
  severity: Severity;
  /** A stable name for the kind of message, such as `undefined-name`. */
  code: string;
  message: string;
  at: Position;
  hint?: string;
  /** The copybook, program or port that is missing, in a message about one. */
  subject?: string;
}

/** Takes each message as it is found, so that one fault does not hide the next. */
export type Report = (diagnostic: Diagnostic) => void;

type Wording = string | { message: string; hint: string | undefined; subject?: string };

/** An entry of a `messages.ts` catalogue: give it a place and the details to get a diagnostic. */
export type Message<Details extends unknown[]> = (at: Position, ...details: Details) => Diagnostic;

function catalogued(severity: Severity) {
  return <Details extends unknown[]>(
      code: string,
      word: (...details: Details) => Wording,
    ): Message<Details> =>
    (at, ...details) => {
      const wording = word(...details);
      const { hint, ...text } =
        typeof wording === "string" ? { message: wording, hint: undefined } : wording;
      return { severity, code, ...text, at, ...(hint === undefined ? {} : { hint }) };
    };
}

export const error = catalogued("error");
export const warning = catalogued("warning");
export const note = catalogued("note");

/** Abandons the construct at hand. Whoever walks the constructs reports it and takes the next. */
export class Refusal extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** Runs one step, and reports its refusal instead of passing it on. */
export function attempt<Result>(report: Report, step: () => Result): Result | undefined {
  try {
    return step();
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    report(thrown.diagnostic);
    return undefined;
  }
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

/** One fault can be met twice: by two passes, or in the repeated subject of a condition. */
export function withoutRepeats(report: Report): Report {
  const seen = new Set<string>();
  return (diagnostic: Diagnostic): void => {
    const key = JSON.stringify(diagnostic);
    if (!seen.has(key)) report(diagnostic);
    seen.add(key);
  };
}
