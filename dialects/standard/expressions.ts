import type { ArithmeticOperator, Expression, Reference, Slice } from "../../core/ast/index.js";
import type { Token } from "../../core/source/token.js";
import type { Maybe } from "./parsing.js";

export function reference(
  { at }: Token,
  name: string,
  qualifiers: Maybe<string[]>,
  subscripts?: Maybe<Expression[]>,
  slice?: Maybe<Slice>,
): Reference {
  const node: Reference = { kind: "reference", name, at };
  if (qualifiers) node.qualifiers = qualifiers;
  if (subscripts) node.subscripts = subscripts;
  if (slice) node.slice = slice;
  return node;
}

/** A dialect's own operator gives the function that builds its node. */
type Operator = ArithmeticOperator | ((left: Expression, right: Expression) => Expression);

/** Operators of one precedence, from left to right. */
export function chain(head: Expression, tail: [Operator, Expression][]): Expression {
  let left = head;
  for (const [operator, right] of tail) {
    left =
      typeof operator === "string"
        ? { kind: "arithmetic", operator, left, right, at: left.at }
        : operator(left, right);
  }
  return left;
}

/** Takes the sign of the number that a term starts with as the operator before the term. */
export function splitSign(term: Expression): [Operator, Expression] {
  let first = term;
  while (first.kind === "arithmetic") first = first.left;
  if (first.kind !== "number") return ["+", term];
  const operator = first.value.startsWith("-") ? "-" : "+";
  first.value = first.value.slice(1);
  return [operator, term];
}

export function parenthesized(inner: Expression): Expression {
  if (inner.kind === "arithmetic" || inner.kind === "negation") inner.parenthesized = true;
  return inner;
}
