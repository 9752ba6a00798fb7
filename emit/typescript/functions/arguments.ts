import { signatureOf } from "../../../core/analysis/functions.js";
import type * as Ast from "../../../core/ast/index.js";
import type { Context } from "../context.js";
import { asArgument, integer, numeric } from "../numbers.js";
import { characters } from "../text/operands.js";
import type { Expr } from "../tree.js";

/** Each argument in the form that its parameter's class calls for. */
export function argumentsOf(call: Ast.FunctionCall, ctx: Context): Expr[] {
  const { parameters } = signatureOf(call);
  return call.args.map((argument, place) => {
    if (parameters[place] === "integer") return integer(argument, ctx);
    if (parameters[place] === "numeric") return asArgument(numeric(argument, ctx));
    return characters(argument, ctx);
  });
}
