import type { Position } from "../diagnostics/diagnostic.js";

export type TokenKind =
  /** A reserved or user-defined word, in upper case. */
  | "word"
  /** Digits with an optional sign, decimal point (always `.`) and exponent. */
  | "number"
  /** A quoted literal, without its quotes. */
  | "text"
  /** The character string after PICTURE. */
  | "picture"
  /** An operator, a parenthesis, a colon or another special character. */
  | "symbol"
  /** The period that ends an entry or a sentence. */
  | "period"
  /** All between EXEC and END-EXEC. */
  | "embedded";

/** Commas and semicolons that only separate are not tokens. */
export interface Token {
  kind: TokenKind;
  text: string;
  /** The token as its author spelled it. */
  spelling: string;
  /** Each token has a position object of its own, so a node's `at` identifies its first token. */
  at: Position;
  /** The letters that touch a literal's opening quote, such as `X`, in upper case. */
  prefix?: string;
  /** What stands between this token and the one before it. */
  after: "nothing" | "space" | "comma";
  inAreaA: boolean;
  /** Comment lines and comment entries since the token before. */
  comments?: string[];
  /** The compiler options in force here. Tokens share one object until an option changes. */
  options: CompilerOptions;
}

/** The vendor compiler's options by upper-case name, from the source or from the user. */
export type CompilerOptions = Readonly<Record<string, string | number | boolean>>;
