import type * as Ast from "../../../core/ast/index.js";
import { behaviourChanges } from "../messages.js";
import { hasForeignStorage } from "../storage/plan.js";
import { eachInHeader, eachStatement, isArithmetic } from "../tree/shape.js";
import type { Work } from "../work.js";

/** A test before each division would bury ordinary code, so the first that could fail is named. */
export function noteDivisions(work: Work): void {
  if (!hasForeignStorage(work)) return;
  const note = (divisor: Ast.Expression): void => {
    if (divisor.kind === "number" && Number(divisor.value) !== 0) return;
    const change = "a division by zero without SIZE ERROR may no longer end the run";
    work.reportOnce(behaviourChanges(divisor.at, change));
  };
  eachStatement(work.ast, (statement) => {
    if (isArithmetic(statement) && (statement.onException ?? statement.onSuccess)) return;
    if (statement.kind === "divide") note(statement.divisor);
    eachInHeader(statement, (node) => {
      if (node.kind === "arithmetic" && node.operator === "/") note(node.right);
    });
  });
}
