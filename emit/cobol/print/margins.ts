import { AREA_B, SOFT, STEP, TAB } from "./line.js";
import type { CodeLine, Line } from "./line.js";

export type OutputFormat = "fixed" | "free";

const SEQUENCE_AREA = "      ";
/** Columns 8 to 72. */
const FIXED_WIDTH = 65;
const FREE_WIDTH = 100;
/** The longest literal that free format writes in one piece. */
const FREE_PIECE = 80;
const CLAUSE_COLUMN = 32;
/** Deeper nesting is no longer indented, so that room is left for the code. */
const DEEPEST = 32;

/** Fits lines into the margins of a format. */
export function fitted(lines: readonly Line[], format: OutputFormat): string {
  const rows = lines.flatMap((line, place) => {
    if (line.kind === "code") return format === "free" ? freeRows(line) : fixedRows(line);
    if (line.kind === "comment") return commentRows(line.text, format);
    return place === 0 || lines[place - 1].kind === "blank" ? [] : [""];
  });
  return rows.map((row) => `${row}\n`).join("");
}

function commentRows(comment: string, format: OutputFormat): string[] {
  const marker = format === "free" ? "*>" : `${SEQUENCE_AREA}*`;
  const width = format === "free" ? FREE_WIDTH - marker.length : FIXED_WIDTH;
  const rows: string[] = [];
  let rest = comment.replaceAll("\t", " ").trimEnd();
  while (rest.length > width) {
    const space = rest.lastIndexOf(" ", width);
    const cut = rest.slice(0, space).trim() && space > 0 ? space : width;
    rows.push(rest.slice(0, cut).trimEnd());
    rest = ` ${rest.slice(cut).trimStart()}`;
  }
  return [...rows, rest].map((row) => marker + row);
}

function freeRows(line: CodeLine): string[] {
  return wrapped({ ...line, words: line.words.flatMap(inPieces) }, FREE_WIDTH);
}

/** Free format has no continuation lines, so a long literal is joined from several. */
function inPieces(word: string): string[] {
  const parts = word.length > FREE_PIECE ? /^(\(*X?)"(.*)"([^"]*)$/s.exec(word) : null;
  if (!parts) return [word];
  const [, before, text, after] = parts;
  const prefix = before.replaceAll("(", "");
  const pieces = text.match(new RegExp(`(?:""|[^"]){1,${FREE_PIECE - 20}}`, "gs")) ?? [];
  return pieces.flatMap((piece, place) => {
    const literal = `${place ? prefix : before}"${piece}"${place === pieces.length - 1 ? after : ""}`;
    return place ? ["&", literal] : [literal];
  });
}

function fixedRows(line: CodeLine): string[] {
  return wrapped(line, FIXED_WIDTH).flatMap(continued);
}

function wrapped({ indent: wanted, words }: CodeLine, width: number): string[] {
  const indent = Math.min(wanted, DEEPEST);
  const hang = Math.max(indent, AREA_B) + STEP;
  const rows: string[] = [];
  let row = " ".repeat(indent);
  const breakRow = (column: number): void => {
    if (row.trim()) rows.push(row.trimEnd());
    row = " ".repeat(column);
  };
  words.forEach((word, place) => {
    if (word === TAB || word === SOFT) {
      const phrase = phraseLength(words, place + 1);
      if (word === TAB && CLAUSE_COLUMN + phrase <= width) row = row.padEnd(CLAUSE_COLUMN);
      else if (row.length + phrase > width && hang + phrase <= width) breakRow(hang);
      return;
    }
    if (row.length + word.length > width) {
      breakRow(Math.max(AREA_B, Math.min(hang, width - word.length)));
    }
    row += `${word} `;
  });
  breakRow(0);
  return rows;
}

function phraseLength(words: readonly string[], start: number): number {
  let length = -1;
  for (let place = start; place < words.length; place++) {
    if (words[place] === SOFT || words[place] === TAB) break;
    length += words[place].length + 1;
  }
  return length;
}

/** A row is too long only when it holds one literal, which then runs on through column 72. */
function continued(whole: string): string[] {
  const rows: string[] = [];
  let row = whole;
  let indicator = " ";
  while (row.length > FIXED_WIDTH) {
    // A row that ended in a quote would look closed, and one that began with it would be empty.
    let shift = 0;
    while (shift < FIXED_WIDTH / 2 && !cutsCleanly(row, FIXED_WIDTH - shift)) shift++;
    row = " ".repeat(shift) + row;
    rows.push(SEQUENCE_AREA + indicator + row.slice(0, FIXED_WIDTH));
    row = `${" ".repeat(AREA_B)}"${row.slice(FIXED_WIDTH)}`;
    indicator = "-";
  }
  return [...rows, SEQUENCE_AREA + indicator + row];
}

function cutsCleanly(row: string, cut: number): boolean {
  const quotesBefore = row.slice(0, cut).split('"').length - 1;
  return quotesBefore % 2 === 1 && cut < row.lastIndexOf('"');
}
