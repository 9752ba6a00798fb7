import { isUtf8 } from "node:buffer";
import { structuredPatch } from "diff";

export interface TextRules {
  ignoreBlankLines?: boolean;
  ignoreLines?: readonly string[];
}

/** One side of a comparison: `expected`, or the name of a way. */
export interface Labelled<Content> {
  label: string;
  content: Content;
}

/** Past this many changed lines the texts have little in common, and a diff only takes long. */
const longestDiff = 2000;

/** A unified diff of the lines that count, or `undefined` if they are the same. */
export function compareText(
  left: Labelled<Uint8Array>,
  right: Labelled<Uint8Array>,
  rules: TextRules,
): string | undefined {
  const encoding = isUtf8(left.content) && isUtf8(right.content) ? "utf8" : "latin1";
  const [before, after] = [left, right].map(({ content }) =>
    linesThatCount(Buffer.from(content).toString(encoding), rules),
  );
  const first = before.findIndex((line, index) => line !== after[index]);
  if (first < 0 && before.length === after.length) return undefined;

  const start = Math.max(0, (first < 0 ? before.length : first) - 3);
  const hunks =
    hunksOf(before, after, 0) ??
    hunksOf(before.slice(start, start + 50), after.slice(start, start + 50), start);
  return [`--- ${left.label}`, `+++ ${right.label}`, ...(hunks ?? [])].join("\n");
}

function linesThatCount(text: string, rules: TextRules): string[] {
  const lines = text.split(rules.ignoreBlankLines ? /[\n\r\f]/ : /\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  const ignored = (rules.ignoreLines ?? []).map((pattern) => new RegExp(pattern));
  return lines
    .map((line) =>
      line
        .split(/(?=[\f\r])/)
        .map(withoutTrailingSpaces)
        .join(""),
    )
    .filter((line) => line !== "" || !rules.ignoreBlankLines)
    .filter((line) => !ignored.some((pattern) => pattern.test(line)));
}

function withoutTrailingSpaces(line: string): string {
  let end = line.length;
  while (line[end - 1] === " ") end--;
  return line.slice(0, end);
}

function hunksOf(before: string[], after: string[], offset: number): string[] | undefined {
  const [a, b] = [before, after].map((lines) => lines.map((line) => `${line}\n`).join(""));
  const patch = structuredPatch("", "", a, b, "", "", { context: 2, maxEditLength: longestDiff });
  return patch?.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart + offset},${oldLines} +${newStart + offset},${newLines} @@`,
    ...lines.map(visible),
  ]);
}

/** Control characters are spelled out, so that a difference in them shows and cannot act. */
export function visible(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}
