import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { array, literal } from "../build.js";
import type { Context } from "../context.js";
import { subscriptsOf } from "../operands.js";
import { placeOf } from "../places.js";
import type { Expr } from "../tree.js";
import * as messages from "./messages.js";

/**
 * The fields of a group, each after its distance from the group's start: a FILLER only keeps them
 * apart. `undefined` where the group can be shown as one text.
 */
export function partsOf(
  reference: Ast.Reference,
  entered: boolean,
  ctx: Context,
): Expr | undefined {
  const group = ctx.model.item(reference);
  const isOneField = (item: DataItem): boolean =>
    entered ? item.children.length === 0 : item.children.length === 0 || isPlainText(item);
  if (reference.slice || isOneField(group)) return undefined;

  const fields = (item: DataItem, subscripts: Expr[], shift: number): Expr[] => {
    if (!isOneField(item))
      return item.children.flatMap((child) => occurrences(child, subscripts, shift));
    const distance = literal(Math.floor((item.offset + shift - group.offset) / 8));
    const named = item.name !== undefined || item.children.length > 0;
    return named ? [array([distance, placeOf(item, subscripts, ctx).handle])] : [];
  };
  const occurrences = (item: DataItem, subscripts: Expr[], shift: number): Expr[] => {
    const { occurs } = item.entry;
    if (item.redefines) return [];
    if (!occurs) return fields(item, subscripts, shift);
    return Array.from({ length: occurs.max }, (_, place) =>
      fields(item, [...subscripts, literal(place + 1)], shift + place * item.stride),
    ).flat();
  };
  const parts = fields(group, subscriptsOf(reference, ctx), 0);
  if (parts.length === 0) ctx.report(messages.onlyFillers(reference.at, reference.name));
  return array(parts);
}

/** Whether every character of the item is shown, and just as it is stored. */
function isPlainText(item: DataItem): boolean {
  if (item.children.length > 0)
    return item.children.every((child) => child.redefines || isPlainText(child));
  const hidesSign = item.category === "numeric" && item.picture?.signed;
  return item.name !== undefined && item.format.kind === "characters" && !hidesSign;
}
