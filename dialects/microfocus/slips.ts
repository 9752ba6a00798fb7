/** What is assumed where a period or a statement is missing. Each assumption gives a warning. */
import type { Statement } from "../../core/ast/index.js";
import type { Token } from "../../core/source/token.js";
import { nothing } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";

export function emptyBranch(p: Parsing, index: number): Statement[] {
  p.report(messages.emptyBranch(p.at(index), p.tokens[index - 1].spelling));
  return [nothing({ ...p.at(index) })];
}

/** A level number that starts its line and has a name after it. */
export function opensEntry({ tokens }: Parsing, index: number): boolean {
  const [before, level, name]: (Token | undefined)[] = tokens.slice(index - 1, index + 2);
  const startsLine = before?.at.line !== level?.at.line;
  return (
    startsLine && level?.kind === "number" && /^\d\d?$/.test(level.text) && name?.kind === "word"
  );
}

export function assumeEndPerform(p: Parsing, index: number): void {
  p.report(messages.endPerformAssumed(p.at(index)));
}

export function assumePeriod(p: Parsing, index: number): void {
  const { at, spelling } = p.tokens[index - 1];
  p.report(messages.periodAssumed(at, spelling));
}
