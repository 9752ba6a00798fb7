import type { Diagnostic } from "../core/diagnostics/diagnostic.js";
import { UsageError } from "../corpus/errors.js";
import { CopybookFinder } from "../corpus/copybooks.js";
import { kindOf } from "../corpus/folders.js";
import { readSourceFile } from "../corpus/sources.js";
import type { Source } from "../corpus/sources.js";
import { dialectEvidence, weighEvidence } from "../dialects/detect.js";
import type { Evidence } from "../dialects/detect.js";
import { dialectNames } from "../dialects/index.js";
import * as messages from "./messages.js";

/** Programs that belong together have one dialect, so the evidence of all is weighed together. */
export function detectDialect(sources: readonly Omit<Source, "dialect">[]): {
  dialect: string;
  notes: Diagnostic[];
} {
  const finder = new CopybookFinder();
  const evidence = sources
    .filter(({ path }) => kindOf(path) === "file")
    .map(({ path, encoding, copyFolders }) =>
      dialectEvidence(readSourceFile(path), { encoding, copybooks: finder.resolver(copyFolders) }),
    );
  const verdict = weighEvidence(evidence.flat());
  if (verdict.candidates.length === 0) {
    const [standard] = dialectNames;
    const at = { file: sources[0].path, line: 1, column: 1 };
    return { dialect: standard, notes: [messages.standardAssumed(at, standard)] };
  }
  const { dialect } = verdict;
  if (dialect === undefined || !dialectNames.includes(dialect)) {
    const candidates = verdict.candidates.join(" or ");
    throw new UsageError(
      `the dialect could be ${candidates} (${listed(verdict.evidence)}); name it with --dialect`,
    );
  }
  const dissent = evidence
    .map(weighEvidence)
    .filter(({ candidates }) => candidates.length > 0 && !candidates.includes(dialect))
    .map(({ candidates, evidence: [first] }) =>
      messages.otherDialect(first.at, first.text, candidates, dialect),
    );
  const note = messages.dialectDetected(verdict.evidence[0].at, dialect, listed(verdict.evidence));
  return { dialect, notes: [note, ...dissent] };
}

function listed(evidence: readonly Evidence[]): string {
  const distinct = evidence.filter(
    ({ text }, index) => index === 0 || text !== evidence[index - 1].text,
  );
  return distinct
    .slice(0, 3)
    .map(({ text, at }) => `${text} at ${at.file}:${at.line}`)
    .join(", ");
}
