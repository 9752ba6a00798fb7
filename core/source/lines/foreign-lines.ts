import type { Position, Report } from "../../diagnostics/diagnostic.js";
import * as landmarks from "./landmarks.js";
import { layOutLine } from "./lines.js";
import * as messages from "../messages.js";
import type { SourceRules } from "../rules.js";

/** The first of the cards that job control puts after a deck. */
const closingCard =
  /^(?:\/\*(?: *$| {8})|\/\/|\?|@(?:EOF|FIN)\b|\$ *(?:EOD|EOJ|ENDJOB|EOF|LINK|RUN|EXIT)\b|\*END\b)/i;
const commentLine = /^(?:\*|.{6}[*/]| *\*>| *$|\d+ *$)/;
const standardDirective = /^(?:\d{5,6})? *>> *[a-z]/i;
const dollarDirective = /^(?:.{6} ?\$| *\$ *(?:SET|RESET|POP|IF|ELSE|END|DISPLAY)\b)/i;
const longestPreamble = 2000;

/** Finds the job-control cards and the prose around a program, by their index. */
export function findForeignLines(
  texts: readonly string[],
  rules: SourceRules,
  place: (line: number, column: number) => Position,
  report: Report,
): Set<number> {
  const lineAt = (index: number): string =>
    layOutLine(texts[index].slice(0, landmarks.landmarkWidth));
  const isDirective = (line: string): boolean =>
    standardDirective.test(line) || (rules.directives !== undefined && dollarDirective.test(line));
  const isComment = (line: string): boolean =>
    commentLine.test(line) || rules.formats.fixed?.split(line).kind === "comment";
  const isForeign = (index: number): boolean =>
    !isComment(lineAt(index)) && !isDirective(lineAt(index));
  const before = range(0, preambleLength(texts.length, lineAt)).filter(isForeign);
  const after = range(programEnd(texts.length, lineAt), texts.length).filter(isForeign);
  if (before.length > 0) {
    report(messages.textAround(place(before[0] + 1, 1), before.length, "before"));
  }
  if (after.length > 0) report(messages.textAround(place(after[0] + 1, 1), after.length, "after"));
  return new Set([...before, ...after]);
}

/** Where there is no header to mark the start of the program, nothing counts as prose. */
function preambleLength(count: number, lineAt: (index: number) => string): number {
  let firstStatement = Infinity;
  for (let index = 0; index < Math.min(count, longestPreamble); index++) {
    const line = lineAt(index);
    if (landmarks.programHeader.test(line)) return Math.min(index, firstStatement);
    if (landmarks.laterHeader.test(line)) break;
    const isEntry = landmarks.entry.test(line);
    if (isEntry && / PIC/i.test(line)) break;
    if (landmarks.copyOrReplace.test(line)) firstStatement = Math.min(firstStatement, index);
  }
  return 0;
}

/** Works back from the end of the file, and stops at the first line that is plainly COBOL. */
function programEnd(count: number, lineAt: (index: number) => string): number {
  const { endProgram, statement, entry, programHeader, laterHeader, copyOrReplace } = landmarks;
  const cobol = [statement, entry, programHeader, laterHeader, copyOrReplace];
  let end = count;
  for (let index = count - 1; index >= Math.max(0, count - longestPreamble); index--) {
    const line = lineAt(index);
    if (endProgram.test(line)) return index + 1;
    if (closingCard.test(line)) end = endsSentence(index - 1, lineAt) ? index : end;
    else if (cobol.some((pattern) => pattern.test(line))) break;
  }
  return end;
}

function endsSentence(last: number, lineAt: (index: number) => string): boolean {
  let index = last;
  while (index >= 0 && commentLine.test(lineAt(index))) index--;
  return index >= 0 && /\.(?: *$| +\S{1,8} *$)/.test(lineAt(index));
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, index) => from + index);
}
