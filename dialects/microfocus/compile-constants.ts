import type { Token } from "../../core/source/index.js";
import { isSymbol, isWord } from "../../core/source/scanning/piece.js";

/** `null` is a constant whose value rests on the layout of data, such as `LENGTH OF x`. */
export type ConstantValue = string | number | null;

const operations = new Map<string, (a: number, b: number) => number>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => Math.trunc(a / b)],
  ["AND", (a, b) => a & b],
  ["OR", (a, b) => a | b],
]);

/** The constants that `$IF` can see: those of CONSTANT directives, and the level 78s so far. */
export class CompileConstants {
  private readonly values = new Map<string, ConstantValue>([
    ["__UNIX", 1],
    ["__NATIVE", 1],
  ]);
  private tokensSeen = 0;

  set(name: string, value: string | number): void {
    this.values.set(name, value);
  }

  get(name: string, tokens: readonly Token[]): ConstantValue | undefined {
    let start = this.tokensSeen;
    for (let index = start; index < tokens.length; index++) {
      if (tokens[index].kind !== "period") continue;
      if (tokens[start].text === "78") this.declare(tokens.slice(start + 1, index));
      this.tokensSeen = start = index + 1;
    }
    return this.values.get(name);
  }

  private declare([name, keyword, ...words]: Token[]): void {
    if (!isWord(keyword, "VALUE")) return;
    if (isWord(words[0], "IS")) words.shift();
    this.values.set(name.text, this.evaluate(words.toReversed()));
  }

  /** Strictly from left to right. The words are on a stack, the first on top. */
  private evaluate(words: Token[]): ConstantValue {
    let value = this.operand(words);
    for (let word = words.pop(); word && !isSymbol(word, ")"); word = words.pop()) {
      const right = this.operand(words);
      if (typeof value === "string" && typeof right === "string" && word.text === "&") {
        value += right;
      } else if (typeof value === "number" && typeof right === "number") {
        value = operations.get(word.text)?.(value, right) ?? null;
      } else value = null;
    }
    return value;
  }

  private operand(words: Token[]): ConstantValue {
    const word = words.pop();
    if (word === undefined) return null;
    if (isSymbol(word, "(")) return this.evaluate(words);
    if (word.kind === "number") return Number(word.text);
    if (word.kind !== "text") return this.values.get(word.text) ?? null;
    return word.prefix === undefined
      ? word.text
      : word.prefix === "H"
        ? parseInt(word.text, 16)
        : null;
  }
}
