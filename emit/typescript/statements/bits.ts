import type * as Ast from "../../../core/ast/index.js";
import { callRuntime, object, statement } from "../build.js";
import type { Action, Context } from "../context.js";
import { integer } from "../numbers.js";
import { handle } from "../operands.js";

export function moveBits({ source, target, bits }: Ast.MoveBits, ctx: Context): Action {
  const items = [handle(source, ctx), handle(target, ctx)];
  if (!bits) return { statements: [statement(callRuntime("moveRaw", ...items))] };
  const field = object({
    from: integer(bits.from, ctx),
    to: integer(bits.to, ctx),
    count: integer(bits.count, ctx),
  });
  return { statements: [statement(callRuntime("moveBits", ...items, field))] };
}
