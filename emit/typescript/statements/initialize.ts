import type * as Ast from "../../../core/ast/index.js";
import { callRuntime, flag, literal, object, options, statement } from "../build.js";
import type { Action, Context } from "../context.js";
import { asArgument, isNumeric, numeric } from "../numbers.js";
import { handle, source } from "../operands.js";
import { camelCase } from "../spelling.js";
import type { Expr } from "../tree.js";

export function initialize(node: Ast.Initialize, ctx: Context): Action {
  const { targets, replacing, withFiller, toValue, toDefault } = node;
  const values = (replacing ?? []).map(({ category, by }): [string, Expr] => {
    const asNumber = category.startsWith("numeric") && isNumeric(by, ctx);
    return [camelCase(category), asNumber ? asArgument(numeric(by, ctx)) : source(by, ctx)];
  });
  const given = values.length > 0 ? object(Object.fromEntries(values)) : undefined;
  const how = options({
    withFiller: flag(withFiller),
    toValue: toValue && literal(camelCase(toValue)),
    toDefault: flag(toDefault),
  });
  const rest = given || how.length > 0 ? [given ?? literal(undefined), ...how] : [];
  return {
    statements: targets.map((target) =>
      statement(callRuntime("initialize", handle(target, ctx), ...rest)),
    ),
  };
}
