import type { NumberLiteral, TextLiteral } from "../../core/ast/index.js";
import type { Token } from "../../core/source/token.js";
import * as messages from "./messages.js";
import type { Parsing } from "./parsing.js";

export function number({ text: value, at }: Token): NumberLiteral {
  return { kind: "number", value, at };
}

export function text({ text: value, at }: Token): TextLiteral {
  return { kind: "text", value, at };
}

/** `X"0D0A"`. A dialect with other prefixes reads those before it comes here. */
export function prefixed(p: Parsing, { prefix, text: digits, at }: Token): TextLiteral {
  if (prefix !== "X") p.report(messages.unknownLiteralPrefix(at, prefix ?? ""));
  const value = digits.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)));
  return { kind: "text", value, coded: true, at };
}
