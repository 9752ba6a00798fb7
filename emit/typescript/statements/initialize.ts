import type * as Ast from "../../../core/ast/index.js";
import { callRuntime, object, statement } from "../build.js";
import type { Action, Context } from "../context.js";
import { asArgument, isNumeric, numeric } from "../numbers.js";
import { handle, source } from "../operands.js";
import { camelCase } from "../spelling.js";
import type { Expr } from "../tree.js";

export function initialize({ targets, replacing }: Ast.Initialize, ctx: Context): Action {
  const values = (replacing ?? []).map(({ category, by }): [string, Expr] => {
    const asNumber = category.startsWith("numeric") && isNumeric(by, ctx);
    return [camelCase(category), asNumber ? asArgument(numeric(by, ctx)) : source(by, ctx)];
  });
  const options = values.length > 0 ? [object(Object.fromEntries(values))] : [];
  return {
    statements: targets.map((target) =>
      statement(callRuntime("initialize", handle(target, ctx), ...options)),
    ),
  };
}
