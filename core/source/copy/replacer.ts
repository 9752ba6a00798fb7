import { isSymbol } from "../scanning/piece.js";
import type { Piece, SourceState, Stage, TextWord } from "../scanning/piece.js";
import type { Replacement } from "../rules.js";
import type { Token } from "../token.js";
import { WordJoiner } from "./word-joiner.js";

/** How many pieces a pattern covers, or why it covers none. */
type Match = number | "differs" | "needs more";

/** Applies the operands of REPLACING or REPLACE. It holds text back only while it may match. */
export class Replacer implements Stage {
  private readonly byInitial = new Map<string, Replacement[]>();
  private readonly trailing: Replacement[] = [];
  private readonly queue: Piece[] = [];
  private readonly joiner: WordJoiner;
  /** The spacing before text that was replaced by nothing. */
  private spacing: Token["after"] = "nothing";

  constructor(
    replacements: readonly Replacement[],
    private readonly state: SourceState,
    next: Stage,
  ) {
    this.joiner = new WordJoiner(state, next);
    for (const replacement of replacements) {
      const from = replacement.from.filter((word) => !isSymbol(word, ","));
      const entry = { ...replacement, from };
      if (replacement.part === "trailing") {
        for (const list of [this.trailing, ...this.byInitial.values()]) list.push(entry);
      } else if (from.length > 0) {
        const initial = initialOf(from[0]);
        const list = this.byInitial.get(initial) ?? [...this.trailing];
        list.push(entry);
        this.byInitial.set(initial, list);
      }
    }
  }

  push(piece: Piece): void {
    this.queue.push(piece);
    if (piece.kind !== "comment" || this.queue.length === 1) this.drain(false);
  }

  end(): void {
    this.drain(true);
    this.joiner.flush();
  }

  private drain(atEnd: boolean): void {
    while (this.queue.length > 0) {
      const [head] = this.queue;
      const outcome = head.kind === "comment" ? "differs" : this.replaceAt(head, atEnd);
      if (outcome === "needs more") return;
      if (outcome !== "differs") continue;
      this.queue.shift();
      this.pass(head);
    }
  }

  private replaceAt(head: TextWord, atEnd: boolean): Match {
    for (const replacement of this.byInitial.get(initialOf(head)) ?? this.trailing) {
      const length = replacement.part
        ? matchPart(replacement, head)
        : match(replacement.from, this.queue);
      if (length === "needs more" && !atEnd) return length;
      if (typeof length !== "number") continue;
      for (const piece of this.queue.splice(0, length)) {
        if (piece.kind === "comment") this.pass(piece);
      }
      this.substitute(head, replacement.part ? this.withPart(replacement, head) : replacement.to);
      return length;
    }
    return "differs";
  }

  /** The new words stand where the old text began, so that messages point into the copybook. */
  private substitute(old: TextWord, words: readonly TextWord[]): void {
    this.state.copyLog.noteChange(old.at.copiedAt);
    this.joiner.markSeam();
    if (words.length === 0 && old.after !== "nothing") this.spacing = old.after;
    words.forEach((word, index) => {
      const placed = { ...word, at: { ...old.at }, options: old.options };
      if (old.dormant) placed.dormant = true;
      this.pass(index === 0 ? { ...placed, after: old.after, inAreaA: old.inAreaA } : placed);
    });
    this.joiner.markSeam();
  }

  private withPart({ from, to, part }: Replacement, word: TextWord): TextWord[] {
    const [length, added] = [spelled(from).length, spelled(to)];
    const spelling =
      part === "leading"
        ? added + word.spelling.slice(length)
        : word.spelling.slice(0, -length) + added;
    return spelling === "" ? [] : [this.joiner.respell(word, spelling)];
  }

  private pass(piece: Piece): void {
    if (piece.kind !== "comment") {
      if (piece.after === "nothing") piece.after = this.spacing;
      this.spacing = "nothing";
    }
    this.joiner.push(piece);
  }
}

function initialOf(word: Token): string {
  return word.kind === "text" ? '"' : word.text[0];
}

function spelled(words: readonly Token[]): string {
  return words.map(({ spelling }) => spelling).join("");
}

function matchPart({ from, part }: Replacement, word: Token): Match {
  if (word.kind !== "word" && word.kind !== "number") return "differs";
  const [whole, affix] = [word.spelling.toUpperCase(), spelled(from).toUpperCase()];
  return (part === "leading" ? whole.startsWith(affix) : whole.endsWith(affix)) ? 1 : "differs";
}

function match(pattern: readonly Token[], pieces: readonly Piece[]): Match {
  let matched = 0;
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index];
    if (piece.kind === "comment" || isSymbol(piece, ",")) continue;
    const count = wordsMatching(piece, pattern, matched);
    if (count === 0) return "differs";
    matched += count;
    if (matched === pattern.length) return index + 1;
  }
  return "needs more";
}

/** Without PIC before it, `ZZ,ZZ9.99` in a pattern is several words for one part of a picture. */
function wordsMatching(word: Token, pattern: readonly Token[], start: number): number {
  const expected = pattern[start];
  const sameKind = (word.kind === "text") === (expected.kind === "text");
  if (sameKind && word.text === expected.text && word.prefix === expected.prefix) return 1;
  if (word.kind !== "picture") return 0;
  const wanted = word.text.replaceAll(",", "");
  let joined = "";
  for (let index = start; index < pattern.length && wanted.startsWith(joined); index++) {
    joined += pattern[index].spelling.toUpperCase().replaceAll(",", "");
    if (joined === wanted) return index + 1 - start;
  }
  return 0;
}
