import type { Diagnostic } from "../../core/diagnostics/diagnostic.js";
import { didYouMean } from "../../core/diagnostics/suggest.js";
import type { Token } from "../../core/source/token.js";
import { wordsOf } from "../dialect.js";
import { foreignConstruct } from "../foreign.js";
import { firstTerminalCode } from "./encoding.js";
import * as messages from "./messages.js";
import type { Parsing } from "./parsing.js";
import { verbs } from "./words.js";

/** What the parser skips to get past an error. */
export type Construct = "program" | "section" | "entry" | "sentence";

/** What Peggy tried at the furthest token that it reached. */
export type Expectation =
  | { type: "literal"; text: string }
  | { type: "other"; description: string }
  | { type: "any" | "class" | "end" };

export interface Failure {
  construct: Construct;
  /** The construct's first token. */
  start: number;
  /** The token that nothing fits. */
  index: number;
  expected: Expectation[];
}

/** Looks for the likely cause, from the most specific to the least. */
export function explainFailure(p: Parsing, failure: Failure): Diagnostic {
  const expected = expectedAt(p, failure);
  const token: Token | undefined = p.tokens[failure.index];
  return (
    ofAnotherDialect(p, failure) ??
    misspelledVerb(p, failure) ??
    misspelledPhrase(p, failure) ??
    missingHeading(p, failure) ??
    unclosedPerform(p, failure, expected) ??
    missingPeriod(p, failure, expected) ??
    (token ? misplaced(p, failure, token, expected) : messages.endsEarly(p.at(failure.index)))
  );
}

function expectedAt(p: Parsing, { expected, index }: Failure): Set<string> {
  const { words } = p.dialect;
  const { terminals } = p.dialect.parser;
  const choices = expected.flatMap((each) => {
    if (each.type === "literal") return terminals[each.text.charCodeAt(0) - firstTerminalCode];
    return each.type === "other" ? each.description : [];
  });
  // The shared grammar also tries words that this dialect lacks.
  const reserved = words.reserved(p.tokens[index]?.options ?? {});
  return new Set(choices.filter((choice) => !words.absent?.has(choice) || reserved.has(choice)));
}

/** The tokens that lead up to the failure, in which an unknown keyword passed for a name. */
function suspects(p: Parsing, { start, index }: Failure): number[] {
  const first = Math.max(start, index - 4);
  return Array.from({ length: index - first + 1 }, (_, step) => first + step).filter(
    (place) =>
      place < p.tokens.length &&
      !p.scope.has(p.tokens[place].text) &&
      (place === index || p.isWord(place)),
  );
}

function ofAnotherDialect(p: Parsing, failure: Failure): Diagnostic | undefined {
  const places = suspects(p, failure).map((place) => [place, place]);
  // A construct may start with a word that both dialects have, as END COBOL does.
  for (const [place, reach] of [...places, [failure.index - 1, failure.index]]) {
    const found = foreignConstruct(p.tokens, place, reach, p.dialect.name);
    if (found)
      return messages.foreign(p.at(place), found.construct, found.dialects, p.dialect.name);
  }
  return undefined;
}

function misspelledVerb(p: Parsing, failure: Failure): Diagnostic | undefined {
  if (failure.construct !== "sentence") return undefined;
  for (const place of suspects(p, failure)) {
    const { text, at, inAreaA } = p.tokens[place];
    if (!p.isWord(place) || (place !== failure.start && !opensLine(p, place))) continue;
    const hint = didYouMean(text, verbs);
    if (hint) return messages.unknownVerb(at, text, hint);
    if (place !== failure.start) continue;
    return inAreaA ? messages.missingPeriod(at, text) : messages.unknownVerb(at, text, undefined);
  }
  return undefined;
}

/** The words that open a phrase where a name could stand too, so that a slip passes for a name. */
const phraseWords = ["UNTIL", "VARYING", "THROUGH", "GIVING", "ROUNDED", "DEPENDING", "DELIMITED"];

function misspelledPhrase(p: Parsing, failure: Failure): Diagnostic | undefined {
  if (failure.construct !== "sentence") return undefined;
  for (const place of suspects(p, failure).filter((each) => each < failure.index)) {
    const token = p.tokens[place];
    const followsJump = /^(PERFORM|GO|TO|THRU|THROUGH)$/.test(p.tokens[place - 1].text);
    const hint = followsJump ? undefined : didYouMean(token.text, phraseWords);
    if (!hint) continue;
    const where = placeOf(p, { ...failure, index: place });
    return messages.unexpected(token.at, token.spelling, where, undefined, hint);
  }
  return undefined;
}

function missingHeading(p: Parsing, { construct, start, index }: Failure): Diagnostic | undefined {
  const isStart = construct === "program" && index === 0 && start === 0;
  if (isStart) return messages.noProgram(p.at(0));
  if (construct !== "program" || !lacksProcedureHeader(p, start)) return undefined;
  const place = p.tokens[start].text === "PROCEDURE" && p.tokens[start + 1] ? start + 1 : start;
  const found = describe(p.tokens[place]);
  return messages.unexpected(p.at(place), found, "here", "PROCEDURE DIVISION", undefined);
}

/** Whether procedures start here, with no header before them or further on. */
export function lacksProcedureHeader({ tokens }: Parsing, index: number): boolean {
  const opening = tokens.slice(index, index + 6).map(({ text }) => text);
  const afterHeaders = opening.join(" ").replace(/^(\S+ SECTION \. )?(\S+ \. )?/, "");
  if (opening[0] !== "PROCEDURE" && !verbs.has(afterHeaders.split(" ")[0])) return false;
  return !tokens.some(
    ({ text }, place) =>
      place >= index && text === "PROCEDURE" && tokens[place + 1]?.text === "DIVISION",
  );
}

function unclosedPerform(
  p: Parsing,
  failure: Failure,
  expected: Set<string>,
): Diagnostic | undefined {
  if (!expected.has("END-PERFORM") || p.tokens[failure.index]?.kind !== "period") return undefined;
  return messages.unclosedPerform(p.at(failure.index));
}

function missingPeriod(
  p: Parsing,
  failure: Failure,
  expected: Set<string>,
): Diagnostic | undefined {
  const { construct, start, index } = failure;
  if (!expected.has(".") || index === start) return undefined;
  const token: Token | undefined = p.tokens[index];
  const startsNext =
    !token ||
    (opensLine(p, index) &&
      (construct === "sentence"
        ? p.looksLikeHeader(index)
        : token.kind === "number" || token.inAreaA || token.text === "SELECT"));
  const { at, spelling } = p.tokens[index - 1];
  return startsNext ? messages.missingPeriod(at, spelling) : undefined;
}

/** One of these where a name should stand means that the name is left out, not that it is taken. */
const connectives = wordsOf("TO FROM BY INTO GIVING USING UNTIL THRU THROUGH AND OR ELSE");

function misplaced(p: Parsing, failure: Failure, token: Token, expected: Set<string>): Diagnostic {
  const { at, text } = token;
  const isWord = token.kind === "word";
  if (isWord && /^(ELSE|WHEN|END-(?!OF-PAGE).*)$/.test(text) && expected.has("MOVE")) {
    const isComplete = expected.has(".");
    if (isComplete) return messages.unmatched(at, text, failure.index === failure.start);
  }
  const wantsName = expected.has("a name") || expected.has("a procedure name");
  const isReserved = isWord && !p.isWord(failure.index);
  const keywords = [...expected].filter((each) => /^[A-Z]/.test(each));
  const hint =
    isReserved && wantsName && !verbs.has(text) && !connectives.has(text)
      ? `${text} is a reserved word in ${p.dialect.name}, so it cannot be a name`
      : suspects(p, failure).includes(failure.index) && !isReserved && isWord
        ? didYouMean(text, keywords)
        : undefined;
  return messages.unexpected(at, describe(token), placeOf(p, failure), wanted(expected), hint);
}

/** What should stand here, if that can be said in a few words. */
function wanted(expected: Set<string>): string | undefined {
  if (expected.has("MOVE") && !expected.has(".")) return "a statement";
  if (expected.has(")")) return '")"';
  if (expected.has("FUNCTION") && expected.has("a literal")) {
    return expected.has("TO") || expected.has(".") ? undefined : "a name or a literal";
  }
  const choices = [...expected]
    .filter((each) => !["OF", "IN", "(", "IS"].includes(each))
    .map((each) => (each === "." ? "a period" : /^\w/.test(each) ? each : `"${each}"`));
  const most = choices.every((choice) => /^[A-Z]/.test(choice)) ? 4 : 2;
  if (choices.length === 0 || choices.length > most) return undefined;
  return messages.listed(choices, "or");
}

function placeOf(p: Parsing, { construct, start, index }: Failure): string {
  if (index === start) return "here";
  if (construct !== "sentence") return `after ${describe(p.tokens[index - 1])}`;
  const verb = p.tokens
    .slice(start, index)
    .findLast(({ kind, text }) => kind === "word" && verbs.has(text));
  return verb ? `in this ${verb.text} statement` : `after ${describe(p.tokens[index - 1])}`;
}

function describe({ kind, spelling, text }: Token): string {
  if (kind === "period") return "the period";
  if (kind === "embedded") return "EXEC";
  if (kind === "symbol" && /^\p{Cc}$/u.test(text)) {
    return `the control character ${text.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  }
  return kind === "text" || kind === "symbol" ? `"${text}"` : spelling;
}

function opensLine(p: Parsing, index: number): boolean {
  return p.tokens[index - 1]?.at.line !== p.tokens[index].at.line;
}
