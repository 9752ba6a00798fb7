import { dirname } from "node:path";
import { printable } from "../core/diagnostics/render.js";
import { CopybookFinder } from "../corpus/copybooks.js";
import { UsageError } from "../corpus/errors.js";
import { parseOptionsOf, readSourceFile, type Source } from "../corpus/sources.js";
import { dialectEvidence, weighEvidence, type Evidence, type Verdict } from "../dialects/detect.js";
import { dialectNames } from "../dialects/index.js";
import { strong } from "../dialects/marks.js";
import { counted } from "./reporter.js";

const standard = "ansi";
const shownEvidence = 4;

/**
 * Gives a dialect to sources that have none, and says why on standard error. A program that does
 * not show its own goes with the others in its folder, or else with all the rest.
 */
export function detectDialects(sources: readonly Source[]): void {
  const finder = new CopybookFinder();
  const found = sources.map((source) => ({ source, evidence: evidenceOf(source, finder) }));
  const byFolder = new Map<string, Evidence[]>();
  for (const { source, evidence } of found) append(byFolder, dirname(source.path), evidence);
  const folders = new Map([...byFolder].map(([folder, all]) => [folder, weighEvidence(all)]));
  const overall = weighEvidence(found.flatMap(({ evidence }) => evidence));

  const reasons = new Map<string, Verdict[]>();
  for (const { source, evidence } of found) {
    const own = weighEvidence(evidence);
    const folder = folders.get(dirname(source.path)) ?? overall;
    const fits = ({ dialect }: Verdict): boolean =>
      dialect !== undefined && (own.candidates.length === 0 || isPossible(dialect, own));
    const verdict = [folder, own, overall].find(fits) ?? own;
    if (verdict.dialect === undefined && own.candidates.length > 0) throw undecided(source, own);
    source.dialect = verdict.dialect ?? standard;
    append(reasons, source.dialect, [verdict]);
  }
  for (const [dialect, verdicts] of reasons) process.stderr.write(account(dialect, verdicts));
}

/** The dialect has all that speaks for the program's own best candidates, habits aside. */
function isPossible(dialect: string, { candidates, evidence }: Verdict): boolean {
  return (
    candidates.includes(dialect) ||
    evidence.every(({ dialects, weight }) => weight < strong || dialects.includes(dialect))
  );
}

function evidenceOf(source: Source, finder: CopybookFinder): Evidence[] {
  try {
    return dialectEvidence(readSourceFile(source.path), parseOptionsOf(source, finder));
  } catch {
    // Parsing it reports why it cannot be read.
    return [];
  }
}

function account(dialect: string, verdicts: readonly Verdict[]): string {
  const sources = counted(verdicts.length, "source");
  if (dialect === standard) {
    return `warning: cannot tell the dialect of ${sources}, as nothing goes beyond the standard; reading as ${standard}\n  hint: storage and signs differ by dialect; name it with --dialect\n`;
  }
  const evidence = [...new Set(verdicts)].flatMap((verdict) => verdict.evidence);
  return `note: reading ${sources} as ${dialect} (--dialect overrides this), going by:\n${listed(evidence)}\n`;
}

function undecided({ path }: Source, { candidates, evidence }: Verdict): UsageError {
  return new UsageError(
    `cannot tell the dialect of ${printable(path)}; it may be ${candidates.join(" or ")}, going by:\n` +
      `${listed(evidence)}\nname the dialect with --dialect: ${dialectNames.join(", ")}`,
  );
}

function listed(evidence: readonly Evidence[]): string {
  const distinct = new Map<string, Evidence>();
  for (const each of evidence) if (!distinct.has(each.text)) distinct.set(each.text, each);
  return [...distinct.values()]
    .slice(0, shownEvidence)
    .map(({ at, text }) => printable(`  ${at.file}:${at.line}: ${text}`))
    .join("\n");
}

function append<Value>(lists: Map<string, Value[]>, key: string, values: Value[]): void {
  const list = lists.get(key) ?? [];
  list.push(...values);
  lists.set(key, list);
}
