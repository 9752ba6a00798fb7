import type * as Ast from "../../../core/ast/index.js";
import type { Helper } from "../helpers/helper.js";
import type { Builder } from "../tree/build.js";
import type { Work } from "../work.js";

const abnormalEnd: Helper = {
  name: "ABNORMAL-END",
  about: `Ends the run as failed. This standard has no exit status, so
    it closes a file that is not open, and leaves the error unhandled.`,
  body: `ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
    SELECT RUN-FAILED ASSIGN TO "RUN-FAILED".
    DATA DIVISION. FILE SECTION. FD RUN-FAILED. 01 NO-RECORD PIC X.
    PROCEDURE DIVISION. FAIL. CLOSE RUN-FAILED. STOP RUN.`,
};

/** Ends the run as a run-time error does. */
export function abort(
  message: string,
  work: Work,
  b: Builder,
  ...details: Ast.Expression[]
): Ast.Statement[] {
  const stop = b.end("stop-run");
  const ending =
    work.std === "2014"
      ? [{ ...stop, returning: b.number(1) }]
      : [b.call(work.helper(abnormalEnd, b)), stop];
  return [b.display("error", message, ...details), ...ending];
}
