// What the normalizer promises of its output, tried on one case in one standard after another.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { analyze } from "../../core/analysis/index.js";
import type { ProgramModel } from "../../core/analysis/model.js";
import { eachNode } from "../../core/ast/walk.js";
import { hasErrors } from "../../core/diagnostics/diagnostic.js";
import { constructsOutside } from "../../emit/cobol/editions.js";
import type { Standard } from "../../emit/cobol/standard.js";
import { normalize } from "../../index.js";
import type { Diagnostic, NormalizedFile, Parsed } from "../../index.js";
import { readCase } from "../harness/case.js";
import { compareText } from "../harness/compare-text.js";
import type { Difference } from "../harness/results.js";
import { Runnable } from "../runnable.js";
import { describeErrors, parseAllFromDisk } from "../disk/sources.js";
import { runReconverted, runUnderGnuCobol, saveNormalized } from "../ways/normalized.js";
import type { Saved } from "../ways/normalized.js";
import { startTrials, type Trials } from "../ways/trials.js";
import { limitOf } from "./limits.js";

export const runners = { reconverted: runReconverted, gnucobol: runUnderGnuCobol };

export type Runner = keyof typeof runners;

/** For each standard to write, the ways to run the output. With none, it is only read. */
export type Plan = Partial<Record<Standard, readonly Runner[]>>;

export interface Verdict {
  std: Standard;
  /** The normalizer's errors. If there are any, nothing more was tried. */
  refusals: Diagnostic[];
  /** Each says first which check found it. */
  differences: Difference[];
}

const seconds = 120;

/** A case that expects an error has no verdicts. */
export async function checkCase(folder: string, plan: Plan): Promise<Verdict[]> {
  const subject = { gnucobolLimit: limitOf(folder), ...readCase(folder) };
  if (subject.error) return [];
  const parsed = await parseAllFromDisk(subject.sources);
  const scratch = mkdtempSync(join(tmpdir(), "cobol-standards-"));
  let trials: Trials | undefined;

  const check = async (std: Standard, ways: readonly Runner[]): Promise<Verdict> => {
    const { files, layouts, diagnostics } = await normalize(parsed, { std });
    const refusals = diagnostics.filter(({ severity }) => severity === "error");
    const crashes = describeErrors(refusals.filter(({ code }) => code === "internal-error"));
    if (refusals.length > 0) return { std, refusals, differences: found("crash", crashes) };

    const written = join(scratch, std);
    const output = await parseAllFromDisk(saveNormalized(files, written));
    const saved: Saved = { std, folder: written, parsed: output, layouts };
    const differences = [...checkLayout(parsed, files), ...(await checkText(saved, files))];
    for (const way of ways) {
      trials ??= await startTrials(new Runnable(parsed), { subject, parsed, seconds }, scratch);
      const attempt = await runners[way](saved, trials.trial(`${way}-${std}`));
      for (const { subject: what, detail } of trials.differencesOf(attempt))
        differences.push({ subject: `${way}: ${what}`, detail });
    }
    return { std, refusals, differences };
  };

  try {
    const verdicts: Verdict[] = [];
    for (const [std, ways] of Object.entries(plan))
      verdicts.push(await check(std as Standard, ways));
    return verdicts;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** No line passes column 72, and no comment is lost, though a long one is wrapped. */
function checkLayout(sources: readonly Parsed[], files: readonly NormalizedFile[]): Difference[] {
  const lines = files.flatMap(({ text }) => text.split("\n"));
  const bare = (text: string): string => text.replaceAll(/[^!-~]/g, "");
  const kept = bare(lines.map((line) => (line[6] === "*" ? line.slice(7) : "")).join(""));
  const comments: string[] = [];
  eachNode(
    sources.map(({ unit }) => unit),
    (node) => {
      if ("comments" in node) comments.push(...(node.comments ?? []));
      if (node.kind === "program") comments.push(...(node.closingComments ?? []));
    },
  );
  return [
    ...found("margin", lines.filter((line) => line.length > 72).join("\n")),
    ...found("lost comments", comments.filter((text) => !kept.includes(bare(text))).join("\n")),
  ];
}

/** The output can be read, has only constructs of its standard, and normalizes to itself. */
async function checkText({ std, parsed }: Saved, files: NormalizedFile[]): Promise<Difference[]> {
  const again = await normalize(parsed, { std });
  if (hasErrors(again.diagnostics)) return found("reading", describeErrors(again.diagnostics));
  const listing = (label: string, some: NormalizedFile[]): { label: string; content: Buffer } => {
    const texts = some.map(({ path, text }) => `${path}\n${text}`);
    return { label, content: Buffer.from(texts.sort().join("")) };
  };
  const [once, twice] = [listing("once", files), listing("twice", again.files)];
  const isStable = once.content.equals(twice.content);
  return [
    ...found("stability", isStable ? "" : (compareText(once, twice, {}) ?? "white space")),
    ...found("constructs", foreignConstructs(std, parsed).join("\n")),
  ];
}

export function foreignConstructs(std: Standard, sources: readonly Parsed[]): string[] {
  const withNested = (model: ProgramModel): ProgramModel[] => [
    model,
    ...model.nested.flatMap(withNested),
  ];
  return sources
    .flatMap(({ unit }) => (unit ? analyze(unit, () => {}).flatMap(withNested) : []))
    .flatMap((model) => constructsOutside(std, model))
    .map(({ what, at }) => `${at.file}:${at.line}: ${what}`);
}

function found(subject: string, detail: string): Difference[] {
  return detail ? [{ subject, detail }] : [];
}
