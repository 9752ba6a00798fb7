import type {
  ClassTest,
  Condition,
  Expression,
  Located,
  RelationalOperator,
  SignTest,
} from "../../core/ast/index.js";
import type { Token } from "../../core/source/token.js";
import * as messages from "./messages.js";
import type { Maybe, Parsing } from "./parsing.js";

export interface Comparator {
  operator: RelationalOperator;
  /** What later abbreviations take over. It differs where a NOT holds for one relation alone. */
  carried: RelationalOperator;
}

/** A relation that may lack its subject and its operator. With neither, it may be a level 88. */
export interface Abbreviation extends Located {
  kind: "abbreviation";
  subject?: Expression;
  comparator?: Comparator;
  right: Expression;
}

/** `A = (B OR C)`. */
interface Distribution extends Located {
  kind: "distribution";
  subject: Expression;
  comparator: Comparator;
  objects: Written;
}

/** A condition before its abbreviations are filled in. */
export type Written = { parenthesized?: boolean } & (
  | Abbreviation
  | Distribution
  | ClassTest
  | SignTest
  | (Located & { kind: "not"; operand: Written })
  | (Located & { kind: "logical"; operator: "and" | "or"; operands: Written[] })
  /** A dialect's own test, already in canonical form. */
  | (Located & { kind: "whole"; condition: Condition })
);

type Test =
  | { comparator: Comparator; right: Expression }
  | { comparator: Comparator; objects: Written }
  | ({ not: Maybe<true> } & (Pick<ClassTest, "kind" | "test"> | Pick<SignTest, "kind" | "test">));

const opposites = { "=": "<>", "<>": "=", "<": ">=", ">=": "<", ">": "<=", "<=": ">" } as const;

export function comparator(written: RelationalOperator, not: Maybe<true>): Comparator {
  const operator = not ? opposites[written] : written;
  return { operator, carried: operator };
}

export function simple({ at }: Token, subject: Expression, test: Maybe<Test>): Written {
  if (!test) return { kind: "abbreviation", right: subject, at };
  if ("right" in test) {
    return { kind: "abbreviation", subject, comparator: test.comparator, right: test.right, at };
  }
  if ("objects" in test) return { kind: "distribution", subject, ...test, at };
  const { not, ...named } = test;
  const operand = { ...named, subject, at };
  return not ? { kind: "not", operand, at } : operand;
}

export function join(operator: "and" | "or", head: Written, tail: Written[]): Written {
  if (tail.length === 0) return head;
  return { kind: "logical", operator, operands: [head, ...tail], at: head.at };
}

export function parenthesized(inner: Written): Written {
  return { ...inner, parenthesized: true };
}

/** The operand that is all there is to a condition, unless it is a condition-name. */
export function loneOperand(p: Parsing, written: Written): Expression | undefined {
  if (written.kind !== "abbreviation" || written.comparator) return undefined;
  const { right } = written;
  return right.kind === "reference" && p.scope.isCondition(right) ? undefined : right;
}

/**
 * Fills in the subject and the operator that were stated last: `A = B OR C` is `A = B OR A = C`.
 * `implied` is the subject of an EVALUATE.
 */
export function expand(p: Parsing, whole: Written, implied?: Expression): Condition {
  let subject = implied;
  let carried: RelationalOperator | undefined = implied && "=";

  function complete(written: Abbreviation): Condition {
    const { right, at } = written;
    const operator = written.comparator?.operator ?? carried;
    const left = written.subject ?? (subject && copyOf(subject));
    const isName = right.kind === "reference" && !written.comparator;
    if (isName && (!left || p.scope.isCondition(right))) {
      return { kind: "named-condition", reference: right, at };
    }
    if (!left || !operator) p.report(messages.incompleteCondition(at));
    subject = left;
    carried = written.comparator?.carried ?? carried;
    return { kind: "relation", left: left ?? right, operator: operator ?? "=", right, at };
  }

  function fill(written: Written): Condition {
    switch (written.kind) {
      case "abbreviation":
        return complete(written);
      case "distribution":
        subject = written.subject;
        carried = written.comparator.operator;
        return visit(parenthesized(written.objects));
      case "not":
        return { ...written, operand: visit(written.operand) };
      case "logical":
        return { ...written, operands: written.operands.map(visit) };
      case "whole":
        return written.condition;
      default:
        return written;
    }
  }

  function visit(written: Written): Condition {
    const condition = fill(written);
    if (written.parenthesized && condition.kind !== "named-condition")
      condition.parenthesized = true;
    return condition;
  }

  return visit(whole);
}

/** A tree has no node twice, so that a rewrite of one use leaves the others alone. */
export function copyOf<Tree>(tree: Tree): Tree {
  if (Array.isArray(tree)) return tree.map(copyOf) as Tree;
  if (typeof tree !== "object" || tree === null) return tree;
  const copy = { ...tree };
  for (const key in copy) if (key !== "at") copy[key] = copyOf(copy[key]);
  return copy;
}
