import type * as Ast from "../../../core/ast/index.js";
import { literal, not, statement } from "../build.js";
import type { Action } from "../context.js";
import type { Expr } from "../tree.js";

/** Work that gives false where the exception branch is to be taken. */
export function mayFail(succeeds: Expr, node: Ast.Branching): Action {
  if (node.onException ?? node.onSuccess) return { statements: [], failed: not(succeeds) };
  return { statements: [statement(succeeds)] };
}

/** Work that cannot fail, of a statement that may have branches all the same. */
export function neverFails(work: Expr, { onException, onSuccess }: Ast.Branching): Action {
  return { statements: [statement(work)], failed: (onException ?? onSuccess) && literal(false) };
}
