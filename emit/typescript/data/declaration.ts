import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { arrow, callRuntime, json, literal, method, object } from "../build.js";
import type { Context } from "../context.js";
import { hasOwnCharacters, isGroupView } from "../names.js";
import { holdsInteger, integer } from "../numbers.js";
import type { Expr } from "../tree.js";
import { conditionValues, initialValue } from "./values.js";

/** Writes the members of a group, as an object. */
export type ShapeWriter = (group: DataItem) => Expr;

/** One item: `decimal("S9(7)V99", { usage: "packed" }).value(0)`. */
export function declaration(item: DataItem, shapeOf: ShapeWriter, ctx: Context): Expr {
  const { value, occurs } = item.entry;
  let declared = described(item, shapeOf, ctx);
  if (value) declared = method(declared, "value", initialValue(value, item, ctx));
  if (item.conditions.length > 0)
    declared = method(declared, "when", ...conditionValues(item, ctx));
  if (occurs) declared = method(declared, "occurs", ...repetition(occurs, item, ctx));
  if (!item.redefines) return declared;
  return method(declared, "redefines", literal(ctx.names.key(item.redefines)));
}

function described(item: DataItem, shapeOf: ShapeWriter, ctx: Context): Expr {
  const { renames, category, entry } = item;
  if (renames?.through) {
    return callRuntime("renames", path(renames.from, ctx), path(renames.through, ctx));
  }
  if (isGroupView(item)) {
    const usage = hasOwnCharacters(item) ? [json({ usage: item.usage })] : [];
    return callRuntime("group", unspread(shapeOf(item)), ...usage);
  }
  if (category === "index" || category === "pointer") return callRuntime(category);
  const picture = entry.picture?.toUpperCase() ?? "";
  const rest = options(item);
  if (category === "numeric-edited") return callRuntime("edited", literal(entry.picture), ...rest);
  if (category === "numeric") {
    const args = picture === "" && rest.length > 0 ? rest : [literal(picture), ...rest];
    return callRuntime(holdsInteger(item) ? "integer" : "decimal", ...args);
  }
  const plain = /^X+$/.test(item.picture?.symbols ?? "");
  return callRuntime("text", literal(plain ? item.length : entry.picture), ...rest);
}

/** `{ ...totalsFields }` is `totalsFields`. */
function unspread(shape: Expr): Expr {
  const [only, other] = shape.kind === "object" ? shape.properties : [];
  return only && !other && only.name === undefined && !only.comments?.length ? only.value : shape;
}

function options({ usage, sign, entry, category }: DataItem): Expr[] {
  const given = {
    usage: usage === "display" ? undefined : usage,
    sign:
      category === "numeric" && sign ? sign.place + (sign.separate ? " separate" : "") : undefined,
    justified: entry.justified,
    blankWhenZero: entry.blankWhenZero,
    sync: entry.sync,
    syncBytes: entry.syncBytes,
  };
  return Object.values(given).some((value) => value !== undefined) ? [json(given)] : [];
}

function repetition(occurs: Ast.Occurs, item: DataItem, ctx: Context): Expr[] {
  const { max, min, dependingOn, fixedSize } = occurs;
  if (!dependingOn) return [literal(max)];
  const count = ctx.model.item(dependingOn);
  const variable = {
    min: min === undefined ? undefined : literal(min),
    dependingOn:
      count.record === item.record && count.parent
        ? path(count, ctx)
        : arrow(integer(dependingOn, ctx), [], "number"),
    fixedSize: fixedSize ? literal(true) : undefined,
  };
  return [literal(max), object(variable)];
}

/** From the record down, as `"header.count"`. */
function path(item: DataItem, { names }: Context): Expr {
  const steps: string[] = [];
  for (let step = item; step.parent; step = step.parent) steps.unshift(names.key(step));
  return literal(steps.join("."));
}
