import { editingOf } from "../../../core/analysis/reports.js";
import type * as Ast from "../../../core/ast/index.js";
import { flag, literal } from "../build.js";
import { constantText, isConstant, isRepeated } from "../constants.js";
import type { Context } from "../context.js";
import { asArgument, isNumeric, numeric } from "../numbers.js";
import { source } from "../operands.js";
import type { Expr } from "../tree.js";

// What the items of reports and of screens have in common.

type Entry = Ast.ReportEntry | Ast.ScreenEntry;

/** The runtime's `Editing`. */
export function editing(entry: Entry, ctx: Context): Record<string, Expr | undefined> {
  const { picture, sign } = entry;
  editingOf(entry, ctx.model);
  const { justified, blankWhenZero } = entry.kind === "report-entry" ? entry : entry.attributes;
  return {
    picture: literal(picture),
    sign: sign && literal(sign.separate ? `${sign.place} separate` : sign.place),
    justified: flag(justified),
    blankWhenZero: flag(blankWhenZero),
  };
}

/** The characters of an entry's VALUE, unless its picture has to edit them. */
export function constantLayout(entry: Entry, ctx: Context): string | undefined {
  const { value, picture } = entry;
  if (!value || !isConstant(value, ctx)) return undefined;
  const once = value.kind === "number" ? value.value : constantText(value, ctx);
  if (!picture) return once;
  const { category, length } = editingOf(entry, ctx.model);
  if (category.startsWith("numeric") && isNumeric(value, ctx)) return undefined;
  return once.padEnd(length, isRepeated(value) ? once : " ").slice(0, length);
}

/** What the runtime's `move` takes. */
export function sender(value: Ast.Expression, ctx: Context): Expr {
  const isNumber =
    value.kind !== "reference" && value.kind !== "figurative" && isNumeric(value, ctx);
  return isNumber ? asArgument(numeric(value, ctx)) : source(value, ctx);
}
