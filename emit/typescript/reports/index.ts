import type { ReportModel } from "../../../core/analysis/reports.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { attempt, Refusal } from "../../../core/diagnostics/diagnostic.js";
import { literal, method, property, statement } from "../build.js";
import type { Action, Context } from "../context.js";
import { identifierFor } from "../spelling.js";
import type { Expr } from "../tree.js";
import { groupKey, reportDeclaration } from "./declaration.js";
import * as messages from "./messages.js";

/** Also those that no statement of the program uses, since a program inside it may. */
export function declareReports(ctx: Context): void {
  for (const report of ctx.model.reports) attempt(ctx.report, () => reportObject(report, ctx));
}

export function reportAction(node: Ast.ReportStatement, ctx: Context): Action {
  return { statements: calls(node, ctx).map(statement) };
}

function calls(node: Ast.ReportStatement, ctx: Context): Expr[] {
  if (node.kind === "suppress")
    return [method(reportObject(suppressed(node, ctx), ctx), "suppress")];
  if (node.kind === "generate") return [generate(node.subject, ctx)];
  return node.reports.map((name) => {
    const report = ctx.model.meaning(name);
    if (report.kind !== "report") throw new Refusal(messages.notReport(name.at, name.name));
    return method(reportObject(report, ctx), node.kind);
  });
}

function generate(subject: Ast.Reference, ctx: Context): Expr {
  const meaning = ctx.model.meaning(subject);
  if (meaning.kind === "report") return method(reportObject(meaning, ctx), "summarize");
  if (meaning.kind !== "report-group" || meaning.entry.type !== "detail") {
    throw new Refusal(messages.notDetail(subject.at, subject.name));
  }
  const { report, entry } = meaning;
  return method(reportObject(report, ctx), "generate", literal(groupKey(entry, report)));
}

/** The report of the USE procedure that holds the statement. */
function suppressed(node: Ast.Suppress, ctx: Context): ReportModel {
  for (const { use, paragraphs } of ctx.model.ast.procedure.sections) {
    if (use?.kind !== "use-before-reporting") continue;
    let holdsIt = false;
    walk(paragraphs, { suppress: ({ at }) => void (holdsIt ||= at === node.at) });
    const group = ctx.model.meaning(use.group);
    if (holdsIt && group.kind === "report-group") return group.report;
  }
  throw new Refusal(messages.straySuppress(node.at));
}

function reportObject(report: ReportModel, ctx: Context): Expr {
  const { program } = report.file;
  const owner = program === ctx.model ? ctx : ctx.outer(program);
  const { name, at, comments, global } = report.description;
  const naming = {
    hint: identifierFor(name, "report"),
    suffix: "Report",
    at,
    comments,
    shared: global,
  };
  const own = owner.afterData(report, naming, () => reportDeclaration(report, owner));
  return owner === ctx ? own : property(ctx.enclosing(program), own.name);
}
