import type { Program, Setting, Traits } from "../core/ast/index.js";
import type { SourceRules } from "../core/source/rules.js";
import type { CompilerOptions } from "../core/source/token.js";
import type { Parsing } from "./standard/parsing.js";

/** All that sets one COBOL apart. Spread an existing dialect to make a variant of it. */
export interface Dialect {
  name: string;
  source: SourceRules;
  words: Words;
  parser: Parser;
  /** The compiler options that have an effect. Left out if its directives warn of the others. */
  options?: readonly string[];
  /** What a program means under the options in force where it begins. */
  traits(options: CompilerOptions): Traits;
  /** The implementor's names that SPECIAL-NAMES, UPON and FROM know. */
  devices: Readonly<Record<string, Device>>;
  /** What turns vendor syntax into the canonical tree, in order, once a program is whole. */
  rewrites: readonly Rewrite[];
  /** The `-std` under which GnuCOBOL compiles this dialect as it stands, if there is one. */
  gnucobolStd?: string;
}

export interface Words {
  /** Asked again each time that the options change. */
  reserved(options: CompilerOptions): ReadonlySet<string>;
  /** Keywords of the shared grammar that mean nothing in this dialect, unless it reserves them. */
  absent?: ReadonlySet<string>;
}

/** A module that `npm run generate` makes from the shared grammar and the dialect's own. */
export interface Parser {
  terminals: readonly string[];
  parse(input: string, options: { parsing: Parsing }): unknown;
}

export interface Device {
  /** Where DISPLAY writes. */
  output?: "output" | "error";
  /** Whether ACCEPT can read it. */
  input?: boolean;
  /** What WRITE ... ADVANCING does: a new page, or so many lines. */
  advance?: "page" | number;
  switch?: number;
  /** What ACCEPT reads and DISPLAY sets, in place of a stream. */
  setting?: Setting;
}

/** Changes one program in place. It is called for each nested program too, after the outer one. */
export type Rewrite = (program: Program, parsing: Parsing) => void;

/** The set of the words in a text. */
export function wordsOf(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}
