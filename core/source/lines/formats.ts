import type { Position } from "../../diagnostics/diagnostic.js";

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
  /** How far a tab reaches after this many columns, if the stops are not eight apart. */
  tabWidth?: (columns: number) => number;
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
      const text = line.slice(7, rightMargin);
      const floating = line.includes(">") ? floatingLine(line.slice(0, rightMargin)) : undefined;
      const kind = indicators[indicator] ?? "invalid";
      return floating ?? { kind, text, column: 8, areaB: 12, indicator, sequence };
    },
  };
}

/** A line that starts with `*>` or `>>`, which need no fixed column. */
function floatingLine(line: string): Line | undefined {
  const marker = /^(?:\d{5,6})? *(?:(\*>)|(>>D )|(?=>> *[a-z]))/i.exec(line);
  if (marker === null) return undefined;
  const kind = marker[1] ? "comment" : marker[2] ? "debugging" : "directive";
  return unnumberedLine(kind, line, marker[0].length);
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
    const floating = line.includes(">") ? floatingLine(line) : undefined;
    if (floating) return floating;
    if (/^[*/]/.test(line)) return unnumberedLine("comment", line, 1);
    if (/^d( |$)/i.test(line)) return unnumberedLine("debugging", line, 1);
    return dollarLine(line) ?? unnumberedLine("code", line, 0);
  },
};

/** A directive whose `$` is not in column 7. A picture can start a line with `$` too. */
export function dollarLine(line: string): Line | undefined {
  const marker = /^ *\$(?= *(?:SET|RESET|POP|IF|ELSE|END|DISPLAY)\b)/i.exec(line);
  return marker ? unnumberedLine("directive", line, marker[0].length) : undefined;
}
