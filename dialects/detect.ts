import { attempt, type Position } from "../core/diagnostics/diagnostic.js";
import { decodeSource } from "../core/source/index.js";
import type { CopybookResolver, ReadOptions } from "../core/source/index.js";
import type { SourceFile, SourceRules, Token } from "../core/source/index.js";
import { splitLines } from "../core/source/lines/lines.js";
import { SourceReader } from "../core/source/reader.js";
import { constructMarks, layout, lineMarks, nameMarks, strong } from "./marks.js";
import { DollarLines } from "./microfocus/dollar-lines.js";
import { microfocusSource } from "./microfocus/source.js";

/** A construct that speaks for some dialects. */
export interface Evidence {
  text: string;
  at: Position;
  dialects: string[];
  weight: number;
}

export interface Verdict {
  /** Left out where the evidence does not settle it. */
  dialect?: string;
  /** The dialects that fit best. Empty where nothing goes beyond the standard. */
  candidates: string[];
  /** What speaks for them, the most telling first. */
  evidence: Evidence[];
}

/** The most lenient of the rules read the other dialects well enough to see their words. */
const lenientRules: SourceRules = {
  ...microfocusSource,
  extraLetters: "_$",
  copy: { extensions: [".symb", ".incl.cobol"], nests: true },
  directives(reading) {
    const dollarLines = new DollarLines(reading);
    return {
      apply: (line) => dollarLines.apply(line),
      filter: (line) =>
        line.kind === "invalid"
          ? { ...line, kind: "code", text: line.indicator + line.text }
          : line,
    };
  },
};
const sampleLength = 2_000_000;
const sampleWidth = 300;

/** All that one program shows of its dialect. */
export function dialectEvidence(file: SourceFile, options: ReadOptions = {}): Evidence[] {
  const lines = splitLines(decodeSource(file, options.encoding).slice(0, sampleLength));
  const content = lines.map((line) => line.slice(0, sampleWidth)).join("\n");
  const named = nameEvidence(file.name, { file: file.name, line: 1, column: 1 });
  // Only the names of copybooks count: their text may be shared with other machines.
  const copybooks: CopybookResolver = (request) => {
    named.push(...nameEvidence(options.copybooks?.(request)?.name ?? "", request.from));
    return undefined;
  };
  const tokens = tokensOf({ name: file.name, content }, { copybooks });
  const evidence = [...constructEvidence(tokens), ...named.slice(0, 1)];
  for (const { pattern, dialects, weight } of lineMarks) {
    const match = pattern.exec(content);
    if (match === null) continue;
    const at = {
      file: file.name,
      line: content.slice(0, match.index).split("\n").length,
      column: 1,
    };
    const text = match[0].slice(0, 72).replace(/^\d*/, "").trim();
    evidence.push({ text, at, dialects, weight });
  }
  return evidence;
}

/** Weighs the evidence of one program, or of many that belong together. */
export function weighEvidence(evidence: readonly Evidence[]): Verdict {
  const scores = new Map<string, number>();
  for (const { dialects, weight } of evidence) {
    for (const dialect of dialects) scores.set(dialect, (scores.get(dialect) ?? 0) + weight);
  }
  const best = Math.max(0, ...scores.values());
  const leaders = [...scores.keys()].filter((dialect) => scores.get(dialect) === best);
  const telling = evidence
    .filter(({ dialects }) => !dialects.includes("ansi"))
    .filter(({ dialects }) => leaders.some((leader) => dialects.includes(leader)))
    .toSorted((a, b) => b.weight / b.dialects.length - a.weight / a.dialects.length);
  const isStandard = leaders.includes("ansi") || telling.every(({ weight }) => weight === layout);
  if (isStandard) return { candidates: [], evidence: [] };
  const verdict = { candidates: leaders.toSorted(), evidence: telling };
  return leaders.length === 1 ? { dialect: leaders[0], ...verdict } : verdict;
}

/** Whether there is syntax among the evidence that the dialect lacks. Habits do not count. */
export function rulesOut(evidence: readonly Evidence[], dialect: string): boolean {
  return evidence.some(({ dialects, weight }) => weight >= strong && !dialects.includes(dialect));
}

function nameEvidence(name: string, at: Position): Evidence[] {
  return nameMarks
    .filter(({ pattern }) => pattern.test(name))
    .map(({ dialects, weight }) => ({ text: name, at, dialects, weight }));
}

function tokensOf(file: SourceFile, options: ReadOptions): Token[] {
  const ignore = (): void => undefined;
  const read = (): Token[] => new SourceReader(lenientRules, options, ignore).read(file).tokens;
  return attempt(ignore, read) ?? [];
}

function constructEvidence(tokens: readonly Token[]): Evidence[] {
  const declared = declaredNames(tokens);
  const words = tokens.map(({ kind, text, prefix = "" }) => {
    if (kind === "text") return `${prefix}"${text.replaceAll(" ", "_")}"`;
    if (kind === "embedded") return "EXEC";
    return kind === "word" && declared.has(text) ? text.toLowerCase() : text;
  });
  const joined = ` ${words.join(" ")} `;
  return constructMarks.flatMap(({ pattern, dialects, weight }) => {
    const match = pattern.exec(joined);
    if (match === null) return [];
    const first = joined.slice(1, match.index).split(" ").length - 1;
    const found = tokens.slice(first, first + match[0].split(" ").length);
    const text = found.map(({ spelling }) => spelling).join(" ");
    return { text: text.replaceAll(" .", "."), at: found[0].at, dialects, weight };
  });
}

/** Before COBOL-85 these could name a paragraph. */
const isVerb = /^(?:INITIALIZE|EVALUATE|FUNCTION|END-(?!DO$)\w+)$/;

/** Data, file, program and procedure names. Any of them may be another dialect's keyword. */
function declaredNames(tokens: readonly Token[]): Set<string> {
  const names = new Set<string>();
  const performed = new Set<string>();
  const headers: string[] = [];
  tokens.forEach(({ kind, text }, index) => {
    const [before, second] = [tokens[index - 1], tokens[index - 2]];
    if (kind !== "word" || before === undefined) return;
    const opensEntry = before.kind === "number" || /^[FSR]D$/.test(before.text);
    if (opensEntry && second?.kind === "period" && !/^(PIC|COMP|VALUE$)/.test(text))
      names.add(text);
    if (second?.text === "PROGRAM-ID" || (before.text === "BY" && second?.text === "INDEXED"))
      names.add(text);
    if (/^(PERFORM|THRU|THROUGH|TO|GO)$/.test(before.text)) performed.add(text);
    if (before.kind === "period") headers.push(text);
    if (before.kind === "period" && tokens[index + 1]?.kind === "period" && isVerb.test(text))
      names.add(text);
  });
  for (const header of headers) if (performed.has(header)) names.add(header);
  return names;
}
