import { Refusal, type Position } from "../../diagnostics/diagnostic.js";
import { limits } from "../limits.js";
import * as messages from "../messages.js";
import { isSymbol, isWord } from "../scanning/piece.js";
import type { CopyStatement, Replacement } from "../rules.js";
import type { Token } from "../token.js";

/** Walks the words of a COPY or REPLACE statement, which has lost its verb and its period. */
export class StatementWords {
  private index = 0;

  constructor(
    private readonly words: readonly Token[],
    private readonly at: Position,
  ) {}

  get done(): boolean {
    return this.index >= this.words.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.words[this.index + ahead];
  }

  take(what: string): Token {
    const word = this.peek() ?? this.refuse(what);
    this.index++;
    return word;
  }

  accept(...texts: string[]): boolean {
    const found = texts.some((text) => isWord(this.peek(), text));
    if (found) this.index++;
    return found;
  }

  skipCommas(): void {
    while (isSymbol(this.peek(), ",")) this.index++;
  }

  refuse(what: string): never {
    const found = this.peek();
    throw new Refusal(messages.expected(found?.at ?? this.at, what, found?.spelling));
  }

  /** A literal, or everything up to the next space, so that `FILE.CPY` is one name. */
  name(what: string): string {
    const first = this.take(what);
    if (first.kind === "text") return first.text.trim();
    const name = [first, ...this.touching()].map(({ spelling }) => spelling).join("");
    return name.replace(/\.+$/, "");
  }

  /** `a BY b c BY d ...` up to the end of the statement. */
  replacements(): Replacement[] {
    const replacements: Replacement[] = [];
    do replacements.push(this.replacement());
    while (!this.done);
    return replacements;
  }

  private replacement(): Replacement {
    const marksPart = !isWord(this.peek(1), "BY");
    const isLeading = marksPart && this.accept("LEADING");
    const part = isLeading ? "leading" : marksPart && this.accept("TRAILING") && "trailing";
    const at = this.peek()?.at ?? this.at;
    const from = this.operand();
    if (from.length === 0) throw new Refusal(messages.expected(at, "text to replace", "===="));
    if (from.length > limits.patternWords) {
      throw new Refusal(messages.overLimit(at, "words in a text to replace", limits.patternWords));
    }
    if (!this.accept("BY")) this.refuse("BY");
    const to = this.operand();
    if (!part) return { from, to };
    if ([from, to].some((words) => words.slice(1).some(({ after }) => after !== "nothing"))) {
      throw new Refusal(messages.expected(at, "one partial word on each side of BY", "several"));
    }
    return { from, to, part };
  }

  private operand(): Token[] {
    const words = isSymbol(this.peek(), "==") ? this.pseudoText() : this.identifier();
    this.skipCommas();
    return words;
  }

  private pseudoText(): Token[] {
    const start = ++this.index;
    while (!isSymbol(this.take("=="), "==")) continue;
    return this.words.slice(start, this.index - 1);
  }

  private identifier(): Token[] {
    const start = this.index;
    const first = this.take("a word, a literal or ==text==");
    if (first.kind === "text") return [first];
    this.touching();
    while (this.accept("OF", "IN")) this.take("a name");
    let depth = 0;
    while (depth > 0 || isSymbol(this.peek(), "(")) {
      const word = this.take(")");
      depth += isSymbol(word, "(") ? 1 : isSymbol(word, ")") ? -1 : 0;
    }
    return this.words.slice(start, this.index);
  }

  private touching(): Token[] {
    const start = this.index;
    let depth = 0;
    for (let word = this.peek(); word; word = this.peek()) {
      const endsRun = word.after !== "nothing" || isSymbol(word, ",") || isSymbol(word, "==");
      if (depth <= 0 && endsRun) break;
      depth += isSymbol(word, "(") ? 1 : isSymbol(word, ")") ? -1 : 0;
      this.index++;
    }
    return this.words.slice(start, this.index);
  }
}

/** `COPY name [OF library] [SUPPRESS] [REPLACING ...]` */
export function parseCopy(tokens: Token[], at: Position): CopyStatement {
  const words = new StatementWords(tokens, at);
  const name = words.name("the name of a copybook");
  const library = words.accept("OF", "IN") ? words.name("the name of a library") : undefined;
  if (words.accept("SUPPRESS")) words.accept("PRINTING");
  words.skipCommas();
  const replacing = words.accept("REPLACING") ? words.replacements() : [];
  if (!words.done) words.refuse("REPLACING or a period");
  return { name, library, replacing };
}
