import type { DataItem } from "../../../core/analysis/model.js";
import { isWithin } from "../../../core/analysis/records.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { array, arrow, callRuntime, flag, identifier, object, property, self } from "../build.js";
import { statement } from "../build.js";
import type { Action, Context } from "../context.js";
import * as messages from "../messages.js";
import { subscriptsOf } from "../operands.js";
import { placeOf } from "../places.js";
import { alphabet } from "../special-names.js";

export function sortTable(node: Ast.SortTable, ctx: Context): Action {
  const table = ctx.model.item(node.table);
  const { occurs } = table.entry;
  const outer = subscriptsOf(node.table, ctx).slice(0, table.tables.length - 1);
  if (!occurs) throw new Refusal(messages.badTableSort(node.at, node.table.name, "has no OCCURS"));
  if (outer.length < table.tables.length - 1) {
    const cause = "needs the subscripts of the tables around it";
    throw new Refusal(messages.badTableSort(node.at, node.table.name, cause));
  }
  const written = node.keys.length > 0 ? node.keys : occurs.keys;
  if (!written) throw new Refusal(messages.badTableSort(node.at, node.table.name, "has no KEY"));
  const row = ctx.names.local("row");
  const keys = written.map(({ item, descending }) => {
    const { handle } = placeOf(keyIn(table, item, ctx), [...outer, identifier(row)], ctx);
    return object({ key: arrow(handle, [row]), descending: flag(descending) });
  });
  const order = node.alphabet ? alphabet(node.alphabet, ctx) : property(self, "collation");
  const whole = placeOf(table, outer, ctx).field;
  return { statements: [statement(callRuntime("sortTable", whole, array(keys), order))] };
}

function keyIn(table: DataItem, reference: Ast.Reference, ctx: Context): DataItem {
  const key = ctx.model.item(reference);
  if (isWithin(key, table) && key.tables.length === table.tables.length) return key;
  const cause = `does not have one ${reference.name} in each element`;
  throw new Refusal(messages.badTableSort(reference.at, table.name ?? "FILLER", cause));
}
