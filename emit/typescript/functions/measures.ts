import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { Decimal } from "../../../core/runtime/data/index.js";
import { magnitudeBits } from "../../../core/runtime/data/layout/elementary.js";
import { callRuntime, property } from "../build.js";
import { isConstant } from "../constants.js";
import type { Context } from "../context.js";
import { integerOf, numberLiteral, type Numeric } from "../numbers.js";
import { fixedLength, handle, text } from "../operands.js";
import * as messages from "./messages.js";

const longestItem = 2 ** 31;

/** A constant, unless the length varies as the program runs. A table counts one element. */
export function lengthOf({ name, args: [operand] }: Ast.FunctionCall, ctx: Context): Numeric {
  const known = fixedLength(operand, ctx);
  if (operand.kind !== "reference" || isConstant(operand, ctx)) {
    if (known !== undefined) return numberLiteral(String(known));
    return integerOf(property(text(operand, ctx), "length"), longestItem);
  }
  const item = ctx.model.item(operand);
  if (operand.slice ? known === undefined : item.varyingTable) {
    return integerOf(callRuntime("lengthOf", handle(operand, ctx)), longestItem);
  }
  const whole = name === "LENGTH" ? item.length : Math.ceil(item.size / 8);
  return numberLiteral(String(operand.slice ? known : whole));
}

/** The highest or the lowest value that an item can hold. */
export function limitOf({ at, name, args: [operand] }: Ast.FunctionCall, ctx: Context): Numeric {
  const item = operand.kind === "reference" && !operand.slice ? ctx.model.item(operand) : undefined;
  if (!item?.picture || !item.category.startsWith("numeric")) {
    throw new Refusal(messages.needsPicture(at, name));
  }
  const { format, picture, placement } = item;
  const lowest = name === "LOWEST-ALGEBRAIC";
  if (lowest && !picture.signed && !/[+-]|CR|DB/.test(picture.symbols)) return numberLiteral("0");
  const fillsStorage = format.kind === "binary" && format.range === "storage";
  const bits = fillsStorage ? magnitudeBits(placement, ctx.model.traits.machine.byteBits) : 0;
  const beyond = fillsStorage ? 2n ** BigInt(bits) : 10n ** BigInt(picture.digits);
  const reachesIt = lowest && fillsStorage && format.coding === "twos-complement";
  const units = reachesIt ? beyond : beyond - 1n;
  const scaled = units * 10n ** BigInt(Math.max(0, -picture.scale));
  return numberLiteral(
    Decimal.of(lowest ? -scaled : scaled, Math.max(0, picture.scale)).toString(),
  );
}
