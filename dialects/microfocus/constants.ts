/** Level 78: a name for a literal. Each use is replaced by the value while the text is parsed. */
import type { Literal } from "../../core/ast/index.js";
import type { Token } from "../../core/source/token.js";
import { number } from "../common/nodes.js";
import { copyOf } from "../standard/conditions.js";
import type { Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";

/** A constant holds from its entry to the end of the source, or until it is defined again. */
const defined = new WeakMap<Parsing, Map<string, Literal>>();

export function define(p: Parsing, index: number, name: string, value: Literal): [] {
  if (p.scope.has(name)) p.report(messages.constantNameTaken(p.at(index), name));
  const { comments } = p.tokens[index];
  const constant = { name, order: index, ...(comments && { comments }) };
  const named = value.kind === "number" || value.kind === "text" ? { ...value, constant } : value;
  defined.set(p, (defined.get(p) ?? new Map<string, Literal>()).set(name, named));
  return [];
}

/** A later program of the source may give the name to an item. */
export function isConstant(p: Parsing, index: number): boolean {
  const token: Token | undefined = p.tokens[index];
  return token?.kind === "word" && !!defined.get(p)?.has(token.text) && !p.scope.has(token.text);
}

export function valueAt(p: Parsing, index: number): Literal | undefined {
  const { text, at } = p.tokens[index];
  const value = defined.get(p)?.get(text);
  return value && { ...copyOf(value), at };
}

/** `X(NAME-SIZE)`. */
export function inPicture(p: Parsing, picture: string): string {
  return picture.replace(/\(([^()]+)\)/g, (whole, name: string) => {
    const value = defined.get(p)?.get(name);
    return value?.kind === "number" ? `(${value.value.replace("+", "")})` : whole;
  });
}

type Operation = (left: bigint, right: bigint) => bigint;

const operations: Record<string, Operation> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "**": (left, right) => left ** right,
  and: (left, right) => left & right,
  or: (left, right) => left | right,
};

const largest = 10n ** 38n;
const largestPower = 128n;

/** Integers only, and strictly from left to right: `2 + 3 * 4` is 20. */
export function evaluate(p: Parsing, head: Literal, tail: [string, Literal][]): Literal {
  if (tail.length === 0) return head;
  let result = integerOf(p, head);
  for (const [operator, operand] of tail) {
    const right = integerOf(p, operand);
    const isBadPower = operator === "**" && (right < 0n || right > largestPower);
    const isUndefined = isBadPower || (operator === "/" && right === 0n);
    result = isUndefined ? largest : operations[operator](result, right);
    if (result < largest && result > -largest) continue;
    p.reportFirst(messages.constantOutOfRange(operand.at));
    return head;
  }
  return number(String(result), head.at);
}

function integerOf(p: Parsing, operand: Literal): bigint {
  if (operand.kind === "number" && /^[+-]?\d+$/.test(operand.value)) return BigInt(operand.value);
  if (operand.kind === "figurative" && operand.name === "zero") return 0n;
  p.report(messages.constantNotInteger(operand.at));
  return 1n;
}
