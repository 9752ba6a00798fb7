import { limits } from "../../core/source/limits.js";
import type { Diagnostic, Position, Report } from "../../core/diagnostics/diagnostic.js";
import type { CompilerOptions, Token } from "../../core/source/token.js";
import type { Device, Dialect } from "../dialect.js";
import { Role, encode } from "./encoding.js";
import * as messages from "./messages.js";
import type { ReadProgram } from "./programs.js";
import { Scope } from "./scope.js";
import { explainFailure } from "./syntax-errors.js";
import type { Construct, Expectation } from "./syntax-errors.js";

/** What a rule gives for a part that is optional in the grammar. */
export type Maybe<Value> = Value | null;

const jumpingWords = new Set(["PERFORM", "GO", "TO", "THRU", "THROUGH", "IS"]);

const mostTries = 10_000;

/** One source file while it is parsed. The grammar calls it `p`; an `index` is a token's. */
export class Parsing {
  scope = new Scope();
  /** In the order of their first lines. */
  readonly programs: ReadProgram[] = [];
  private readonly input: string;
  private readonly roles: Uint8Array;
  private readonly reported = new Set<string>();
  /** Where each construct with a syntax error starts. */
  private readonly faults = new Set<number>();
  private jumpedTo?: Set<string>;
  private headers?: Set<string>;
  private words?: Set<string>;
  private readonly tries: Uint16Array;
  private failed = false;
  /** The token whose place was last asked for, which is about as far as the parser has come. */
  private reached = 0;
  private optionsByPosition?: Map<Position, CompilerOptions>;

  constructor(
    readonly file: string,
    readonly tokens: readonly Token[],
    readonly dialect: Dialect,
    private readonly pass: Report,
  ) {
    const { input, roles } = encode(tokens, dialect.parser.terminals, dialect.words);
    this.input = input;
    this.roles = roles;
    this.tries = new Uint16Array(tokens.length + 1);
  }

  run(): void {
    try {
      this.dialect.parser.parse(this.input, { parsing: this });
    } catch (thrown) {
      if (!(thrown instanceof RangeError)) throw thrown;
      this.report(messages.nestedTooDeeply(this.at(this.reached)));
    }
  }

  /** Called by each recursive rule, so that backtracking cannot go on for ever. */
  countTry(index: number): true {
    if (++this.tries[index] <= mostTries) return true;
    this.reached = index;
    throw new RangeError("the same tokens are tried again and again");
  }

  /** A rule may be tried more than once at one place, but says its message once. */
  report(diagnostic: Diagnostic): void {
    const key = JSON.stringify([diagnostic.at, diagnostic.message]);
    if (this.reported.has(key)) return;
    this.reported.add(key);
    this.failed ||= diagnostic.severity === "error";
    this.pass(diagnostic);
  }

  /** For a fault that may be no more than the result of an earlier one. */
  reportFirst(diagnostic: Diagnostic): void {
    if (!this.failed) this.report(diagnostic);
  }

  syntaxError(start: number, construct: Construct, index: number, expected: Expectation[]): true {
    if (this.faults.size > limits.syntaxErrors) return true;
    if (this.faults.add(start).size > limits.syntaxErrors) {
      this.report(messages.tooManyErrors(this.at(start), limits.syntaxErrors));
      return true;
    }
    const failure = { construct, start, index: Math.max(start, index), expected };
    this.report(explainFailure(this, index < start ? { ...failure, expected: [] } : failure));
    return true;
  }

  at(index: number): Position {
    this.reached = index;
    return (
      (this.tokens[index] ?? this.tokens.at(-1))?.at ?? { file: this.file, line: 1, column: 1 }
    );
  }

  /** The compiler options in force at a node. */
  optionsAt(at: Position): CompilerOptions {
    this.optionsByPosition ??= new Map(this.tokens.map((token) => [token.at, token.options]));
    return this.optionsByPosition.get(at) ?? {};
  }

  /** Whether the word occurs anywhere in the source. */
  mentions(word: string): boolean {
    return this.vocabulary().has(word);
  }

  /** A name for something that a rewrite adds. */
  freshName(hint: string): string {
    const longestName = 30;
    let name = hint.slice(0, longestName);
    for (let count = 2; this.mentions(name) || name.endsWith("-"); count++) {
      name = `${hint.slice(0, longestName - 4)}-${count}`;
    }
    this.vocabulary().add(name);
    return name;
  }

  private vocabulary(): Set<string> {
    this.words ??= new Set(
      this.tokens.filter(({ kind }) => kind === "word").map(({ text }) => text),
    );
    return this.words;
  }

  node(index: number, kind: string, fields: Record<string, unknown>): object {
    const node = copyPresent(fields, { kind });
    node.at = this.at(index);
    return node;
  }

  readonly fields = (fields: Record<string, unknown>): object => copyPresent(fields, {});

  /** Joins the parts that an entry's clauses give. Lists grow; any other part may come once. */
  merge<Parts extends object>(index: number, clauses: readonly Parts[]): Partial<Parts> {
    const merged: Record<string, unknown> = {};
    for (const clause of clauses) {
      for (const key in clause) {
        const [earlier, later] = [merged[key], clause[key]];
        if (Array.isArray(earlier) && Array.isArray(later)) merged[key] = [...earlier, ...later];
        else if (earlier === undefined || earlier === later) merged[key] = later;
        else this.report(messages.repeatedClause(this.at(index), key));
      }
    }
    return merged as Partial<Parts>;
  }

  keyword(index: number): string {
    return this.tokens[index].text.toLowerCase();
  }

  isWord(index: number): boolean {
    return this.roles[index] > Role.none;
  }

  /** Lists of names end at a keyword that is not declared, and at the next paragraph's name. */
  isDataName(index: number): boolean {
    const role = this.roles[index];
    if (role === Role.name && !this.looksLikeHeader(index)) return true;
    return role > Role.none && this.scope.has(this.tokens[index].text);
  }

  looksLikeHeader(index: number): boolean {
    if (index >= this.tokens.length) return false;
    const { inAreaA, at } = this.tokens[index];
    return inAreaA && this.tokens[index - 1]?.at.line !== at.line && this.endsHeader(index + 1);
  }

  private endsHeader(index: number): boolean {
    return this.tokens[index]?.kind === "period" || this.tokens[index]?.text === "SECTION";
  }

  /** Whether a word before a period names a paragraph. A keyword needs evidence that it does. */
  namesParagraph(index: number, isStatement: boolean): boolean {
    if (this.roles[index] !== Role.either) return true;
    const { text, inAreaA } = this.tokens[index];
    this.jumpedTo ??= this.keywordsWhere((place) => jumpingWords.has(this.tokens[place - 1]?.text));
    return isStatement ? inAreaA && this.jumpedTo.has(text) : inAreaA || this.jumpedTo.has(text);
  }

  /** A keyword that is not reserved, and that no paragraph or section has as its name. */
  isBareKeyword(index: number): boolean {
    if (this.roles[index] !== Role.either) return false;
    this.headers ??= this.keywordsWhere(
      (place) => this.tokens[place - 1]?.kind === "period" && this.endsHeader(place + 1),
    );
    return !this.headers.has(this.tokens[index].text);
  }

  private keywordsWhere(test: (index: number) => boolean): Set<string> {
    const found = this.tokens.filter(
      (_, index) => this.roles[index] === Role.either && test(index),
    );
    return new Set(found.map(({ text }) => text));
  }

  isSignedNumber(index: number): boolean {
    const token: Token | undefined = this.tokens[index];
    return token?.kind === "number" && (token.text[0] === "+" || token.text[0] === "-");
  }

  /** Whether subscripts or arguments start here. After a comma, a parenthesis starts a formula. */
  opensList(index: number): boolean {
    const token: Token | undefined = this.tokens[index];
    return token?.text === "(" && token.after !== "comma" && !this.holdsColon(index);
  }

  /** Whether the parentheses that open here hold a reference modification. */
  holdsColon(index: number): boolean {
    for (let depth = 0; index < this.tokens.length; index++) {
      const { kind, text } = this.tokens[index];
      if (kind === "period") break;
      if (kind !== "symbol") continue;
      if (text === ":" && depth === 1) return true;
      if (text === "(") depth++;
      else if (text === ")" && --depth === 0) break;
    }
    return false;
  }

  /** By a mnemonic, or by the implementor's own name. */
  device(name: string): Device | undefined {
    return (
      this.scope.mnemonic(name) ?? (this.scope.has(name) ? undefined : this.dialect.devices[name])
    );
  }

  namesDevice(index: number): boolean {
    return this.isWord(index) && this.device(this.tokens[index].text) !== undefined;
  }
}

/** The grammar gives `null` for what is not written, and the tree leaves that out. */
function copyPresent(
  from: Record<string, unknown>,
  to: Record<string, unknown>,
): Record<string, unknown> {
  for (const key in from) if (from[key] !== null && from[key] !== undefined) to[key] = from[key];
  return to;
}
