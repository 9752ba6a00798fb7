import { dirname } from "node:path";
import type { Diagnostic } from "../../core/diagnostics/diagnostic.js";
import { printable } from "../../core/diagnostics/render.js";
import { CopybookFinder } from "../../corpus/disk/copybooks.js";
import { UsageError } from "../../corpus/errors.js";
import { parseOptionsOf, readSourceFile } from "../../corpus/disk/sources.js";
import type { Source } from "../../corpus/disk/sources.js";
import { dialectEvidence, rulesOut, weighEvidence } from "../../dialects/detect.js";
import type { Evidence, Verdict } from "../../dialects/detect.js";
import { dialectNames } from "../../dialects/index.js";
import * as messages from "./messages.js";

const [standard] = dialectNames;
const evidenceShown = 3;

/**
 * Gives each source a dialect, and returns the messages that say why. Programs that lie together
 * mostly come from one machine, so a source goes with its folder unless its own text rules that out.
 */
export function detectDialects(sources: readonly Source[]): Diagnostic[] {
  const finder = new CopybookFinder();
  const found = sources.map((source) => ({ source, evidence: evidenceOf(source, finder) }));
  const weighed = (all: typeof found): Verdict =>
    weighEvidence(all.flatMap(({ evidence }) => evidence));
  const overall = weighed(found);
  const folders = new Map<string, Verdict>();
  for (const [folder, members] of groupedBy(found, ({ source }) => dirname(source.path))) {
    folders.set(folder, weighed(members));
  }

  const decided = found.flatMap(({ source, evidence }) => {
    const own = weighEvidence(evidence);
    const fits = (verdict: Verdict | undefined): boolean =>
      verdict?.dialect !== undefined &&
      (own.candidates.includes(verdict.dialect) || !rulesOut(evidence, verdict.dialect));
    const verdict = [folders.get(dirname(source.path)), own, overall].find(fits) ?? own;
    source.dialect = verdict.dialect ?? standard;
    if (verdict.dialect !== undefined || verdict.candidates.length === 0)
      return { source, verdict };
    source.refusal = messages.unclearDialect(
      own.evidence[0].at,
      own.candidates,
      listed(own.evidence),
    );
    return [];
  });

  const { refusal } = sources[0];
  if (refusal && decided.length === 0)
    throw new UsageError(printable(`${refusal.message}; ${refusal.hint}`));
  return [...groupedBy(decided, ({ source }) => source.dialect)].map(([dialect, members]) => {
    const { evidence } = members[0].verdict;
    const start = { file: members[0].source.path, line: 1, column: 1 };
    return dialect === standard
      ? messages.standardAssumed(start, members.length, standard)
      : messages.dialectDetected(evidence[0].at, members.length, dialect, listed(evidence));
  });
}

function evidenceOf(source: Source, finder: CopybookFinder): Evidence[] {
  try {
    return dialectEvidence(readSourceFile(source.path), parseOptionsOf(source, finder));
  } catch {
    // Parsing it reports why it cannot be read.
    return [];
  }
}

function listed(evidence: readonly Evidence[]): string {
  return [...groupedBy(evidence, ({ text }) => text).values()]
    .slice(0, evidenceShown)
    .map(([{ text, at }]) => `${text} (${at.file}:${at.line})`)
    .join(", ");
}

function groupedBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}
