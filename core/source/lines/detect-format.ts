import type { Position, Report } from "../../diagnostics/diagnostic.js";
import type { SourceFormat } from "./formats.js";
import { landmarkWidth } from "./landmarks.js";
import { layOutLine, lineEnding } from "./lines.js";
import * as messages from "../messages.js";
import type { SourceRules } from "../rules.js";

const margin = 72;
const cardWidth = 80;
const formatDirective = /^(?:\d{5,6})? *(?:>> *SOURCE\b|\$ *SET\b.*SOURCE-?FORMAT)/i;

/** Tells the format from the text. `inherited` is that of the program, for a copybook. */
export function detectFormat(
  texts: readonly string[],
  rules: SourceRules,
  inherited: SourceFormat | undefined,
  place: (line: number, column: number) => Position,
  report: Report,
): SourceFormat {
  const own = inherited === undefined ? rules.formatOf?.(texts) : undefined;
  if (own !== undefined) return own;
  const all = texts.map((text) => layOutLine(text.slice(0, 2 * landmarkWidth)));
  const directive = all.findIndex((line) => formatDirective.test(line));
  const lines = directive < 0 ? all : all.slice(0, directive);
  const assumed = inherited ?? rules.defaultFormat;
  const assumesColumns = assumed === "fixed" || assumed === "variable";
  const columns = hasColumns(lines, rules) ?? (assumesColumns || inherited === undefined);
  if (!columns) return assumesColumns ? (rules.formats.terminal ? "terminal" : "free") : assumed;

  const { codeLines, tags, overflows, doubtful } = readMargins(lines, rules.quotes);
  const isTagged = tags > overflows.length;
  if (assumed === "variable") return isTagged && 2 * tags >= codeLines ? "fixed" : "variable";
  if (overflows.length > tags) {
    if (assumesColumns) report(messages.longLines(place(overflows[0] + 1, margin + 1)));
    return "variable";
  }
  if (2 * (tags + overflows.length + doubtful.length) < codeLines || tags === 0) {
    for (const index of [...overflows, ...doubtful]) {
      const lost = lines[index].slice(margin).trim();
      report(messages.textPastMargin(place(index + 1, margin + 1), lost));
    }
  }
  return "fixed";
}

/** How much a line speaks for a sequence area and an indicator. The first row that fits counts. */
const signs: [line: RegExp, weight: number][] = [
  [/^\d{5}[\d ](?:[ *$/a-z-]|$)/i, 1],
  [
    /^ {0,6}(?:(?:IDENTIFICATION|ID|ENVIRONMENT|DATA|PROCEDURE) +DIVISION|PROGRAM-ID)\b/i,
    -Infinity,
  ],
  [/^ {6}(?:[*/$-]|D )/i, 1],
  // A sequence number that is set to the right. Before a space, two digits may be a level.
  [/^(?=.{5}\d(?!\d)) +(?:\d+(?:[*$/]|$)|\d{3,} )/, 1],
  [/^ *(?:\*>|>>)/, 0],
  [/^[*/\\]/, -0.5],
  [/^ {0,6}(?:\d\d?|[FSR]D) +[a-z]/i, -1],
  // A sequence area may hold a word, such as the name of a change.
  [/^\w.{5}(?:[*/]| {1,5}\w+ +DIVISION)/i, 1],
  [/^\S{6} +\S/, 0.25],
  [/^ {0,6}(?:[a-z\d][\w$-]*\. *$|[a-z]{2,} {1,2}[a-z"'(])/i, -1],
  [/^.{6}\S/, -1],
];

/** Whether the lines have a sequence area and an indicator, if anything shows it. */
function hasColumns(lines: readonly string[], { formats }: SourceRules): boolean | undefined {
  let balance = 0;
  for (const line of lines) {
    if (line.startsWith("       ") || line === "") continue;
    // A mark in column 1 that the dialect takes in fixed format too says nothing.
    const isMarked = /^[*$%]/.test(line) && formats.fixed?.split(line).column === 2;
    if (!isMarked) balance += signs.find(([pattern]) => pattern.test(line))?.[1] ?? 0;
  }
  return balance === 0 ? undefined : balance > 0;
}

interface Margins {
  codeLines: number;
  /** How many lines have an identification field. */
  tags: number;
  /** Lines whose program text runs on past the margin. */
  overflows: number[];
  /** Lines with only a period there. The fixed-format compilers dropped it. */
  doubtful: number[];
}

function readMargins(lines: readonly string[], quotes: string): Margins {
  const margins: Margins = { codeLines: 0, tags: 0, overflows: [], doubtful: [] };
  const code = [...lines.keys()].filter((index) => /^[^*].{5}[ -] *\S/.test(lines[index]));
  margins.codeLines = code.length;
  let previousTail = "";
  code.forEach((index, order) => {
    const line = lines[index];
    const tail = line.slice(margin).trimEnd();
    if (tail === "") return;
    const text = line.slice(7, margin);
    const { openQuote, comment } = lineEnding(text, quotes);
    const isContinued = lines[code[order + 1]]?.[6] === "-";
    const fitsCard = margin + tail.length <= cardWidth;
    const repeats = tail.length > 3 && differInDigitsOnly(tail, previousTail);
    previousTail = tail;
    if (comment !== undefined || tail.trimStart().startsWith("*>")) return;
    if (openQuote !== undefined) {
      if (!isContinued && tail.includes(openQuote)) margins.overflows.push(index);
      else if (isContinued && !fitsCard) margins.overflows.push(index);
    } else if (tail.trim() === ".") margins.doubtful.push(index);
    else if (looksLikeTag(text, tail, fitsCard) || (repeats && /^[\w.]+$/.test(tail))) {
      margins.tags++;
    } else margins.overflows.push(index);
  });
  return margins;
}

/** Program text follows on from what is left of the margin, or finishes its sentence. */
function looksLikeTag(text: string, tail: string, fitsCard: boolean): boolean {
  if (/\. *$/.test(text) && !/^\d{1,3}\.?$/.test(tail)) return true;
  const standsApart = text.endsWith("  ") && (fitsCard || !tail.startsWith(" "));
  return standsApart && !/\.$|["']|^ *(?:VALUE|PIC|TO) /i.test(tail);
}

function differInDigitsOnly(a: string, b: string): boolean {
  return a === b || a.replace(/\d/g, "0") === b.replace(/\d/g, "0");
}
