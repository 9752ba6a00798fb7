import type { Continue } from "../../core/ast/index.js";
import type { Token } from "../../core/source/token.js";
import { nothing } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";
import { verbs } from "../standard/words.js";
import * as messages from "./messages.js";

export function objectCobol(p: Parsing, index: number, construct: string): Continue {
  p.report(messages.objectCobol(p.at(index), construct));
  return nothing(p.at(index));
}

/** XML PARSE, JSON GENERATE and the like. */
export function markup(p: Parsing, index: number): Continue {
  const [language, verb] = p.tokens.slice(index, index + 2).map(({ text }) => text);
  p.report(messages.markupStatement(p.at(index), language, verb));
  return nothing(p.at(index));
}

export function externalName(p: Parsing, index: number): object {
  p.report(messages.externalName(p.at(index)));
  return {};
}

/** Whether this token can still belong to a statement that is being passed over. */
export function continuesStatement({ tokens }: Parsing, index: number): boolean {
  const token: Token | undefined = tokens[index];
  if (token?.kind !== "word") return token !== undefined && token.kind !== "period";
  return !verbs.has(token.text) && !/^(?:ELSE|WHEN|INVOKE|XML|JSON|END-.*)$/.test(token.text);
}
