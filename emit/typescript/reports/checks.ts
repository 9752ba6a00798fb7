import type * as Ast from "../../../core/ast/index.js";
import { Refusal, type Report } from "../../../core/diagnostics/diagnostic.js";
import { completePage } from "../../../core/runtime/reports/layout.js";
import { entriesOf } from "./lines.js";
import * as messages from "./messages.js";

export function checkPage({ page, at }: Ast.ReportDescription): void {
  if (!page) return;
  const { heading, firstDetail, lastDetail, footing, lines } = completePage(page);
  const limits = [1, heading, firstDetail, lastDetail, footing, lines];
  if (limits.some((limit, place) => limit < limits[place - 1])) {
    const cause =
      "HEADING, FIRST DETAIL, LAST DETAIL, FOOTING and the page's length must rise in that order";
    throw new Refusal(messages.badReport(at, cause));
  }
}

/** Refuses what has no meaning, and warns of a group that cannot stay within its part of the page. */
export function checkGroup(
  group: Ast.ReportEntry,
  { page }: Ast.ReportDescription,
  report: Report,
): void {
  const { type } = group;
  if (!type) throw new Refusal(messages.badReport(group.at, "a report group needs a TYPE clause"));
  if (!page && type.startsWith("page")) {
    throw new Refusal(
      messages.badReport(group.at, `a ${type.replace("-", " ")} needs a PAGE clause in the RD`),
    );
  }
  for (const entry of entriesOf(group)) {
    const cause = faultOf(entry, group, page !== undefined);
    if (cause) throw new Refusal(messages.badReport(entry.at, cause));
  }
  const spacings = entriesOf(group).flatMap(({ line }) => line ?? []);
  if (!page || spacings.length === 0) return;
  const [first, last] = regionOf(group, spacings[0], page);
  const startsAtTop = type === "detail" || type.startsWith("control");
  const top = spacings[0].line ?? (startsAtTop ? first : first - 1 + (spacings[0].plus ?? 1));
  const bottom = spacings.slice(1).reduce((above, { line, plus = 1 }) => line ?? above + plus, top);
  // Without FIRST DETAIL or FOOTING, a heading or a footing has no part of its own to leave.
  if (first <= last && (top < first || bottom > last)) {
    report(messages.outsideRegion(group.at, top < first ? top : bottom, first, last));
  }
}

function faultOf(
  entry: Ast.ReportEntry,
  group: Ast.ReportEntry,
  paged: boolean,
): string | undefined {
  const { line, nextGroup, sums, source, value, children, column } = entry;
  const absolute = [line, nextGroup].some((spacing) => spacing && spacing.plus === undefined);
  if (absolute && !paged) return "without a PAGE clause in the RD, all spacing must be relative";
  if (entry !== group && (entry.type || nextGroup))
    return "only a level 01 can have TYPE or NEXT GROUP";
  if (sums && group.type !== "control-footing") return "SUM can only stand in a control footing";
  if ([sums, source, value].filter(Boolean).length > 1)
    return "an item has one of SOURCE, SUM and VALUE";
  if (children && (sums || source || value || column)) {
    return "only an elementary item can have COLUMN, SOURCE, SUM or VALUE";
  }
  return column === 0 || line?.line === 0 ? "lines and columns count from 1" : undefined;
}

function regionOf(
  group: Ast.ReportEntry,
  start: Ast.ReportSpacing,
  page: Ast.PageLimits,
): [number, number] {
  const { heading, firstDetail, lastDetail, footing, lines } = completePage(page);
  switch (group.type) {
    case "report-heading":
      return [heading, group.nextGroup?.nextPage ? lines : firstDetail - 1];
    case "page-heading":
      return [heading, firstDetail - 1];
    case "control-footing":
      return [firstDetail, footing];
    case "page-footing":
    case "report-footing":
      return [start.nextPage ? heading : footing + 1, lines];
    default:
      return [firstDetail, lastDetail];
  }
}
