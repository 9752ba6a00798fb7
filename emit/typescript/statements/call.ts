import type * as Ast from "../../../core/ast/index.js";
import { callRuntime, literal, method, not, property, runtime, self, statement } from "../build.js";
import { isConstant } from "../constants.js";
import type { Action, Context } from "../context.js";
import * as messages from "../messages.js";
import { asArgument, isNumeric, numeric } from "../numbers.js";
import { handle, source, text } from "../operands.js";
import { address, isPointer, pointers } from "../pointers.js";
import type { Expr } from "../tree.js";
import { neverFails } from "./outcomes.js";

export function call(node: Ast.Call, ctx: Context): Action {
  const { program: name, routine, returning } = node;
  const literalName = name.kind === "text" ? name.value.trim() : undefined;
  const isKnown = literalName === undefined || ctx.callee(literalName) || ctx.isEntry(literalName);
  const [receiver, into] = returning ? [[handle(returning, ctx)], "Into"] : [[], ""];
  if (routine && !isKnown) {
    const values = node.args.map((arg) => routineArgument(arg, ctx));
    const done = method(self, `callLibrary${into}`, ...receiver, runtime(routine), ...values);
    return neverFails(done, node);
  }
  if (!isKnown) ctx.report(messages.unknownProgram(node.at, literalName));
  const args = [...receiver, program(name, ctx), ...node.args.map((arg) => argument(arg, ctx))];
  if (node.chains) return { statements: [statement(method(self, "chain", ...args))] };
  if (!node.onException) return neverFails(method(self, `call${into}`, ...args), node);
  return { statements: [], failed: not(method(self, `tryCall${into}`, ...args)) };
}

export function cancel({ programs }: Ast.Cancel, ctx: Context): Action {
  return {
    statements: programs.map((name) => statement(method(self, "cancel", program(name, ctx)))),
  };
}

/** The class of a program in this conversion, or else its name. */
function program(name: Ast.Expression, ctx: Context): Expr {
  if (isPointer(name, ctx)) return method(pointers(ctx), "programAt", address(name, ctx));
  const callee = name.kind === "text" ? ctx.callee(name.value) : undefined;
  return callee
    ? { kind: "imported", name: callee.className, from: callee.module }
    : text(name, ctx);
}

function argument({ by, value }: Ast.Argument, ctx: Context): Expr {
  if (!value) return literal(undefined);
  const isNull = value.kind === "figurative" && value.name === "null";
  if (by === "value" && isNull) return literal(undefined);
  if (by === "value" && isPointer(value, ctx)) return pointedAt(value, ctx);
  if (isItem(value, ctx)) {
    return by === "reference" ? handle(value, ctx) : callRuntime("copyOf", handle(value, ctx));
  }
  if (isNull || isPointer(value, ctx)) {
    return method(pointers(ctx), "pointerTo", self, address(value, ctx));
  }
  return callRuntime("copyOf", plainValue(value, ctx), property(self, "machine"));
}

/** To pass an address by value is to pass its storage by reference. */
function pointedAt(pointer: Ast.Expression, ctx: Context): Expr {
  if (pointer.kind === "address-of") return handle(pointer.item, ctx);
  return method(pointers(ctx), "at", address(pointer, ctx));
}

/** A routine takes a number or a literal as it is, without an item around it. */
function routineArgument(passed: Ast.Argument, ctx: Context): Expr {
  const { by, value } = passed;
  if (!value || isPointer(value, ctx) || value.kind === "figurative") return argument(passed, ctx);
  const meaning = value.kind === "reference" ? ctx.model.meaning(value) : undefined;
  if (meaning?.kind === "file") return ctx.file(meaning);
  const isPlain = !isItem(value, ctx) || (by === "value" && isNumeric(value, ctx));
  return isPlain ? plainValue(value, ctx) : argument(passed, ctx);
}

function isItem(value: Ast.Expression, ctx: Context): value is Ast.Reference {
  return value.kind === "reference" && !isConstant(value, ctx);
}

function plainValue(value: Ast.Expression, ctx: Context): Expr {
  return isNumeric(value, ctx) ? asArgument(numeric(value, ctx)) : source(value, ctx);
}
