import { GenMapping, maybeAddSegment, toEncodedMap } from "@jridgewell/gen-mapping";
import type { EncodedSourceMap } from "@jridgewell/gen-mapping";
import type { PrintedModule } from "../index.js";

type Mapping = PrintedModule["mappings"][number];

/**
 * Carries mappings over to the formatted text. Prettier changes spaces, quotes and punctuation but
 * no letter, so a place is known by how many letters come before it.
 */
export function realign(mappings: readonly Mapping[], before: string, after: string): Mapping[] {
  const from = new LetterCursor(before);
  const to = new LetterCursor(after);
  return mappings
    .toSorted((a, b) => a.line - b.line || a.column - b.column)
    .map(({ line, column, at }) => {
      while (from.isBefore(line, column) && from.advance()) to.advance();
      return { line: to.line, column: to.column, at };
    });
}

/** Stands on each letter of a text in turn. */
class LetterCursor {
  line = 1;
  private offset = -1;
  private lineStart = 0;

  constructor(private readonly text: string) {
    this.advance();
  }

  get column(): number {
    return this.offset - this.lineStart;
  }

  isBefore(line: number, column: number): boolean {
    return this.line < line || (this.line === line && this.column < column);
  }

  advance(): boolean {
    while (++this.offset < this.text.length) {
      const code = this.text.charCodeAt(this.offset);
      const lowerCase = code | 0x20;
      if (lowerCase >= 0x61 && lowerCase <= 0x7a) return true;
      if (code === 0x0a) {
        this.line++;
        this.lineStart = this.offset + 1;
      }
    }
    return false;
  }
}

/**
 * Tools look for a mapping on the same line only, so each line is mapped from its first column:
 * the later lines of a long statement too.
 */
export function encodeSourceMap(
  mappings: readonly Mapping[],
  text: string,
  sourceName: (file: string) => string,
): EncodedSourceMap {
  const map = new GenMapping();
  const names = new Map<string, string>();
  const add = (line: number, column: number, { at }: Mapping): void => {
    const source = names.get(at.file) ?? sourceName(at.file);
    names.set(at.file, source);
    maybeAddSegment(map, line - 1, column, source, at.line - 1, at.column - 1);
  };
  let next = 0;
  text.split("\n").forEach((lineText, index) => {
    const line = index + 1;
    const indent = lineText.search(/[a-z]/i);
    const opening = mappings[next]?.line === line && mappings[next].column <= indent;
    const first = mappings[opening ? next++ : next - 1];
    if (first && lineText !== "") add(line, 0, first);
    for (; mappings[next]?.line === line; next++) add(line, mappings[next].column, mappings[next]);
  });
  return toEncodedMap(map);
}
