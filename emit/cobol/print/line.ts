import type * as Ast from "../../../core/ast/index.js";
import type { Position } from "../../../core/diagnostics/diagnostic.js";
import type { Standard } from "../standard.js";

/** Between two words: the place to break first, when what follows does not fit. */
export const SOFT = "\n";
/** Between two words: what follows lines up in the column of the data clauses. */
export const TAB = "\t";

/** One entry, header or statement, before it is fitted into the margins. */
export interface CodeLine {
  kind: "code";
  /** Spaces from the start of area A. */
  indent: number;
  words: string[];
  at: Position;
}

export interface CommentLine {
  kind: "comment";
  text: string;
  at: Position;
}

export interface BlankLine {
  kind: "blank";
  at: Position;
}

export type Line = CodeLine | CommentLine | BlankLine;

export const AREA_B = 4;
export const STEP = 4;

export interface Style {
  std: Standard;
  decimalComma: boolean;
  /** The mnemonic-name of the standard error device. */
  errorDevice: string;
  /** The names in the Screen Section. */
  screens: ReadonlySet<string>;
  /** The files on which READ needs no NEXT. */
  sequentialFiles: ReadonlySet<string>;
}

export type Words = (string | string[] | false | undefined)[];

/** Keywords may come as one string with spaces; anything in a list is kept whole. */
export function words(...parts: Words): string[] {
  return parts.flatMap((part) => (typeof part === "string" ? part.split(" ") : part || []));
}

export function code(at: Position, indent: number, ...parts: Words): CodeLine {
  return { kind: "code", indent, words: words(...parts), at };
}

export function entry(at: Position, indent: number, ...parts: Words): CodeLine {
  return code(at, indent, suffixed(words(...parts), "."));
}

/** Deeper levels are no longer indented, so that the clauses keep their column. */
const DEEPEST_LEVEL = 5;

/** An entry with a level number, and the comments before it. */
export function levelEntry(
  node: Ast.Commented & { level: number },
  depth: number,
  head: string[],
  clauses: (string[] | false | undefined)[],
): Line[] {
  const indent = node.level === 66 ? 0 : Math.min(depth, DEEPEST_LEVEL) * STEP;
  const level = `${String(node.level).padStart(2, "0")} `;
  const rest = clauses
    .filter((clause) => Array.isArray(clause))
    .flatMap((clause, place) => [place || head.length === 0 ? SOFT : TAB, ...clause]);
  return [...commentsOf(node), entry(node.at, indent, [level, ...head], rest)];
}

export function blank(at: Position): BlankLine {
  return { kind: "blank", at };
}

export function commentsOf({ comments = [], at }: Ast.Commented): Line[] {
  return comments.map((text) => ({ kind: "comment", text, at }));
}

export function suffixed(list: string[], suffix: string): string[] {
  const end = list.findLastIndex((word) => word !== SOFT && word !== TAB);
  return [...list.slice(0, end), list[end] + suffix];
}

export function bracketed([first, ...rest]: string[]): string[] {
  return suffixed([`(${first}`, ...rest], ")");
}

export function commaSeparated(items: string[][]): string[] {
  return items.flatMap((item, place) => (place < items.length - 1 ? suffixed(item, ",") : item));
}

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
