import type * as Ast from "../../../core/ast/index.js";
import { method, property, runtime, self } from "../build.js";
import type { Action, Context } from "../context.js";
import { integer, integerOf } from "../numbers.js";
import { handle, text } from "../operands.js";
import type { Expr } from "../tree.js";
import { storeText } from "./console.js";
import { mayFail, neverFails } from "./outcomes.js";
import { store, takesNumbers } from "./store.js";

const mostArguments = 1e6;

function invocation(ctx: Context): Expr {
  return ctx.lazily(invocation, "invocation", () => method(runtime("Invocation"), "of", self));
}

export function acceptSetting(node: Ast.AcceptSetting, ctx: Context): Action {
  const { target, name } = node;
  const from = invocation(ctx);
  switch (node.setting) {
    case "command-line":
      return neverFails(storeText(target, property(from, "commandLine"), ctx), node);
    case "argument-number": {
      const count = property(from, "argumentCount");
      const stored = takesNumbers(ctx.model.item(target))
        ? store(target, integerOf(count, mostArguments), ctx)
        : storeText(target, method(count, "toString"), ctx);
      return neverFails(stored, node);
    }
    case "argument-value":
      return mayFail(method(from, "readArgument", handle(target, ctx)), node);
    case "environment-value": {
      const named = name ? [text(name, ctx)] : [];
      return mayFail(method(from, "readVariable", handle(target, ctx), ...named), node);
    }
  }
}

export function displaySetting(node: Ast.DisplaySetting, ctx: Context): Action {
  const { value } = node;
  const upon = invocation(ctx);
  switch (node.setting) {
    case "command-line":
      return neverFails(method(upon, "setCommandLine", text(value, ctx)), node);
    case "argument-number":
      return mayFail(method(upon, "chooseArgument", integer(value, ctx)), node);
    case "environment-name":
      return neverFails(method(upon, "chooseVariable", text(value, ctx)), node);
    case "environment-value":
      return mayFail(method(upon, "setVariable", text(value, ctx)), node);
  }
}
