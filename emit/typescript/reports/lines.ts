import { editingOf, type ReportModel } from "../../../core/analysis/reports.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { array, arrow, flag, literal, object } from "../build.js";
import { isConstant } from "../constants.js";
import type { Context } from "../context.js";
import { handleOf } from "../operands.js";
import { constantLayout, editing, sender } from "../text/editing.js";
import type { Expr } from "../tree.js";
import * as messages from "./messages.js";

/** The entry and all under it, in the order written. */
export function entriesOf(entry: Ast.ReportEntry): Ast.ReportEntry[] {
  return [entry, ...(entry.children ?? []).flatMap(entriesOf)];
}

/** Each LINE clause starts a line, and the items with COLUMN that follow stand on it. */
export function lines(group: Ast.ReportEntry, report: ReportModel, ctx: Context): Expr[] {
  const found: { spacing: Ast.ReportSpacing; columns: Expr[]; end: number }[] = [];
  for (const entry of entriesOf(group)) {
    const { line: spacing, column, at } = entry;
    // Some programs repeat an absolute LINE on each item of that line.
    if (spacing && (spacing.line === undefined || spacing.line !== found.at(-1)?.spacing.line)) {
      found.push({ spacing, columns: [], end: 1 });
    }
    if (column === undefined) continue;
    const line = found.at(-1);
    if (!line) throw new Refusal(messages.badReport(at, "an item with COLUMN needs a LINE clause"));
    if (column < line.end) ctx.report(messages.overlap(at, column));
    const constant = constantLayout(entry, ctx);
    const shown =
      constant === undefined ? edited(entry, report, ctx) : { text: literal(constant.trimEnd()) };
    line.columns.push(
      object({ column: literal(column), ...shown, firstOnly: flag(entry.groupIndicate) }),
    );
    line.end = column + (constant?.length ?? editingOf(entry, ctx.model).length);
  }
  return found.map(({ spacing: { line, plus, nextPage }, columns }) =>
    object({
      line: line === undefined ? undefined : literal(line),
      plus: plus === undefined ? undefined : literal(plus),
      nextPage: flag(nextPage),
      columns: array(columns),
    }),
  );
}

function edited(
  entry: Ast.ReportEntry,
  report: ReportModel,
  ctx: Context,
): Record<string, Expr | undefined> {
  const counter = report.counters.get(entry);
  const value = entry.source ?? entry.value;
  const look = editing(entry, ctx);
  if (counter) return { ...look, source: handleOf(counter, ctx) };
  if (!value)
    throw new Refusal(
      messages.badReport(entry.at, "an item with COLUMN needs SOURCE, SUM or VALUE"),
    );
  const fixed =
    isConstant(value, ctx) || (value.kind === "reference" && !value.subscripts && !value.slice);
  return { ...look, source: fixed ? sender(value, ctx) : arrow(sender(value, ctx)) };
}
