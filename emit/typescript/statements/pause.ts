import type * as Ast from "../../../core/ast/index.js";
import { callRuntime, self, statement } from "../build.js";
import type { Action, Context } from "../context.js";
import { asArgument, numeric } from "../numbers.js";

export function pause({ seconds }: Ast.Pause, ctx: Context): Action {
  return { statements: [statement(callRuntime("pause", self, asArgument(numeric(seconds, ctx))))] };
}
