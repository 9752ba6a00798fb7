import type { DataItem } from "../../core/analysis/model.js";
import { assignment, call, callRuntime, member, method, property } from "./build.js";
import type { Context } from "./context.js";
import { isGroupView, type Names } from "./names.js";
import type { Expr } from "./tree.js";

/** The ways to reach one occurrence of an item. */
export interface Place {
  item: DataItem;
  names: Names;
  /** The view that has the item as a member. A record that is a property of its own has none. */
  parent: Expr | undefined;
  /** The item's own subscript, if it has OCCURS. */
  subscript: Expr | undefined;
  /** An elementary item's value, or a group's view. */
  value: Expr;
  field: Expr;
  /** The view of a group and the field of anything else. */
  handle: Expr;
  assign(value: Expr): Expr;
}

/** Under a symbol, so that no walk or comparison of the code strays into the model. */
const ITEM = Symbol("item");
type Standing = Expr & { [ITEM]?: DataItem };

/** The item, element or table that `placeOf` gave an expression for. A group on the way has none. */
export function itemAt(expr: Standing): DataItem | undefined {
  return expr[ITEM];
}

function standingFor(item: DataItem, expr: Standing): Expr {
  expr[ITEM] = item;
  return expr;
}

/** Without its own subscript, a table's `field` is the whole table. */
export function placeOf(named: DataItem, subscripts: Expr[], ctx: Context): Place {
  const item = named.renames && !named.renames.through ? named.renames.from : named;
  const { names } = item.program === ctx.model ? ctx : ctx.outer(item.program);
  const holder = names.holder(item.record);
  const root =
    item.program === ctx.model
      ? member(holder.name)
      : property(ctx.enclosing(item.program), holder.name);

  const viewAround = (inner: DataItem): Expr | undefined => {
    if (!inner.parent) return holder.loose ? root : undefined;
    return valueOf(inner.parent, viewAround(inner.parent));
  };
  const subscriptOf = (inner: DataItem): Expr | undefined =>
    inner.entry.occurs ? subscripts[inner.tables.length - 1] : undefined;
  const valueOf = (inner: DataItem, around: Expr | undefined): Expr => {
    if (!around) return root;
    const own = property(around, names.key(inner));
    const subscript = subscriptOf(inner);
    if (!subscript) return inner === item ? standingFor(item, own) : own;
    const element = isGroupView(inner) ? call(own, subscript) : method(own, "get", subscript);
    standingFor(inner, own);
    return standingFor(inner, element);
  };

  const parent = viewAround(item);
  const subscript = subscriptOf(item);
  const value = valueOf(item, parent);
  const whole = parent ? property(parent, "$", names.key(item)) : callRuntime("fieldOf", root);
  const field = subscript ? method(whole, "at", subscript) : whole;
  const isView = isGroupView(item) && (subscript !== undefined || !item.entry.occurs);
  const assign = (assigned: Expr): Expr =>
    parent && subscript
      ? method(standingFor(item, property(parent, names.key(item))), "set", subscript, assigned)
      : assignment(value, assigned);
  return { item, names, parent, subscript, value, field, handle: isView ? value : field, assign };
}
