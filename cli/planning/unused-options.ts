import type { Diagnostic } from "../../core/diagnostics/diagnostic.js";
import { didYouMean } from "../../core/diagnostics/suggest.js";
import { sourceTexts, type Source } from "../../corpus/disk/sources.js";
import { dialectNamed } from "../../dialects/index.js";
import * as messages from "./messages.js";

/** The reader's own, in every dialect. */
const commonOptions = ["CODEPAGE"];

/**
 * A misspelt option would silently give other storage or other control flow. A name that a source
 * spells may be an option or a symbol of the user's own.
 */
export async function unusedOptions(
  sources: readonly Source[],
  copybooks: readonly string[],
): Promise<Diagnostic[]> {
  const encodings = new Map(sources.map(({ path, encoding }) => [path, encoding]));
  const textOf = sourceTexts((path) => encodings.get(path));
  const isSpelled = (name: string): boolean =>
    [...encodings.keys(), ...copybooks].some((path) => wordsIn(textOf(path)).includes(name));
  const warnings: Diagnostic[] = [];
  const judged = new Set<string>();
  for (const { path, dialect, compilerOptions = {} } of sources) {
    for (const name of Object.keys(compilerOptions)) {
      const { options } = await dialectNamed(dialect);
      if (options === undefined || judged.has(`${dialect} ${name}`)) continue;
      judged.add(`${dialect} ${name}`);
      const known = [...options, ...commonOptions];
      if (known.includes(name) || isSpelled(name)) continue;
      const hint = didYouMean(name, known) ?? `those that have one are ${known.join(", ")}`;
      warnings.push(messages.unusedOption({ file: path, line: 1, column: 1 }, name, dialect, hint));
    }
  }
  return warnings;
}

/** A dollar sign that starts a word marks a directive, and is no part of the name. */
function wordsIn(text = ""): string[] {
  return text.toUpperCase().match(/\w[\w$-]*/g) ?? [];
}
