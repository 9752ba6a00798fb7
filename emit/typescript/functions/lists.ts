import { isWholeTable } from "../../../core/analysis/functions.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import {
  array,
  arrow,
  callRuntime,
  identifier,
  literal,
  method,
  property,
  unary,
} from "../build.js";
import type { Context } from "../context.js";
import { notNumeric } from "../messages.js";
import { asArgument, integer, isNumeric, numeric } from "../numbers.js";
import { described, isTextItem, text } from "../operands.js";
import { placeOf } from "../places.js";
import type { Expr } from "../tree.js";

export type ListOf = "numbers" | "texts";

/** The arguments as one array. */
export function list(args: Ast.Expression[], of: ListOf, ctx: Context): Expr {
  const members = spread(args, of, ctx);
  const [first] = members;
  const isOneTable = members.length === 1 && first.kind === "unary" && first.operator === "...";
  return isOneTable ? first.operand : array(members);
}

/** The arguments one by one, with the elements of a table spread among them. */
export function spread(args: Ast.Expression[], of: ListOf, ctx: Context): Expr[] {
  return args.map((argument) => {
    if (argument.kind !== "reference" || !isWholeTable(argument)) {
      return of === "numbers" ? asArgument(numeric(argument, ctx)) : text(argument, ctx);
    }
    if (of === "numbers" && !isNumeric(argument, ctx)) {
      throw new Refusal(notNumeric(argument.at, described(argument)));
    }
    return unary("...", elements(argument, of, [], ctx));
  });
}

/**
 *     PRICE (ALL)
 *     everyElement(12, (i) => ws.price.get(i))
 */
function elements(table: Ast.Reference, of: ListOf, outer: Expr[], ctx: Context): Expr {
  const [subscript, ...inner] = table.subscripts?.slice(outer.length) ?? [];
  if (!subscript) return element(table, of, outer, ctx);
  if (subscript.kind !== "every-element") {
    return elements(table, of, [...outer, integer(subscript, ctx)], ctx);
  }
  const dimension = ctx.model.item(table).tables[outer.length];
  const { max = 0, dependingOn } = dimension.entry.occurs ?? {};
  const count = dependingOn
    ? property(placeOf(dimension, outer, ctx).field, "count")
    : literal(max);
  const index = ctx.names.local(["i", "j", "k"][outer.length] ?? `i${outer.length + 1}`);
  const pick = arrow(elements(table, of, [...outer, identifier(index)], ctx), [index]);
  const values = callRuntime("everyElement", count, pick);
  return inner.some(({ kind }) => kind === "every-element") ? method(values, "flat") : values;
}

function element(table: Ast.Reference, of: ListOf, subscripts: Expr[], ctx: Context): Expr {
  const { item, value, field } = placeOf(ctx.model.item(table), subscripts, ctx);
  if (!table.slice) return of === "numbers" || isTextItem(item) ? value : property(field, "text");
  const { start, length } = table.slice;
  const bounds = (length ? [start, length] : [start]).map((bound) => integer(bound, ctx));
  return property(method(field, "part", ...bounds), "text");
}
