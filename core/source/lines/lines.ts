import type { LineFormat } from "./formats.js";

const eightApart = (columns: number): number => 8 - (columns % 8);

export function splitLines(text: string): string[] {
  const lines = text.split(/\r*\n|\r/);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** A line as it looks in an editor: tabs are expanded, and a form feed takes no column. */
export function layOutLine(line: string, format?: LineFormat): string {
  if (!line.includes("\t") && !line.includes("\f") && !line.includes("\xa0")) return line;
  let result = "";
  let column = 0;
  let quote: string | undefined;
  for (const character of line) {
    const width = character === "\t" ? (format?.tabWidth ?? eightApart)(column) : 1;
    if (character === "\f" && quote === undefined) continue;
    if (character === quote) quote = undefined;
    else if (character === '"' || character === "'") quote ??= character;
    const isSpacing =
      character === "\t"
        ? quote === undefined || !format?.keepsTabs
        : character === "\xa0" && quote === undefined;
    result += isSpacing ? " ".repeat(width) : character;
    column += width;
  }
  return result;
}

/** The index of the first character that is not a space, or -1. */
export function indentOf(text: string): number {
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) !== 32) return index;
  }
  return -1;
}

/** Finds the literal that a line leaves open, or the start of its `*>` comment. */
export function lineEnding(
  text: string,
  quotes: string,
  open?: string,
): { openQuote?: string; comment?: number } {
  let openQuote = open;
  const isMarked = text.includes("*>") || [...quotes].some((quote) => text.includes(quote));
  if (!isMarked) return { openQuote };
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (openQuote !== undefined) {
      if (character === openQuote) openQuote = undefined;
    } else if (quotes.includes(character)) openQuote = character;
    else if (character === "*" && text[index + 1] === ">") return { comment: index };
  }
  return { openQuote };
}
