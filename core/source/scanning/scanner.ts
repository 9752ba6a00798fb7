import type { Position } from "../../diagnostics/diagnostic.js";
import type { SourceLine } from "../lines/formats.js";
import { isDigit, isSpace, isWordCharacter } from "./lexemes.js";
import { literalEnd, numberEnd, pictureEnd, wordEnd } from "./lexemes.js";
import { indentOf } from "../lines/lines.js";
import type { LogicalLine } from "../lines/logical-line.js";
import * as messages from "../messages.js";
import type { SourceState, Stage, TextWord } from "./piece.js";
import type { ProseExtent } from "../rules.js";
import { Sentences } from "./sentences.js";
import type { Token, TokenKind } from "../token.js";

const embeddedLanguage = / +(SQL|SQLIMS|CICS|DLI|HTML|ADO|ORACLE)\b/iy;
const entryName = / *\.? *("[^"]*"|[^ .]+)?/y;
const nextHeader = /\b(\w+ +DIVISION|OBJECT-COMPUTER|SPECIAL-NAMES|INPUT-OUTPUT +SECTION) *\./i;

/** Cuts the lines of one file into text words. It keeps what runs on from line to line. */
export class Scanner {
  private readonly sentences: Sentences;
  private text = "";
  private segment = 0;
  private after: Token["after"] = "space";
  private expectsPicture = false;
  private inPseudoText = false;
  private inProseSentence = false;
  private awaitsName = false;
  /** While a comment entry is open: text in area A, or at or left of this column, ends it. */
  private entryMargin: number | undefined;
  private embedded: TextWord | undefined;

  constructor(
    private readonly state: SourceState,
    private readonly next: Stage,
  ) {
    this.sentences = new Sentences(state);
  }

  /** Whether the line belongs to an open comment entry. The first that does not closes it. */
  continuesEntry(line: SourceLine): boolean {
    if (this.entryMargin === undefined) return false;
    const column = line.column + indentOf(line.text);
    if (column >= line.areaB && column > this.entryMargin) return !this.awaitsName;
    this.entryMargin = undefined;
    this.awaitsName = false;
    return false;
  }

  scan(line: LogicalLine): void {
    const text = (this.text = line.text);
    this.segment = 0;
    let index = 0;
    if (this.embedded) index = this.scanEmbedded(this.embedded, 0);
    else if (this.inProseSentence) index = this.skipSentence(0);
    else if (this.awaitsName) index = this.scanEntryName(line, 0);
    while (index < text.length) {
      if (isSpace(text.charCodeAt(index))) {
        if (this.after === "nothing") this.after = "space";
        index++;
      } else index = this.scanAt(line, index);
    }
    if (this.after === "nothing") this.after = "space";
  }

  end(): void {
    if (this.embedded) this.state.report(messages.unclosedExec(this.embedded.at));
  }

  /** Each `scan...` method gives the index after what it has taken. */
  private scanAt(line: LogicalLine, start: number): number {
    const { text } = this;
    const { rules } = this.state;
    if (this.expectsPicture) {
      const end = this.scanPicture(line, start);
      if (end > start) return end;
    }
    const code = text.charCodeAt(start);
    if (isDigit(code) || (code >= 43 && code <= 46)) {
      const end = this.scanNumber(line, start);
      if (end > start) return end;
    }
    if (isWordCharacter(code, rules.extraLetters)) return this.scanWord(line, start);
    if (rules.literals?.openers.includes(text[start])) {
      const literal = rules.literals.scan(text, start);
      if (literal) {
        const token = this.token(line, "text", literal.text, start, literal.end);
        if (literal.prefix !== undefined) token.prefix = literal.prefix;
        this.emit(token);
        return literal.end;
      }
    }
    if (rules.quotes.includes(text[start])) return this.scanLiteral(line, start, start);
    return this.scanSymbol(line, start);
  }

  private scanWord(line: LogicalLine, start: number): number {
    const { text } = this;
    const { rules } = this.state;
    const end = wordEnd(text, start, rules.extraLetters);
    const upper = text.slice(start, end).toUpperCase();
    const word = rules.canonicalWord?.(upper) ?? upper;
    if (end < text.length && rules.quotes.includes(text[end])) {
      if (rules.literalPrefixes.includes(word)) return this.scanLiteral(line, start, end);
    }
    const token = this.token(line, "word", word, start, end);
    const isHeader = text[end] === "." || text.startsWith(" .", end);
    const prose = this.inPseudoText
      ? undefined
      : this.sentences.proseAt(word, isHeader && start === indentOf(text), isHeader);
    if (prose) return this.scanProse(line, prose, token, start, end);
    if (word === "EXEC" && !this.inPseudoText) {
      embeddedLanguage.lastIndex = end;
      if (embeddedLanguage.test(text)) {
        return this.scanEmbedded({ ...token, kind: "embedded", text: "" }, end);
      }
    }
    this.expectsPicture = rules.opensPicture(word, token.options);
    this.emit(token);
    return end;
  }

  private scanNumber(line: LogicalLine, start: number): number {
    const { text } = this;
    const { decimalComma, rules } = this.state;
    const first = text[start];
    if (!isDigit(text.charCodeAt(start)) && start > 0) {
      // In `A+1` and `T(I)-1` the sign is an operator.
      const followsOperand =
        isWordCharacter(text.charCodeAt(start - 1), rules.extraLetters) ||
        `)"'`.includes(text[start - 1]);
      if (followsOperand) return start;
    }
    const digits = first === "+" || first === "-" ? start + 1 : start;
    const end = numberEnd(text, digits, decimalComma ? "," : ".", rules.extraLetters);
    if (end === digits) return start;
    const value = text.slice(start, end).toUpperCase();
    const token = this.token(line, "number", value.replace(",", "."), start, end);
    if (decimalComma && text[end] === "." && isDigit(text.charCodeAt(end + 1))) {
      if (!this.inPseudoText) this.state.report(messages.wrongDecimalPoint(token.at));
    }
    this.emit(token);
    return end;
  }

  private scanLiteral(line: LogicalLine, start: number, opening: number): number {
    const { text } = this;
    const quote = text[opening];
    const closed = literalEnd(text, opening);
    const end = closed < 0 ? text.length : closed;
    const value = text.slice(opening + 1, closed < 0 ? end : end - 1);
    const token = this.token(line, "text", value.replaceAll(quote + quote, quote), start, end);
    if (opening > start) token.prefix = text.slice(start, opening).toUpperCase();
    if (closed < 0) this.state.report(messages.unclosedLiteral(token.at, line.format.rightMargin));
    else if (
      token.prefix === "X" &&
      this.state.rules.oddHexDigits &&
      /^[0-9a-f]([0-9a-f]{2})*$/i.test(value)
    ) {
      token.text = `0${value}`;
      if (value.length > 1) this.state.report(messages.oddHexLiteral(token.at, token.text));
    } else if (token.prefix === "X" && !/^([0-9a-f]{2})*$/i.test(value)) {
      this.state.report(messages.badHexLiteral(token.at));
    }
    this.emit(token);
    return end;
  }

  /** Parentheses and colons part a picture, so that REPLACING can change a length or a tag. */
  private scanPicture(line: LogicalLine, start: number): number {
    const end = pictureEnd(this.text, start);
    const picture = this.text.slice(start, end).toUpperCase();
    this.expectsPicture = picture === "IS";
    if (picture === "IS" || picture === "BY") {
      this.emit(this.token(line, "word", picture, start, end));
      return end;
    }
    let index = start;
    for (const part of this.text.slice(start, end).match(/[():]|[^():]+/g) ?? []) {
      const kind = "():".includes(part) ? "symbol" : "picture";
      this.emit(this.token(line, kind, part.toUpperCase(), index, (index += part.length)));
    }
    return end;
  }

  private scanSymbol(line: LogicalLine, start: number): number {
    const { text } = this;
    const character = text[start];
    const endsHere = start + 1 >= text.length || isSpace(text.charCodeAt(start + 1));
    if (character === ";" || (character === "," && endsHere)) {
      this.after = "comma";
      return start + 1;
    }
    if (character === "." && (endsHere || text.startsWith("==", start + 1))) {
      this.emit(this.token(line, "period", ".", start, start + 1));
      return start + 1;
    }
    const end = start + this.symbolLength(start);
    const symbol = text.slice(start, end);
    if (symbol === "==") this.inPseudoText = !this.inPseudoText;
    this.emit(this.token(line, "symbol", this.state.rules.symbols?.[symbol] ?? symbol, start, end));
    return end;
  }

  private symbolLength(start: number): number {
    const pair = this.text.slice(start, start + 2);
    if (pair === "**" || pair === "<>") return 2;
    if (pair !== "==" && pair !== "<=" && pair !== ">=") return 1;
    // In `==A >==` and `==A ===` the last two characters close the pseudo-text.
    const closes = this.text[start + 2] === "=" && this.text[start + 3] !== "=";
    return this.inPseudoText && closes ? 1 : 2;
  }

  private scanEmbedded(token: TextWord, start: number): number {
    const rest = this.text.slice(start);
    const closing = [...rest.matchAll(/'[^']*'|"[^"]*"|\b(END-EXEC)\b/gi)].find((hit) => hit[1]);
    token.text += `${rest.slice(0, closing?.index).trim()}\n`;
    this.embedded = closing ? undefined : token;
    if (!closing) return this.text.length;
    token.text = token.text.trim();
    token.spelling = `EXEC ${token.text} END-EXEC`;
    this.emit(token);
    return start + closing.index + closing[0].length;
  }

  private scanProse(
    line: LogicalLine,
    extent: ProseExtent,
    word: TextWord,
    start: number,
    end: number,
  ): number {
    if (extent === "sentence") return this.skipSentence(start);
    // Where the headers themselves stand in area B, the next one is known by its indentation.
    const isIndented = !word.inAreaA && this.state.division !== "procedure";
    if (!line.format.oneLineEntries) this.entryMargin = isIndented ? word.at.column : 0;
    if (extent === "entry") return this.skipTo(start, this.text.length);
    this.emit(word);
    this.emit({ ...this.token(line, "period", ".", end, end), spelling: "." });
    return this.scanEntryName(line, end);
  }

  private scanEntryName(line: LogicalLine, start: number): number {
    entryName.lastIndex = start;
    const name = entryName.exec(this.text)?.[1];
    this.awaitsName = name === undefined && this.entryMargin !== undefined;
    if (name === undefined) return this.text.length;
    const end = entryName.lastIndex;
    const isQuoted = /^".*"$/.test(name);
    const value = isQuoted ? name.slice(1, -1) : name.toUpperCase();
    this.after = "space";
    this.emit(this.token(line, isQuoted ? "text" : "word", value, end - name.length, end));
    this.emit({ ...this.token(line, "period", ".", end, end), spelling: "." });
    const rest = this.text[end] === "." ? end + 1 : end;
    const header = this.text.slice(rest).search(nextHeader);
    if (header >= 0) this.entryMargin = undefined;
    return this.skipTo(rest, header < 0 ? this.text.length : rest + header);
  }

  private skipSentence(start: number): number {
    const period = this.text.slice(start).search(/\.( |$)/);
    this.inProseSentence = period < 0;
    return this.skipTo(start, period < 0 ? this.text.length : start + period + 1);
  }

  private skipTo(start: number, end: number): number {
    const prose = this.text.slice(start, end).trim();
    if (prose !== "") this.next.push({ kind: "comment", text: ` ${prose}` });
    this.sentences.restart();
    this.after = "space";
    return end;
  }

  private token(
    { segments }: LogicalLine,
    kind: TokenKind,
    text: string,
    start: number,
    end: number,
  ): TextWord {
    while (this.segment + 1 < segments.length && segments[this.segment + 1].offset <= start) {
      this.segment++;
    }
    const { line, column: origin, offset } = segments[this.segment];
    const column = origin + start - offset;
    const at: Position = { file: line.at.file, line: line.at.line, column };
    if (line.at.copiedAt) at.copiedAt = line.at.copiedAt;
    const spelling = this.text.slice(start, end);
    const { options } = this.state;
    return { kind, text, spelling, at, after: this.after, inAreaA: column < line.areaB, options };
  }

  private emit(token: TextWord): void {
    this.after = "nothing";
    if (!this.inPseudoText) this.sentences.see(token);
    this.next.push(token);
  }
}
