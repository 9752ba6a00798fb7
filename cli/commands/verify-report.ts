import { skipsByReason } from "../../corpus/harness/results.js";
import type {
  CaseResult,
  CoveragePoint,
  Verification,
  WayResult,
} from "../../corpus/harness/results.js";
import { counted } from "../output/reporter.js";

const marks = { passed: "ok  ", failed: "FAIL", skipped: "skip" };

/** A line for the case, and under it what went wrong, each cut to `maxLines`. */
export function describeCase(result: CaseResult, maxLines: number): string {
  const { name, status, ways, problem, updated = [], unchecked = [] } = result;
  const passed = ways.filter((way) => way.status === "passed").map(({ way }) => way);
  const block = (text: string): string[] => {
    const lines = text.trimEnd().split("\n");
    const rest = lines.length - maxLines;
    const shown = rest > 1 ? [...lines.slice(0, maxLines), `... ${rest} more lines`] : lines;
    return shown.map((line) => `       ${line}`);
  };
  const describeWay = ({ way, skip, differences }: WayResult): string[] =>
    skip
      ? [`     ${way} skipped, ${skip.cause}: ${skip.detail.split("\n")[0]}`]
      : differences.flatMap(({ subject, detail }) => [`     ${way}: ${subject}`, ...block(detail)]);
  const credit = `${status === "failed" ? "passed: " : ""}${passed.join(", ")}`;
  return [
    `${marks[status]} ${name}${passed.length > 0 ? ` (${credit})` : ""}`,
    ...(problem === undefined ? [] : block(problem)),
    ...updated.map((what) => `     recorded ${what}`),
    ...(unchecked.length > 0 ? [`     nothing is expected of: ${unchecked.join(", ")}`] : []),
    ...ways.flatMap(describeWay),
  ].join("\n");
}

export function describeCoverage(points: CoveragePoint[]): string {
  const share = (kind: CoveragePoint["kind"]): string => {
    const some = points.filter((point) => point.kind === kind);
    return `${some.filter(({ reached }) => reached).length} of ${some.length}`;
  };
  const missed = points
    .filter(({ reached }) => !reached)
    .map(({ file, line, kind, label }) => `${file}:${line}: never reached: ${kind} ${label}`);
  return [
    ...missed,
    `Reached ${share("paragraph")} paragraphs and ${share("branch")} branches.`,
  ].join("\n");
}

export function describeTotals({ passed, failed, skipped, cases }: Verification): string {
  return [
    ...skipsByReason(cases).map(([reason, count]) => `${counted(count, "way")} skipped: ${reason}`),
    `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`,
  ].join("\n");
}
