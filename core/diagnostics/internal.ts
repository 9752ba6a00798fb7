import { error, Refusal } from "./diagnostic.js";
import type { Diagnostic } from "./diagnostic.js";

const failed = error("internal-error", (trace: string[]) => ({
  message: `cobol2ts failed on this file: ${trace[0]}`,
  hint: `this is a fault in cobol2ts; please report it, with: ${trace.slice(1, 4).join(" ")}`,
}));

/** Makes a message of what was thrown, so that one file cannot stop the others. */
export function internalError(file: string, thrown: unknown): Diagnostic {
  if (thrown instanceof Refusal) return thrown.diagnostic;
  const trace = (thrown instanceof Error && thrown.stack) || String(thrown);
  return failed({ file, line: 1, column: 1 }, trace.split(/\n\s*/));
}
