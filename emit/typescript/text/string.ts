import type * as Ast from "../../../core/ast/index.js";
import { array, callRuntime, literal, object } from "../build.js";
import type { Action, Context } from "../context.js";
import { handle } from "../operands.js";
import type { Expr } from "../tree.js";
import { characters, counter, withOverflow } from "./operands.js";

/**
 *     STRING NAME DELIMITED BY SPACE "!" DELIMITED BY SIZE INTO LINE
 *     joinInto(ws.$.line, [upTo(ws.name, " "), "!"]);
 */
export function string(node: Ast.StringStatement, ctx: Context): Action {
  const parts = node.parts.flatMap(({ sources, delimiter }) =>
    sources.map((source) => {
      const whole = characters(source, ctx);
      return delimiter ? delimited(whole, characters(delimiter, ctx)) : whole;
    }),
  );
  const options = node.pointer ? [object({ position: counter(node.pointer, ctx) })] : [];
  return withOverflow(
    callRuntime("joinInto", handle(node.into, ctx), array(parts), ...options),
    node,
  );
}

function delimited(whole: Expr, delimiter: Expr): Expr {
  if (whole.kind !== "literal" || delimiter.kind !== "literal") {
    return callRuntime("upTo", whole, delimiter);
  }
  return literal(String(whole.value).split(String(delimiter.value))[0]);
}
