import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { binary, literal, method, self, statement } from "../build.js";
import { conditionAccess, conditionNamed } from "../conditions.js";
import type { Action, Context } from "../context.js";
import * as messages from "../messages.js";
import { integer } from "../numbers.js";
import { described, handleOf, place } from "../operands.js";
import { address, isPointer, pointers } from "../pointers.js";
import type { Expr } from "../tree.js";
import { arithmetic } from "./arithmetic.js";
import { shortened } from "./compound.js";

/** An index holds its occurrence number, so SET is arithmetic. */
export function setValue(node: Ast.SetValue, ctx: Context): Action {
  const { targets, operation, value, at } = node;
  if (targets.some((target) => isPointer(target, ctx))) {
    return { statements: targets.map((target) => statement(setPointer(target, node, ctx))) };
  }
  const receivers = targets.map((item) => {
    if (item.kind === "reference") return { item };
    throw new Refusal(messages.badReceiver(item.at, described(item)));
  });
  if (operation === "to") return arithmetic({ kind: "compute", at, receivers, value }, ctx);
  const kind = operation === "up" ? "add" : "subtract";
  return arithmetic({ kind, at, receivers, operands: [value] }, ctx);
}

function setPointer(
  target: Ast.Expression,
  { operation, value }: Ast.SetValue,
  ctx: Context,
): Expr {
  const current = address(target, ctx);
  const pointed =
    operation === "to"
      ? address(value, ctx)
      : binary(current, operation === "up" ? "+" : "-", integer(value, ctx));
  if (target.kind === "reference") return shortened(place(target, ctx).assign(pointed));
  if (target.kind !== "address-of") {
    throw new Refusal(messages.badReceiver(target.at, described(target)));
  }
  const record = ctx.model.item(target.item);
  if (record.section !== "linkage" || record.parent) {
    throw new Refusal(messages.fixedAddress(target.at, target.item.name));
  }
  return method(pointers(ctx), "setAddress", handleOf(record, ctx), pointed);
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
