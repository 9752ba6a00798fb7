import type * as Ast from "../../../core/ast/index.js";
import type { Action, Context } from "../context.js";
import { inspect } from "./inspect.js";
import { string } from "./string.js";
import { unstring } from "./unstring.js";

export function textAction(node: Ast.TextStatement, ctx: Context): Action {
  if (node.kind === "inspect") return { statements: inspect(node, ctx) };
  return node.kind === "string" ? string(node, ctx) : unstring(node, ctx);
}
