import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { array, callRuntime, literal, method, not, property, self, statement } from "../build.js";
import { isConstant } from "../constants.js";
import type { Action, Context } from "../context.js";
import * as messages from "../messages.js";
import { asArgument, isNumeric, numeric } from "../numbers.js";
import { handle, source, text } from "../operands.js";
import type { Expr } from "../tree.js";

export function call(node: Ast.Call, ctx: Context): Action {
  if (node.returning) throw new Refusal(messages.unsupported(node.at, "CALL with RETURNING"));
  const args = [program(node.program, ctx), ...node.args.map((arg) => argument(arg, ctx))];
  if (node.program.kind === "text" && !ctx.callee(node.program.value)) {
    ctx.report(messages.unknownProgram(node.at, node.program.value.trim()));
  }
  if (node.onException) return { statements: [], failed: not(method(self, "tryCall", ...args)) };
  const called = statement(method(self, "call", ...args));
  return { statements: [called], failed: node.onSuccess && literal(false) };
}

export function cancel({ programs }: Ast.Cancel, ctx: Context): Action {
  return {
    statements: programs.map((name) => statement(method(self, "cancel", program(name, ctx)))),
  };
}

export function service(node: Ast.Service, ctx: Context): Action {
  ctx.report(messages.needsPort(node.at, node.operation, node.port));
  const args = node.args.map((arg) =>
    arg.kind === "reference" && !isConstant(arg, ctx) ? handle(arg, ctx) : plainValue(arg, ctx),
  );
  const details = node.text === undefined ? [array(args)] : [array(args), literal(node.text)];
  const request = method(self, "service", literal(node.port), literal(node.operation), ...details);
  const branches = node.onException !== undefined || node.onSuccess !== undefined;
  return branches ? { statements: [], failed: not(request) } : { statements: [statement(request)] };
}

/** The class of a program in this conversion, or else its name. */
function program(name: Ast.Expression, ctx: Context): Expr {
  const callee = name.kind === "text" ? ctx.callee(name.value) : undefined;
  return callee
    ? { kind: "imported", name: callee.className, from: callee.module }
    : text(name, ctx);
}

function argument({ by, value }: Ast.Argument, ctx: Context): Expr {
  if (!value) return literal(undefined);
  if (value.kind === "reference" && !isConstant(value, ctx)) {
    return by === "reference" ? handle(value, ctx) : callRuntime("copyOf", handle(value, ctx));
  }
  const copied = isNumeric(value, ctx) ? plainValue(value, ctx) : source(value, ctx);
  return callRuntime("copyOf", copied, property(self, "machine"));
}

function plainValue(value: Ast.Expression, ctx: Context): Expr {
  return isNumeric(value, ctx) ? asArgument(numeric(value, ctx)) : text(value, ctx);
}
