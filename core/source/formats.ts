import type { Position } from "../diagnostics/diagnostic.js";

export const sourceFormats = ["fixed", "variable", "free", "terminal"] as const;
export type SourceFormat = (typeof sourceFormats)[number];

export type LineKind =
  | "code"
  | "comment"
  | "continuation"
  | "debugging"
  | "directive"
  /** The indicator means nothing in this format. */
  | "invalid";

/** A line without its margins. */
export interface Line {
  kind: LineKind;
  text: string;
  /** The column of the first character of `text`. */
  column: number;
  /** The first column that is not in area A. */
  areaB: number;
  indicator: string;
  /** The sequence area, in formats that have one. */
  sequence: string;
}

export interface SourceLine extends Line {
  /** The place of the first character of `text`. */
  at: Position;
}

export interface LineFormat {
  /** Takes a line whose tabs are expanded. */
  split(line: string): Line;
  /** A literal that is continued runs through this column, however short its line is. */
  rightMargin?: number;
  /** Tabs in literals are data, since no column has a meaning after them. */
  keepsTabs?: boolean;
  /** There is no area A that could end a comment entry, so it ends with its line. */
  oneLineEntries?: boolean;
}

export type Indicators = Readonly<Record<string, LineKind | undefined>>;

export const standardIndicators: Indicators = {
  " ": "code",
  "*": "comment",
  "/": "comment",
  "-": "continuation",
  D: "debugging",
  d: "debugging",
  $: "directive",
};

/** A sequence area, an indicator in column 7, and text up to a margin or the end of the line. */
export function columnFormat(indicators: Indicators, rightMargin?: number): LineFormat {
  return {
    rightMargin,
    split(line) {
      const indicator = line[6] ?? " ";
      const sequence = line.slice(0, 6);
      if (indicator === ">" && line[7] === ">") {
        const text = line.slice(6, rightMargin);
        return { kind: "directive", text, column: 7, areaB: 12, indicator, sequence };
      }
      const text = line.slice(7, rightMargin);
      const marked = indicators[indicator] ?? "invalid";
      const kind = marked === "code" && startsDirective(text) ? "directive" : marked;
      return { kind, text, column: 8, areaB: 12, indicator, sequence };
    },
  };
}

function startsDirective(text: string): boolean {
  return /^ *>>/.test(text);
}

/** A line of a format without a sequence area, whose first `width` characters are its indicator. */
export function unnumberedLine(kind: LineKind, line: string, width: number): Line {
  const indicator = line.slice(0, width);
  const column = width + 1;
  return { kind, text: line.slice(width), column, areaB: column + 4, indicator, sequence: "" };
}

export const fixedFormat = columnFormat(standardIndicators, 72);
export const variableFormat = columnFormat(standardIndicators);

export const freeFormat: LineFormat = {
  keepsTabs: true,
  oneLineEntries: true,
  split(line) {
    if (line.startsWith("*>")) return unnumberedLine("comment", line, 2);
    if (/^(\*|\/)/.test(line)) return unnumberedLine("comment", line, 1);
    if (/^d( |$)/i.test(line)) return unnumberedLine("debugging", line, 1);
    const marker = /^ *(?:(>>D )|\$(?= *[a-z]{2})|(?=>>))/i.exec(line);
    if (marker === null) return unnumberedLine("code", line, 0);
    return unnumberedLine(marker[1] ? "debugging" : "directive", line, marker[0].length);
  },
};
