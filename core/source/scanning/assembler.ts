import { Refusal } from "../../diagnostics/diagnostic.js";
import { limits } from "../limits.js";
import * as messages from "../messages.js";
import { isSymbol, isWord } from "./piece.js";
import type { Piece, SourceState, Stage } from "./piece.js";
import type { Token } from "../token.js";

/** The last stage: it joins pictures, hangs comments on tokens and notes the clauses on spelling. */
export class Assembler implements Stage {
  readonly tokens: Token[] = [];
  comments: string[] = [];
  /** Names that a directive has given to literals. */
  readonly constants = new Map<string, string | number>();
  private expectsPicture = false;
  private picture: Token | undefined;
  private afterComma = false;
  private parentheses = 0;
  private openPrograms = 0;
  private piecesSeen = 0;

  constructor(private readonly state: SourceState) {}

  push(piece: Piece): void {
    if (piece.kind === "comment") return void this.comments.push(piece.text);
    if (++this.piecesSeen > limits.tokens) {
      throw new Refusal(messages.overLimit(piece.at, "words", limits.tokens));
    }
    if (piece.dormant) return;
    if (this.constants.size > 0) this.substituteConstant(piece);
    if (piece.kind === "symbol") this.countParentheses(piece);
    if (this.picture && this.extendPicture(this.picture, piece)) return;
    this.picture = undefined;
    if (this.expectsPicture && !isWord(piece, "IS")) {
      this.expectsPicture = false;
      if (piece.kind !== "period" && piece.kind !== "text") {
        piece.kind = "picture";
        piece.text = piece.spelling.toUpperCase();
        this.picture = piece;
      }
    }
    if (isSymbol(piece, ",")) this.afterComma = true;
    else this.add(piece);
  }

  private substituteConstant(token: Token): void {
    const isName = token.kind === "picture" && this.parentheses > 0;
    const value = token.kind === "word" || isName ? this.constants.get(token.text) : undefined;
    if (value === undefined) return;
    token.kind = typeof value === "number" ? "number" : "text";
    token.text = String(value);
    token.spelling = token.kind === "number" ? token.text : `"${token.text.replaceAll('"', '""')}"`;
  }

  /** Spaces around and inside its parentheses do not end a picture. */
  private extendPicture(picture: Token, part: Token): boolean {
    if (part.kind === "period" || part.kind === "text") return false;
    if (part.after !== "nothing" && this.parentheses === 0 && !isSymbol(part, ")")) return false;
    picture.spelling += part.spelling;
    picture.text += part.spelling.toUpperCase();
    return true;
  }

  private add(token: Token): void {
    if (isSymbol(token, ".")) token.kind = "period";
    if (this.afterComma) token.after = "comma";
    this.afterComma = false;
    if (this.comments.length > 0) {
      token.comments = this.comments;
      this.comments = [];
    }
    if (token.kind === "word") this.noteWord(token);
    else if (token.kind === "period") this.notePeriod();
    this.tokens.push(token);
  }

  private countParentheses({ text, at }: Token): void {
    if (text === ")" && this.parentheses > 0) this.parentheses--;
    if (text === "(" && ++this.parentheses > limits.parenthesisDepth) {
      throw new Refusal(messages.overLimit(at, "open parentheses", limits.parenthesisDepth));
    }
  }

  private noteWord({ text: word, options }: Token): void {
    const { state } = this;
    if (state.rules.opensPicture(word, options)) this.expectsPicture = true;
    else if (word === "PROGRAM-ID") this.openPrograms++;
    else if (word === "MODE") state.debugging ||= this.follows("DEBUGGING");
    else if (word === "COMMA") {
      state.decimalComma ||= this.follows("DECIMAL-POINT") || this.follows("DECIMAL-POINT", "IS");
    } else if (word === "SECTION" && this.follows("CONFIGURATION")) this.forgetClauses();
  }

  private notePeriod(): void {
    this.parentheses = 0;
    const endsProgram = isWord(this.tokens.at(-3), "END") && isWord(this.tokens.at(-2), "PROGRAM");
    if (!endsProgram || --this.openPrograms > 0) return;
    this.openPrograms = 0;
    this.state.programsEnded++;
    this.forgetClauses();
  }

  /** They hold for an outermost program and for all that it contains. */
  private forgetClauses(): void {
    this.state.debugging = false;
    this.state.decimalComma = false;
  }

  private follows(...words: string[]): boolean {
    return words.every((word, index) => isWord(this.tokens.at(index - words.length), word));
  }
}
