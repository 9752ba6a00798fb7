import { attempt, Refusal, type Position } from "../../diagnostics/diagnostic.js";
import { parseCopy, StatementWords } from "./copy-syntax.js";
import { limits } from "../limits.js";
import * as messages from "../messages.js";
import { isSymbol, isWord } from "../scanning/piece.js";
import type { Piece, SourceState, Stage, TextWord } from "../scanning/piece.js";
import { Replacer } from "./replacer.js";
import type { CopyStatement, Replacement } from "../rules.js";
import type { Token } from "../token.js";

/** The words of a COPY or REPLACE statement, up to its period. */
class OpenStatement {
  readonly words: TextWord[] = [];
  private inPseudoText = false;

  constructor(readonly verb: Token) {}

  /** Whether the statement is whole without this word, which starts a line and is none of its own. */
  endsBefore(word: TextWord): boolean {
    const last = this.words.at(-1);
    if (!last || last.at.line === word.at.line || word.kind === "period" || word.dormant)
      return false;
    const goesOn = ["OF", "IN", "SUPPRESS", "PRINTING", "REPLACING"].some((text) =>
      isWord(word, text),
    );
    const isCut = isWord(last, "OF") || isWord(last, "IN");
    return !goesOn && !isCut && !this.words.some((one) => isWord(one, "REPLACING"));
  }

  /** Gives true at the period. */
  add(word: TextWord): boolean {
    if (word.dormant && !this.inPseudoText) return false;
    if (word.kind === "period" && !this.inPseudoText) return true;
    if (isSymbol(word, "==")) this.inPseudoText = !this.inPseudoText;
    if (this.words.push(word) > limits.statementWords) {
      throw new Refusal(messages.unfinishedStatement(this.verb.at, this.verb.text));
    }
    return false;
  }
}

/** `entry` is the level or FD of an entry whose name stands directly before the COPY. */
export type Copy = (statement: CopyStatement, at: Position, entry: Token | undefined) => void;

/** Takes the COPY statements out of one file's text, and has each carried out. */
export class CopyStage implements Stage {
  private open: OpenStatement | undefined;
  private sentenceOpener: Token | undefined;
  private sentenceLength = 0;

  constructor(
    private readonly state: SourceState,
    private readonly next: Stage,
    private readonly copy: Copy,
  ) {}

  push(piece: Piece): void {
    if (piece.kind === "comment") this.next.push(piece);
    else if (this.open && this.state.rules.copy.periodMayLack && this.open.endsBefore(piece)) {
      this.state.report(messages.copyPeriodAssumed(this.open.verb.at));
      this.carryOut(this.open);
      this.push(piece);
    } else if (this.open) {
      if (this.open.add(piece)) this.carryOut(this.open);
    } else if (isWord(piece, "COPY") && !piece.dormant) this.open = new OpenStatement(piece);
    else if (!this.includes(piece)) {
      if (piece.kind === "period") this.sentenceLength = 0;
      else if (this.sentenceLength++ === 0) this.sentenceOpener = piece;
      this.next.push(piece);
    }
  }

  end(): void {
    if (this.open) this.state.report(messages.unfinishedStatement(this.open.verb.at, "COPY"));
  }

  /** Carries out an EXEC block that stands for a COPY. */
  private includes({ kind, text, at }: TextWord): boolean {
    const statement = kind === "embedded" ? this.state.rules.copy.embedded?.(text) : undefined;
    if (statement) this.copy(statement, at, undefined);
    return statement !== undefined;
  }

  private carryOut({ verb, words }: OpenStatement): void {
    const { report, rules } = this.state;
    const entry = this.sentenceLength === 2 ? this.sentenceOpener : undefined;
    this.open = undefined;
    this.sentenceLength = 0;
    const statement = attempt(report, () => (rules.copy.parse ?? parseCopy)(words, verb.at));
    if (statement) this.copy(statement, verb.at, entry);
  }
}

const wordsAfterReplace = new Set(["==", "OFF", "ALSO", "LAST", "LEADING", "TRAILING"]);

/** Takes the REPLACE statements out of the text, and applies them to the rest. */
export class ReplaceStage implements Stage {
  private open: OpenStatement | undefined;
  /** The statements in force, newest first. */
  private active: Replacement[][] = [];
  private replacer: Replacer | undefined;
  private programsEnded = 0;

  constructor(
    private readonly state: SourceState,
    private readonly next: Stage,
  ) {}

  push(piece: Piece): void {
    if (piece.kind === "comment") return this.pass(piece);
    // Before COBOL-85 the word was free for use as a name.
    if (this.open?.words.length === 0 && !wordsAfterReplace.has(piece.text)) {
      this.pass(this.open.verb);
      this.open = undefined;
    }
    if (this.open) {
      if (this.open.add(piece)) this.carryOut(this.open);
    } else if (isWord(piece, "REPLACE") && !piece.dormant) this.open = new OpenStatement(piece);
    else this.pass(piece);
  }

  end(): void {
    if (this.open) this.state.report(messages.unfinishedStatement(this.open.verb.at, "REPLACE"));
    this.activate([]);
  }

  private pass(piece: Piece): void {
    (this.replacer ?? this.next).push(piece);
    if (this.programsEnded === this.state.programsEnded) return;
    this.programsEnded = this.state.programsEnded;
    this.activate([]);
  }

  private carryOut({ verb, words: tokens }: OpenStatement): void {
    this.open = undefined;
    attempt(this.state.report, () => {
      const words = new StatementWords(tokens, verb.at);
      if (words.accept("ALSO")) return this.activate([words.replacements(), ...this.active]);
      const onlyLast = words.accept("LAST");
      if (words.accept("OFF")) this.activate(onlyLast ? this.active.slice(1) : []);
      else if (onlyLast) words.refuse("OFF");
      else this.activate([words.replacements()]);
      if (!words.done) words.refuse("a period");
    });
  }

  private activate(statements: Replacement[][]): void {
    this.replacer?.end();
    this.active = statements;
    this.replacer =
      statements.length > 0 ? new Replacer(statements.flat(), this.state, this.next) : undefined;
  }
}
