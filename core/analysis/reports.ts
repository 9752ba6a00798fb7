import type * as Ast from "../ast/index.js";
import { walk } from "../ast/walk.js";
import { attempt, error, Refusal } from "../diagnostics/diagnostic.js";
import { LayoutError, parsePicture, type Picture } from "../runtime/data/layout/index.js";
import type { Declarations } from "./declarations.js";
import * as messages from "./messages.js";
import type { DataItem, FileModel, Meaning, ProgramModel } from "./model.js";

export interface ReportModel {
  kind: "report";
  description: Ast.ReportDescription;
  file: FileModel;
  pageCounter: DataItem;
  lineCounter: DataItem;
  /** The sum counter of each entry with a SUM clause. */
  counters: Map<Ast.ReportEntry, DataItem>;
}

export interface ReportGroupModel {
  kind: "report-group";
  entry: Ast.ReportEntry;
  report: ReportModel;
}

const withoutFile = error(
  "report-without-file",
  (name: string) => `no FD names the report ${name} in its REPORT clause`,
);

const withoutDescription = error(
  "report-without-rd",
  (name: string) => `the report ${name} has no RD entry`,
);

export function declareReports(declarations: Declarations): void {
  const { model, report } = declarations;
  const { reports = [], files } = model.ast.data;
  for (const description of reports)
    attempt(report, () => declareReport(description, declarations));
  for (const { name, at } of files.flatMap((file) => file.reports ?? [])) {
    if (!reports.some((other) => other.name === name)) report(withoutDescription(at, name));
  }
}

function declareReport(description: Ast.ReportDescription, declarations: Declarations): void {
  const { model, scope } = declarations;
  const { name, at, global = false } = description;
  const file = model.files.find((each) =>
    each.description.reports?.some((own) => own.name === name),
  );
  if (!file) throw new Refusal(withoutFile(at, name));
  const [pageCounter, lineCounter] = ["PAGE-COUNTER", "LINE-COUNTER"].map((counter) =>
    declarations.register({ at, name: counter, picture: "9(6)" }, [name], global),
  );
  const counters = new Map<Ast.ReportEntry, DataItem>();
  const report: ReportModel = {
    kind: "report",
    description,
    file,
    pageCounter,
    lineCounter,
    counters,
  };
  model.reports.push(report);
  scope.define(name, { meaning: report, qualifiers: [], global, at });

  const declareCounters = (entry: Ast.ReportEntry, qualifiers: string[]): void => {
    const inner = entry.name ? [entry.name, ...qualifiers] : qualifiers;
    for (const child of entry.children ?? []) declareCounters(child, inner);
    if (!entry.sums) return;
    // The space keeps a made-up name apart from every written one.
    const counter = { at: entry.at, name: entry.name ?? `${entry.sums[0].addends[0].name} SUM` };
    const picture = counterPicture(editingOf(entry, model));
    counters.set(entry, declarations.register({ ...counter, picture }, qualifiers, global));
  };
  for (const entry of description.groups) {
    const meaning: ReportGroupModel = { kind: "report-group", entry, report };
    if (entry.name) scope.define(entry.name, { meaning, qualifiers: [name], global, at: entry.at });
    declareCounters(entry, [name]);
  }
}

/** The PICTURE of an entry of a report or a screen. */
export function editingOf(entry: Ast.ReportEntry | Ast.ScreenEntry, model: ProgramModel): Picture {
  const fault = (cause: string): Refusal =>
    new Refusal(messages.badDescription(entry.at, entry.name ?? "FILLER", cause));
  if (!entry.picture) throw fault("an elementary item needs a PICTURE");
  try {
    return parsePicture(entry.picture, model.traits.machine);
  } catch (thrown) {
    throw thrown instanceof LayoutError ? fault(thrown.message) : thrown;
  }
}

/** A signed number with the digits that the entry can print. */
function counterPicture({ category, digits, scale, length }: Picture): string {
  if (!category.startsWith("numeric")) return `S9(${length})`;
  const whole = digits > scale ? `9(${digits - scale})` : "";
  return scale > 0 ? `S${whole}V9(${scale})` : `S${whole}`;
}

/** Within a report, the name of a counter means that report's own. */
export function resolveReportNames({ model, scope, report }: Declarations): void {
  for (const owner of model.reports) {
    const counters: Meaning[] = [owner.pageCounter, owner.lineCounter, ...owner.counters.values()];
    const isOwn = (meaning: Meaning): boolean =>
      meaning.kind === "report-group" ? meaning.report === owner : counters.includes(meaning);
    walk(owner.description, {
      reference: (reference) => void attempt(report, () => scope.resolve(reference, isOwn)),
    });
  }
}
