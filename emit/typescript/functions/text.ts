import type * as Ast from "../../../core/ast/index.js";
import { callRuntime, literal, method, property, self } from "../build.js";
import type { Context } from "../context.js";
import type { Expr } from "../tree.js";
import { argumentsOf } from "./arguments.js";
import { list } from "./lists.js";
import * as messages from "./messages.js";

type Emitter = (call: Ast.FunctionCall, ctx: Context) => Expr;

function plain(name: string, ...first: Expr[]): Emitter {
  return (call, ctx) => callRuntime(name, ...first, ...argumentsOf(call, ctx));
}

export function inCollatingOrder(name: string): Emitter {
  return ({ args }, ctx) =>
    callRuntime(name, list(args, "texts", ctx), property(self, "collation"));
}

const concatenation: Emitter = ({ args }, ctx) =>
  method(list(args, "texts", ctx), "join", literal(""));

export const textFunctions: Record<string, Emitter> = {
  CHAR: plain("characterAt", self),
  CONCAT: concatenation,
  CONCATENATE: concatenation,
  "CURRENT-DATE": plain("currentDate", self),
  "DISPLAY-OF": plain("fromNational"),
  "FORMATTED-CURRENT-DATE": plain("formatCurrentDate", self),
  "FORMATTED-DATE": plain("formatDate"),
  "FORMATTED-DATETIME": plain("formatDateTime"),
  "FORMATTED-TIME": plain("formatTime"),
  "LOWER-CASE": plain("lowerCase"),
  MAX: inCollatingOrder("maxText"),
  MIN: inCollatingOrder("minText"),
  "NATIONAL-OF": plain("toNational"),
  REVERSE: plain("reversed"),
  TRIM: (call, ctx) =>
    callRuntime("trimmed", ...argumentsOf(call, ctx), ...(call.side ? [literal(call.side)] : [])),
  "UPPER-CASE": plain("upperCase"),
  "WHEN-COMPILED": ({ at }, ctx) => {
    ctx.report(messages.whenCompiled(at));
    return callRuntime("dateOfRun", self);
  },
};
