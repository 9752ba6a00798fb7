import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { literal, method, self, statement } from "../build.js";
import { conditionAccess, conditionNamed } from "../conditions.js";
import type { Action, Context } from "../context.js";
import * as messages from "../messages.js";
import { described } from "../operands.js";
import { arithmetic } from "./arithmetic.js";

/** An index holds its occurrence number, so SET is arithmetic. */
export function setValue({ targets, operation, value, at }: Ast.SetValue, ctx: Context): Action {
  const receivers = targets.map((item) => {
    if (item.kind === "reference") return { item };
    throw new Refusal(messages.badReceiver(item.at, described(item)));
  });
  if (operation === "to") return arithmetic({ kind: "compute", at, receivers, value }, ctx);
  const kind = operation === "up" ? "add" : "subtract";
  return arithmetic({ kind, at, receivers, operands: [value] }, ctx);
}

export function setCondition({ targets, value }: Ast.SetCondition, ctx: Context): Action {
  const statements = targets.map((target) => {
    if (!value && !conditionNamed(target, ctx).entry.whenFalse) {
      throw new Refusal(messages.noFalseValue(target.at, target.name));
    }
    return statement(conditionAccess(target, ctx).set(value));
  });
  return { statements };
}

export function setSwitch({ settings }: Ast.SetSwitch, ctx: Context): Action {
  const statements = settings.map(({ mnemonic, on }) => {
    const meaning = ctx.model.meaning(mnemonic);
    if (meaning.kind !== "switch") {
      throw new Refusal(messages.notSpecialName(mnemonic.at, mnemonic.name, "a switch"));
    }
    return statement(method(self, "setSwitch", literal(meaning.number), literal(on)));
  });
  return { statements };
}
