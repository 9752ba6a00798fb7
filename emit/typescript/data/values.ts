import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { dec } from "../../../core/runtime/data/index.js";
import { largestValue } from "../../../core/runtime/data/layout/index.js";
import { array, callRuntime, literal, object } from "../build.js";
import { constantSource, constantText } from "../constants.js";
import type { Context } from "../context.js";
import * as messages from "../messages.js";
import { asArgument, isNumeric, numeric } from "../numbers.js";
import { address } from "../pointers.js";
import { takesNumbers } from "../statements/store.js";
import type { Expr } from "../tree.js";

/** The argument of `.value(...)`. */
export function initialValue(value: Ast.Constant, item: DataItem, ctx: Context): Expr {
  if (!fits(value, item, ctx)) ctx.report(messages.valueCut(value.at, item.name ?? "FILLER"));
  return constantFor(value, item, ctx);
}

/** The arguments of `.when(...)`. */
export function conditionValues(item: DataItem, ctx: Context): Expr[] {
  const constant = (value: Ast.Constant): Expr => constantFor(value, item, ctx);
  const properties = item.conditions.map((condition) => {
    const { values, comments } = condition.entry;
    const each = values.map(({ from, through }) =>
      through ? callRuntime("range", constant(from), constant(through)) : constant(from),
    );
    const value = each.length === 1 ? each[0] : array(each);
    return { name: ctx.names.key(condition), value, comments };
  });
  const whenFalse = item.conditions.flatMap((condition): [string, Expr][] => {
    const value = condition.entry.whenFalse;
    return value ? [[ctx.names.key(condition), constant(value)]] : [];
  });
  const falseValues = whenFalse.length > 0 ? [object(Object.fromEntries(whenFalse))] : [];
  return [{ kind: "object", properties }, ...falseValues];
}

function constantFor(value: Ast.Constant, item: DataItem, ctx: Context): Expr {
  if (item.category === "pointer") return address(value, ctx);
  // In an edited item ZERO is characters, as any figurative constant is.
  const asNumber = value.kind === "number" ? takesNumbers(item) : item.category === "numeric";
  if (asNumber && isNumeric(value, ctx)) return asArgument(numeric(value, ctx));
  const blank = value.kind === "figurative" && value.name === "space" && !takesNumbers(item);
  return blank ? literal("") : constantSource(value, ctx);
}

function fits(value: Ast.Constant, item: DataItem, ctx: Context): boolean {
  if (value.kind === "text")
    return (
      constantText(value, ctx).trimEnd().length <= item.length || item.format.kind !== "characters"
    );
  if (value.kind !== "number" || item.category !== "numeric" || !item.picture) return true;
  if (/e/i.test(value.value)) return true;
  const units = dec(value.value).abs().times(dec(10).pow(item.picture.scale));
  return units.eq(units.truncate(0)) && units.toNumber() <= largestValue(item.placement);
}
