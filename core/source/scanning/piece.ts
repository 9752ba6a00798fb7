import type { Report } from "../../diagnostics/diagnostic.js";
import type { CopyLog } from "../copy/copy-log.js";
import type { Division, SourceRules } from "../rules.js";
import type { CompilerOptions, Token } from "../token.js";

/**
 * A token as COPY and REPLACE see it. A picture is still in parts, and a comma or a point with no
 * space after it is a symbol, since it may yet become part of a picture.
 */
export interface TextWord extends Token {
  /** It is on a debugging line that is not compiled, but it counts when text is matched. */
  dormant?: true;
}

export type Piece = TextWord | { kind: "comment"; text: string };

/** Text is pushed through the stages, so a directive can ask about all the text before it. */
export interface Stage {
  push(piece: Piece): void;
}

/** What the text read so far says about the text to come. */
export interface SourceState {
  readonly rules: SourceRules;
  readonly report: Report;
  readonly copyLog: CopyLog;
  options: CompilerOptions;
  division: Division;
  decimalComma: boolean;
  debugging: boolean;
  /** How many outermost programs have reached their END PROGRAM. */
  programsEnded: number;
}

export function isWord(piece: Piece | undefined, text: string): boolean {
  return piece?.kind === "word" && piece.text === text;
}

export function isSymbol(piece: Piece | undefined, text: string): boolean {
  return piece?.kind === "symbol" && piece.text === text;
}
