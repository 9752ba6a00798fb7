import type * as Ast from "../../../core/ast/index.js";
import { array, literal, method, not, self, statement } from "../build.js";
import { isConstant } from "../constants.js";
import type { Action, Context } from "../context.js";
import * as messages from "../messages.js";
import { asArgument, isNumeric, numeric } from "../numbers.js";
import { handle, text } from "../operands.js";
import type { Expr } from "../tree.js";

export function service(node: Ast.Service, ctx: Context): Action {
  ctx.report(messages.needsPort(node.at, node.operation, node.port));
  const args = node.args.map((arg) =>
    arg.kind === "reference" && !isConstant(arg, ctx) ? handle(arg, ctx) : plainValue(arg, ctx),
  );
  const details = node.text === undefined ? [array(args)] : [array(args), literal(node.text)];
  const asked = [literal(node.port), literal(node.operation), ...details];
  const request = node.returning
    ? method(self, "serviceInto", handle(node.returning, ctx), ...asked)
    : method(self, "service", ...asked);
  const branches = node.onException !== undefined || node.onSuccess !== undefined;
  return branches ? { statements: [], failed: not(request) } : { statements: [statement(request)] };
}

function plainValue(value: Ast.Expression, ctx: Context): Expr {
  if (value.kind === "figurative" && value.name === "null") return literal(undefined);
  return isNumeric(value, ctx) ? asArgument(numeric(value, ctx)) : text(value, ctx);
}
