import type * as Ast from "../../../core/ast/index.js";
import type { ClockFormat } from "../../../core/runtime/clock.js";
import { callRuntime, literal, method, self, statement } from "../build.js";
import { isConstant } from "../constants.js";
import type { Action, Context } from "../context.js";
import { decimalOf, isNumeric, numeric } from "../numbers.js";
import { handle, isTextItem, place, text } from "../operands.js";
import type { Expr } from "../tree.js";
import { store } from "./store.js";

export function display({ operands, stream, noAdvancing }: Ast.Display, ctx: Context): Action {
  const name = `${noAdvancing ? "prompt" : "display"}${stream === "error" ? "Error" : ""}`;
  const parts = operands.map((operand) => displayed(operand, ctx));
  return { statements: [statement(method(self, name, ...parts))] };
}

function displayed(operand: Ast.Expression, ctx: Context): Expr {
  if (operand.kind === "number") return literal(operand.value.replace(".", decimalPoint(ctx)));
  if (isConstant(operand, ctx)) return text(operand, ctx);
  if (operand.kind === "reference") {
    return isTextItem(ctx.model.item(operand)) ? text(operand, ctx) : handle(operand, ctx);
  }
  return isNumeric(operand, ctx)
    ? method(numeric(operand, ctx).expr, "toString")
    : text(operand, ctx);
}

const clockFormats: Record<Exclude<Ast.Accept["from"], "input">, ClockFormat> = {
  date: "yymmdd",
  day: "yyddd",
  time: "hhmmsscc",
  "day-of-week": "weekday",
  "date-yyyymmdd": "yyyymmdd",
  "day-yyyyddd": "yyyyddd",
};

export function accept({ target, from }: Ast.Accept, ctx: Context): Action {
  const value =
    from === "input" ? method(self, "accept") : method(self, "now", literal(clockFormats[from]));
  if (from !== "input" || !isNumeric(target, ctx)) {
    return { statements: [statement(storeText(target, value, ctx))] };
  }
  const point = decimalPoint(ctx) === "." ? [] : [literal(",")];
  const typed = decimalOf(callRuntime("typedNumber", value, ...point));
  return { statements: [statement(store(target, typed, ctx))] };
}

/** Moves a string to any item. */
export function storeText(target: Ast.Reference, value: Expr, ctx: Context): Expr {
  const plain = isTextItem(ctx.model.item(target)) && !target.slice;
  return plain ? place(target, ctx).assign(value) : callRuntime("move", value, handle(target, ctx));
}

function decimalPoint({ model }: Context): string {
  return model.traits.machine.decimalComma ? "," : ".";
}
