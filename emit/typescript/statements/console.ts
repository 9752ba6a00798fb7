import type * as Ast from "../../../core/ast/index.js";
import type { ClockFormat } from "../../../core/runtime/clock.js";
import { callRuntime, literal, method, self, statement } from "../build.js";
import { isConstant } from "../constants.js";
import type { Action, Context } from "../context.js";
import { decimalOf, isNumeric, numeric } from "../numbers.js";
import { field, handle, isTextItem, place, text } from "../operands.js";
import type { Expr } from "../tree.js";
import { store, takesNumbers } from "./store.js";

export function display({ operands, stream, noAdvancing }: Ast.Display, ctx: Context): Action {
  const name = `${noAdvancing ? "prompt" : "display"}${stream === "error" ? "Error" : ""}`;
  const parts = operands.map((operand) => displayed(operand, ctx));
  return { statements: [statement(method(self, name, ...parts))] };
}

function displayed(operand: Ast.Expression, ctx: Context): Expr {
  if (operand.kind === "number") return literal(operand.value.replace(".", decimalPoint(ctx)));
  if (isConstant(operand, ctx)) return text(operand, ctx);
  if (operand.kind === "reference") {
    const item = ctx.model.item(operand);
    if (item.category === "numeric-edited" && !operand.slice) return place(operand, ctx).value;
    return isTextItem(item) ? text(operand, ctx) : handle(operand, ctx);
  }
  return isNumeric(operand, ctx)
    ? method(numeric(operand, ctx).expr, "toString")
    : text(operand, ctx);
}

const clockFormats: Record<Exclude<Ast.Accept["from"], "input" | "cpu-time">, ClockFormat> = {
  date: "yymmdd",
  day: "yyddd",
  time: "hhmmsscc",
  "day-of-week": "weekday",
  "date-yyyymmdd": "yyyymmdd",
  "day-yyyyddd": "yyyyddd",
};

export function accept(node: Ast.Accept, ctx: Context): Action {
  return { statements: [statement(accepted(node, ctx))] };
}

function accepted({ target, from }: Ast.Accept, ctx: Context): Expr {
  if (from === "cpu-time")
    return callRuntime("move", callRuntime("processorTime"), handle(target, ctx));
  if (from !== "input")
    return storeText(target, method(self, "now", literal(clockFormats[from])), ctx);
  const line = method(self, "accept");
  const item = ctx.model.item(target);
  const { acceptedNumbers } = ctx.model.traits;
  if (!takesNumbers(item) || target.slice) return storeText(target, line, ctx);
  if (acceptedNumbers === "stored" && item.format.kind === "characters") {
    return callRuntime("move", line, method(field(target, ctx), "part", literal(1)));
  }
  const point = decimalPoint(ctx) === "." ? [] : [literal(",")];
  if (acceptedNumbers === "checked")
    return callRuntime("storeTyped", line, field(target, ctx), ...point);
  const isCut =
    acceptedNumbers === "cut" && item.category === "numeric" && item.format.kind === "characters";
  const size = literal(item.placement.size / 8);
  const typed = isCut ? method(line, "slice", literal(0), size) : line;
  return store(target, decimalOf(callRuntime("typedNumber", typed, ...point)), ctx);
}

/** Moves a string to any item. */
export function storeText(target: Ast.Reference, value: Expr, ctx: Context): Expr {
  const plain = isTextItem(ctx.model.item(target)) && !target.slice;
  return plain ? place(target, ctx).assign(value) : callRuntime("move", value, handle(target, ctx));
}

function decimalPoint({ model }: Context): string {
  return model.traits.machine.decimalComma ? "," : ".";
}
