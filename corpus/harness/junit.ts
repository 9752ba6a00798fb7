import type { CaseResult, Verification, WayResult } from "./results.js";

/** A suite for each case, and in it a test for each way. */
export function toJUnit({ cases }: Verification): string {
  const lines = [
    `<?xml version="1.0" encoding="UTF-8"?>`,
    `<testsuites name="cobol-verify" ${counts(cases)}>`,
    ...cases.flatMap((result) => [
      `  <testsuite name="${escaped(result.name)}" ${counts([result])}>`,
      ...(result.problem === undefined
        ? []
        : [testCase(result, "case", 0, problem(result.problem))]),
      ...result.ways.map((way) => testCase(result, way.way, way.seconds, verdict(way))),
      `  </testsuite>`,
    ]),
    `</testsuites>`,
  ];
  return `${lines.join("\n")}\n`;
}

function counts(cases: CaseResult[]): string {
  const ways = cases.flatMap((result) => result.ways);
  const errors = cases.filter((result) => result.problem !== undefined).length;
  const [failures, skipped] = ["failed", "skipped"].map(
    (status) => ways.filter((way) => way.status === status).length,
  );
  return `tests="${ways.length + errors}" failures="${failures}" errors="${errors}" skipped="${skipped}"`;
}

function testCase({ name }: CaseResult, way: string, seconds: number, inner: string): string {
  const start = `    <testcase classname="${escaped(name)}" name="${way}" time="${seconds.toFixed(3)}"`;
  return inner ? `${start}>${inner}</testcase>` : `${start}/>`;
}

function verdict({ skip, differences }: WayResult): string {
  if (skip) return `<skipped message="${escaped(`${skip.cause}: ${skip.detail}`)}"/>`;
  if (differences.length === 0) return "";
  const subjects = differences.map(({ subject }) => subject).join(", ");
  const details = differences.map(({ subject, detail }) => `${subject}\n${detail}`).join("\n\n");
  return `<failure message="${escaped(subjects)}">${escaped(details)}</failure>`;
}

function problem(text: string): string {
  return `<error message="the case cannot be run">${escaped(text)}</error>`;
}

/** XML has no way to write most control characters. */
function escaped(text: string): string {
  return text
    .replace(/[^\P{Cc}\n\t]|[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
