import { signatureOf } from "../../../core/analysis/functions.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { callRuntime } from "../build.js";
import type { Context } from "../context.js";
import { integer, type Numeric } from "../numbers.js";
import type { Expr } from "../tree.js";
import * as messages from "./messages.js";
import { comparesNumbers, numericFunctions } from "./numeric.js";
import { textFunctions } from "./text.js";

export function functionType(call: Ast.FunctionCall, ctx: Context): "numeric" | "text" {
  const { result } = signatureOf(call);
  if (result === "alike") return comparesNumbers(call, ctx) ? "numeric" : "text";
  return result === "text" ? "text" : "numeric";
}

export function numericFunction(call: Ast.FunctionCall, ctx: Context): Numeric {
  signatureOf(call);
  if (call.slice) throw new Refusal(messages.slicedNumber(call.at, call.name));
  return numericFunctions[call.name](call, ctx);
}

export function textFunction(call: Ast.FunctionCall, ctx: Context): Expr {
  signatureOf(call);
  const whole = textFunctions[call.name](call, ctx);
  if (!call.slice) return whole;
  const { start, length } = call.slice;
  const bounds = (length ? [start, length] : [start]).map((bound) => integer(bound, ctx));
  return callRuntime("partOf", whole, ...bounds);
}
