/** Programs whose headers are left out, and the functions that REPOSITORY lists. */
import { signatures } from "../../core/analysis/functions.js";
import type { Program } from "../../core/ast/index.js";
import { nameInPath } from "../../core/runtime/calls/roster.js";
import type { Token } from "../../core/source/token.js";
import type { Maybe, Parsing } from "../standard/parsing.js";
import * as programs from "../standard/programs.js";
import type { Scope } from "../standard/scope.js";
import { verbs } from "../standard/words.js";

type ProgramId = Pick<Program, "name" | "alias" | "initial" | "common" | "recursive">;

/** The run-time system loads a program by the name of its file, whatever PROGRAM-ID says. */
export function begin(p: Parsing, index: number, id: Maybe<ProgramId>): Program {
  const fileName = nameInPath(p.file);
  const isFirst = p.programs.length === 0;
  const program = programs.begin(p, index, id ?? { name: fileName });
  if (isFirst && program.name.toUpperCase() !== fileName.toUpperCase()) program.alias ??= fileName;
  return program;
}

export function opensRecord({ tokens }: Parsing, index: number): boolean {
  const token: Token | undefined = tokens[index];
  const opensSentence = index === 0 || tokens[index - 1]?.kind === "period";
  return token?.kind === "number" && opensSentence && [1, 77, 78].includes(Number(token.text));
}

/** In a source without a Procedure Division header: a statement, or a paragraph's name before one. */
export function opensProcedure(p: Parsing, index: number): boolean {
  if (p.mentions("PROCEDURE")) return false;
  const isVerb = (place: number): boolean =>
    p.tokens[place]?.kind === "word" && verbs.has(p.tokens[place].text);
  const isHeader = p.isWord(index) && p.tokens[index + 1]?.kind === "period" && isVerb(index + 2);
  const opensSentence = index === 0 || p.tokens[index - 1]?.kind === "period";
  return opensSentence && (isVerb(index) || isHeader);
}

const listedFunctions = new WeakMap<Scope, Set<string>>();

export function listFunctions({ scope }: Parsing, names: string[] | "all"): void {
  const listed = names === "all" ? signatures.keys() : names;
  listedFunctions.set(scope, new Set([...(listedFunctions.get(scope) ?? []), ...listed]));
}

/** Whether the word FUNCTION may be left out before this one. */
export function isListedFunction(p: Parsing, index: number): boolean {
  const token: Token | undefined = p.tokens[index];
  for (let scope: Scope | undefined = p.scope; scope; scope = scope.outer) {
    if (token?.kind === "word" && listedFunctions.get(scope)?.has(token.text)) {
      return !p.scope.has(token.text);
    }
  }
  return false;
}
