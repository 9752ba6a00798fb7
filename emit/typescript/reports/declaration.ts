import type { ReportModel } from "../../../core/analysis/reports.js";
import type * as Ast from "../../../core/ast/index.js";
import { attempt, Refusal } from "../../../core/diagnostics/diagnostic.js";
import { array, arrow, construct, json, literal, object, runtime, self } from "../build.js";
import type { Context } from "../context.js";
import { notNumeric } from "../messages.js";
import { isNumeric } from "../numbers.js";
import { field, handle, handleOf } from "../operands.js";
import { firstFree, identifierFor } from "../spelling.js";
import type { Expr, Property } from "../tree.js";
import { checkGroup, checkPage } from "./checks.js";
import { entriesOf, lines } from "./lines.js";
import * as messages from "./messages.js";

/** `new Report(this, file, { ... })`: the RD and its groups, as data. */
export function reportDeclaration(report: ReportModel, ctx: Context): Expr {
  const { description } = report;
  const { code, page, groups } = description;
  checkPage(description);
  const controls = Object.fromEntries(
    [...controlKeys(description)].map(([control, key]) => [key, handle(control, ctx)]),
  );
  const properties = groups.flatMap((entry): Property[] => {
    const value = attempt(ctx.report, () => group(entry, report, ctx));
    const { at, comments } = entry;
    return value ? [{ name: groupKey(entry, report), value, at, comments }] : [];
  });
  const layout = object({
    pageCounter: handleOf(report.pageCounter, ctx),
    lineCounter: handleOf(report.lineCounter, ctx),
    code: code && literal(code.value),
    page: page && json(page),
    controls: Object.keys(controls).length > 0 ? object(controls) : undefined,
    groups: { kind: "object", properties, multiline: true },
  });
  return construct(runtime("Report"), self, ctx.file(report.file), layout);
}

/** A group goes by its name, or else by what it is: `monthFooting`. */
export function groupKey(entry: Ast.ReportEntry, { description }: ReportModel): string {
  const taken: string[] = [];
  for (const { name, type = "detail", control = "final" } of description.groups) {
    const described = type.replace("control", control === "final" ? control : control.name);
    taken.push(firstFree(identifierFor(name ?? described, "group"), (key) => taken.includes(key)));
  }
  return taken[description.groups.indexOf(entry)];
}

function controlKeys({ controls }: Ast.ReportDescription): Map<Ast.Reference, string> {
  const keys = new Map<Ast.Reference, string>();
  for (const control of controls) {
    if (control === "final") continue;
    const isTaken = (key: string): boolean => key === "final" || [...keys.values()].includes(key);
    keys.set(control, firstFree(identifierFor(control.name, "control"), isTaken));
  }
  return keys;
}

function controlKey(control: Ast.ReportControl, report: ReportModel, ctx: Context): string {
  if (control === "final") return control;
  for (const [declared, key] of controlKeys(report.description)) {
    if (ctx.model.item(declared) === ctx.model.item(control)) return key;
  }
  const cause = `${control.name} is not in the CONTROL clause of ${report.description.name}`;
  throw new Refusal(messages.badReport(control.at, cause));
}

function group(entry: Ast.ReportEntry, report: ReportModel, ctx: Context): Expr {
  const { type = "detail", nextGroup } = entry;
  const controlOf = (other: Ast.ReportEntry): string =>
    controlKey(other.control ?? report.description.controls[0] ?? "final", report, ctx);
  const control = type.startsWith("control") ? controlOf(entry) : "final";
  const twin = report.description.groups.find(
    (other) => other.type === type && (!type.startsWith("control") || controlOf(other) === control),
  );
  if (type !== "detail" && twin !== entry) {
    const cause = `the report already has this ${type.replace("-", " ")}, at line ${twin?.at.line}`;
    throw new Refusal(messages.badReport(entry.at, cause));
  }
  checkGroup(entry, report.description, ctx.report);
  const totals = entriesOf(entry).flatMap((inner) => sums(inner, report, ctx));
  const printed = lines(entry, report, ctx);
  return object({
    type: literal(type.replace("-", " ")),
    control: control === "final" ? undefined : literal(control),
    sums: totals.length > 0 ? array(totals) : undefined,
    before: useProcedure(entry, ctx),
    lines: printed.length > 0 ? array(printed) : undefined,
    nextGroup: nextGroup && json(nextGroup),
  });
}

function sums(entry: Ast.ReportEntry, report: ReportModel, ctx: Context): Expr[] {
  const counter = report.counters.get(entry);
  if (!counter || !entry.sums) return [];
  return entry.sums.map(({ addends, upon }) =>
    object({
      into: handleOf(counter, ctx),
      of: array(addends.map((reference) => addend(reference, ctx))),
      upon: upon && array(upon.map((detail) => literal(detailKey(detail, report, ctx)))),
      resetOn: entry.reset && literal(controlKey(entry.reset, report, ctx)),
    }),
  );
}

function addend(reference: Ast.Reference, ctx: Context): Expr {
  if (!isNumeric(reference, ctx)) throw new Refusal(notNumeric(reference.at, reference.name));
  return reference.subscripts ? arrow(field(reference, ctx)) : field(reference, ctx);
}

function detailKey(detail: Ast.Reference, report: ReportModel, ctx: Context): string {
  const meaning = ctx.model.meaning(detail);
  if (
    meaning.kind === "report-group" &&
    meaning.report === report &&
    meaning.entry.type === "detail"
  ) {
    return groupKey(meaning.entry, report);
  }
  throw new Refusal(messages.badReport(detail.at, `${detail.name} is no detail of this report`));
}

function useProcedure(entry: Ast.ReportEntry, ctx: Context): Expr | undefined {
  const own = ctx.model.paragraphs.filter(({ section: { use } }) => {
    if (use?.kind !== "use-before-reporting") return false;
    const meaning = ctx.model.meaning(use.group);
    if (meaning.kind !== "report-group")
      throw new Refusal(messages.notGroup(use.at, use.group.name));
    return meaning.entry === entry;
  });
  if (own.length === 0) return undefined;
  return ctx.callback({ first: own[0].index, last: own[0].index + own.length - 1 });
}
