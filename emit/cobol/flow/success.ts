import type * as Ast from "../../../core/ast/index.js";
import { fileOf, hasUseProcedures } from "../files/statements.js";
import { builder } from "../tree/build.js";
import type { Work } from "../work.js";

/**
 * A file statement that takes no exception may still have failed. This is how to tell, where the
 * program outlives such a failure.
 */
export function succeeded(
  statement: Ast.Statement,
  work: Work,
): { before: Ast.Statement[]; condition: Ast.Condition } | undefined {
  const file = statement.kind === "return" ? undefined : fileOf(statement, work);
  if (!file || (!file.control.status && !hasUseProcedures(work))) return undefined;
  const b = builder(statement);
  const status = (file.control.status ??= work.declare(work.fresh(file.name, "-STATUS"), {
    picture: "XX",
  }));
  const first = work.scratch("STATUS-KEY-1", { picture: "X" });
  return { before: [b.move(status, first)], condition: b.is(first, "=", "0") };
}
