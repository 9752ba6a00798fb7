import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { callRuntime, object, statement } from "../build.js";
import type { Action, Context } from "../context.js";
import * as messages from "../messages.js";
import { integer } from "../numbers.js";
import { handle } from "../operands.js";

export function moveBits({ source, target, bits }: Ast.MoveBits, ctx: Context): Action {
  for (const word of bits ? [source, target] : [target]) {
    const { kind } = ctx.model.item(word).format;
    if (kind !== "binary" && kind !== "float")
      throw new Refusal(messages.notBinary(word.at, word.name));
  }
  const items = [handle(source, ctx), handle(target, ctx)];
  if (!bits) return { statements: [statement(callRuntime("moveRaw", ...items))] };
  const field = object({
    from: integer(bits.from, ctx),
    to: integer(bits.to, ctx),
    count: integer(bits.count, ctx),
  });
  return { statements: [statement(callRuntime("moveBits", ...items, field))] };
}
