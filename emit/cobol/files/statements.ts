import type { FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import type { Work } from "../work.js";

/** The one file whose records a statement reads or changes. */
export function fileOf(statement: Ast.Statement, work: Work): FileModel | undefined {
  switch (statement.kind) {
    case "read":
    case "delete":
    case "start":
    case "seek":
    case "return":
      return work.model.file(statement.file);
    case "write":
    case "rewrite":
    case "release":
      return work.model.item(statement.record).file;
    default:
      return undefined;
  }
}

export function hasUseProcedures(work: Work | undefined): boolean {
  if (!work) return false;
  return (
    work.ast.procedure.sections.some(({ use }) => use?.kind === "use-after-error") ||
    hasUseProcedures(work.parent)
  );
}
