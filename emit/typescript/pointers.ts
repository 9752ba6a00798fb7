import type * as Ast from "../../core/ast/index.js";
import { Refusal } from "../../core/diagnostics/diagnostic.js";
import { literal, method, runtime, self } from "./build.js";
import type { Context } from "./context.js";
import * as messages from "./messages.js";
import { described, handle, place, text } from "./operands.js";
import type { Expr } from "./tree.js";

/** The run's table of addresses. */
export function pointers(ctx: Context): Expr {
  return ctx.lazily(pointers, "pointers", () => method(runtime("Pointers"), "of", self));
}

/** NULL is none, as it may stand for zero bytes too. */
export function isPointer(operand: Ast.Expression, { model }: Context): boolean {
  if (operand.kind === "address-of" || operand.kind === "program-address") return true;
  if (operand.kind !== "reference" || operand.slice) return false;
  const meaning = model.meaning(operand);
  return meaning.kind === "item" && meaning.category === "pointer";
}

/** A pointer's value, which is a number. */
export function address(operand: Ast.Expression, ctx: Context): Expr {
  if (operand.kind === "figurative" && operand.name === "null") return literal(0);
  if (operand.kind === "address-of") {
    return method(pointers(ctx), "addressOf", handle(operand.item, ctx));
  }
  if (operand.kind === "program-address") {
    return method(pointers(ctx), "addressOfProgram", self, text(operand.program, ctx));
  }
  if (operand.kind === "reference" && isPointer(operand, ctx)) return place(operand, ctx).value;
  throw new Refusal(messages.notPointer(operand.at, described(operand)));
}
