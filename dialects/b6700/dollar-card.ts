import { Refusal, type Position } from "../../core/diagnostics/diagnostic.js";
import type { SourceLine } from "../../core/source/lines/formats.js";
import { badCard } from "./source-messages.js";

/** In falling precedence, after NOT. */
const operators: [name: string, apply: (a: boolean, b: boolean) => boolean][] = [
  ["AND", (a, b) => a && b],
  ["OR", (a, b) => a || b],
  ["IMP", (a, b) => !a || b],
  ["EQV", (a, b) => a === b],
];

const longestCard = 200;

/** The words of one `$` card, up to its period. */
export class DollarCard {
  readonly at: Position;
  private readonly words: string[];

  constructor(line: SourceLine) {
    const text = line.text.replace(/^\$/, "");
    const words: string[] = text.match(/"[^"]*"|\d*[A-Z][A-Z\d-]*|\d+|\S/gi) ?? [];
    this.at = line.at;
    this.words = words.includes(".") ? words.slice(0, words.indexOf(".")) : words;
    if (this.words.length > longestCard) throw new Refusal(badCard(this.at, "fewer words", "more"));
  }

  get done(): boolean {
    return this.words.length === 0;
  }

  accept(...texts: string[]): boolean {
    const found = texts.includes(this.words[0]?.toUpperCase());
    if (found) this.words.shift();
    return found;
  }

  name(): string {
    return this.matching(/^\d*[A-Z]/i)?.toUpperCase() ?? this.refuse("an option");
  }

  number(): number | undefined {
    const digits = this.matching(/^\d+$/);
    return digits === undefined ? undefined : Number(digits);
  }

  title(): string | undefined {
    return this.matching(/^".*"$/)?.slice(1, -1);
  }

  refuse(what: string): never {
    throw new Refusal(badCard(this.at, what, this.words[0]));
  }

  expression(isSet: (option: string) => boolean, level = operators.length - 1): boolean {
    if (level < 0) return this.operand(isSet);
    const [name, apply] = operators[level];
    let value = this.expression(isSet, level - 1);
    while (this.accept(name)) value = apply(value, this.expression(isSet, level - 1));
    return value;
  }

  private operand(isSet: (option: string) => boolean): boolean {
    if (this.accept("NOT")) return !this.operand(isSet);
    if (!this.accept("(")) return isSet(this.name());
    const value = this.expression(isSet);
    return this.accept(")") ? value : this.refuse(")");
  }

  private matching(pattern: RegExp): string | undefined {
    return pattern.test(this.words[0] ?? "") ? this.words.shift() : undefined;
  }
}
