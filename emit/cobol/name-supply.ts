import type { Standard } from "./standard.js";
import { isUserWord, LONGEST_WORD } from "./words.js";

/** Gives out words that the standard allows and that a source does not use yet. */
export class NameSupply {
  private taken: Set<string> | undefined;

  constructor(
    private readonly tree: object,
    private readonly std: Standard,
  ) {}

  has(word: string): boolean {
    return (this.taken ??= wordsIn(this.tree, new Set())).has(word);
  }

  fresh(hint: string, suffix = ""): string {
    this.taken ??= wordsIn(this.tree, new Set());
    const stem =
      hint
        .toUpperCase()
        .replaceAll(/[^A-Z0-9-]+/g, "-")
        .replace(/^-+/, "") || "X";
    for (let count = 1; ; count++) {
      const ending = count === 1 ? suffix : `${suffix}-${count}`;
      const word = stem.slice(0, LONGEST_WORD - ending.length).replace(/-+$/, "") + ending;
      if (this.taken.has(word) || !isUserWord(word, this.std)) continue;
      this.taken.add(word);
      return word;
    }
  }
}

/** Every string of a tree that could be a name. Taking too many does no harm. */
function wordsIn(value: unknown, found: Set<string>): Set<string> {
  if (typeof value === "string") return found.add(value);
  if (typeof value !== "object" || value === null) return found;
  for (const [field, child] of Object.entries(value)) {
    if (!skipped.has(field) && !(field === "value" && typeof child === "string"))
      wordsIn(child, found);
  }
  return found;
}

const skipped = new Set(["at", "traits", "comments", "kind", "copies"]);
