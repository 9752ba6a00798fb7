import type { Program } from "../../core/ast/index.js";
import type { Token } from "../../core/source/token.js";
import type { Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";

/** Constructs that compile only under an option, each with the options that allow it. */
const needs: [construct: string, ...options: string[]][] = [
  ["INSPECT", "ANSI74"],
  ["STRING", "ANSI74"],
  ["UNSTRING", "ANSI74"],
  ["ORGANIZATION", "ANSI74"],
  ["FILE STATUS", "ANSI74"],
  ["OPEN EXTEND", "ANSI74"],
  ["FROM DATE", "ANSI74"],
  ["FROM DAY", "ANSI74"],
  ["COLLATING", "ANSI74"],
  ["SEPARATE", "ANSI74"],
  ["THEN", "B2500", "S360", "B5700"],
  ["DIVIDE MOD", "B2500"],
  ["O-I", "B2500"],
  ["FILE CONTAINS", "B2500"],
];

const byFirstWord = new Map<string, typeof needs>();
for (const row of needs) {
  const [first] = row[0].split(" ");
  byFirstWord.set(first, [...(byFirstWord.get(first) ?? []), row]);
}

/**
 * An option could be set by job control, where the source does not show it. It also changes COMP
 * and ELSE without a trace, so a construct that gives it away is worth a warning.
 */
export function warnOfMissingOptions(_: Program, p: Parsing): void {
  const warned = new Set<string>();
  const warn = ({ at, options }: Token, construct: string, allowedBy: string[]): void => {
    if (allowedBy.some((option) => options[option]) || warned.has(allowedBy[0])) return;
    warned.add(allowedBy[0]);
    p.report(messages.needsOption(at, construct, allowedBy[0]));
  };
  for (const [index, token] of p.tokens.entries()) {
    if (token.prefix === "@") warn(token, "a literal between @ signs", ["B2500"]);
    const rows = token.kind === "word" ? byFirstWord.get(token.text) : undefined;
    if (!rows || (p.isWord(index) && (p.scope.has(token.text) || !p.isBareKeyword(index))))
      continue;
    for (const [construct, ...allowedBy] of rows) {
      const matches = construct
        .split(" ")
        .every((word, step) => p.tokens[index + step]?.text === word);
      if (matches && p.tokens[index - 1]?.text !== "INDEX") warn(token, construct, allowedBy);
    }
  }
}
