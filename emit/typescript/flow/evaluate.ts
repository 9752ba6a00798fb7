import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { joined, literal, not, binary } from "../build.js";
import { condition } from "../conditions.js";
import type { Context } from "../context.js";
import type { Expr, Stmt, SwitchCase } from "../tree.js";
import { branch, select } from "./branches.js";
import { annotated, remarks } from "./jumps.js";
import { whenCount, whenMismatch } from "./messages.js";
import type { Site } from "./site.js";

type Subject = Ast.Evaluate["subjects"][number];
type Match = Ast.When["alternatives"][number][number];

export interface Arm extends Pick<Stmt, "at" | "comments"> {
  test: Expr;
  body: Stmt[];
}

/** With fewer values to test, an `if` chain is the shorter. */
const FEWEST_CASES = 4;

export function evaluate({ subjects, whens, other }: Ast.Evaluate, site: Site): Stmt[] {
  const arms = whens.map(({ at, comments, alternatives, body }): Arm => {
    const tests = alternatives.map((matches) => {
      if (matches.length !== subjects.length) {
        throw new Refusal(whenCount(at, subjects.length, matches.length));
      }
      const parts = matches.map((match, index) => matching(subjects[index], match, site.context));
      return combined("&&", parts);
    });
    return { at, comments, test: combined("||", tests), body: site.lower(body, site) };
  });
  const otherwise = site.lower(other, site);
  return asSwitch(arms, otherwise) ?? chain(arms, otherwise);
}

/** The first arm whose test holds. */
export function chain(arms: Arm[], otherwise: Stmt[]): Stmt[] {
  return arms.reduceRight((rest, { at, comments, test, body }) => {
    const commented = [...remarks(comments), ...body];
    return annotated(branch(test, commented, rest), { at });
  }, otherwise);
}

/** Leaves out the parts that are known beforehand. */
function combined(operator: "&&" | "||", parts: Expr[]): Expr {
  const neutral = operator === "&&";
  const open = parts.filter((part) => part.kind !== "literal" || part.value !== neutral);
  return open.find(({ kind }) => kind === "literal") ?? joined(operator, open);
}

function matching(subject: Subject, match: Match, context: Context): Expr {
  if (match.kind === "anything") return literal(true);
  const truthOfSubject = truthOf(subject, context);
  if (truthOfSubject) {
    const truth = truthOf(
      match.kind === "value-match" && !match.through ? match.from : match,
      context,
    );
    if (!truth) throw new Refusal(whenMismatch(match.at));
    const wanted = match.kind === "value-match" && match.not ? not(truth) : truth;
    if (truthOfSubject.kind === "literal") return truthOfSubject.value ? wanted : not(wanted);
    if (wanted.kind === "literal") return wanted.value ? truthOfSubject : not(truthOfSubject);
    return binary(truthOfSubject, "===", wanted);
  }
  if (match.kind !== "value-match" || isCondition(subject) || subject.kind === "truth") {
    throw new Refusal(whenMismatch(match.at));
  }
  const { at, from, through } = match;
  const compare = (operator: Ast.RelationalOperator, right: Ast.Expression): Expr =>
    condition({ kind: "relation", at, left: subject, operator, right }, context);
  const test = through
    ? binary(compare(">=", from), "&&", compare("<=", through))
    : compare("=", from);
  return match.not ? not(test) : test;
}

const conditionKinds = new Set<string>([
  "relation",
  "class-test",
  "sign-test",
  "named-condition",
  "not",
  "logical",
]);

function isCondition(node: Subject | Match): node is Ast.Condition {
  return conditionKinds.has(node.kind);
}

/** The test, for what is true or false. Only analysis can tell a condition-name from an item. */
function truthOf(node: Subject | Match, context: Context): Expr | undefined {
  if (node.kind === "truth") return literal(node.value);
  if (isCondition(node)) return condition(node, context);
  if (node.kind !== "reference") return undefined;
  const { kind } = context.model.meaning(node);
  if (kind !== "condition" && kind !== "switch-status") return undefined;
  return condition({ kind: "named-condition", at: node.at, reference: node }, context);
}

/** A `switch`, where every test is `===` of one subject and a literal of its own. */
function asSwitch(arms: Arm[], otherwise: Stmt[]): Stmt[] | undefined {
  const cases: SwitchCase[] = [];
  const values = new Set<string>();
  let subject: Expr | undefined;
  for (const { at, comments, test, body } of arms) {
    const tests: Expr[] = [];
    for (const part of alternativesOf(test)) {
      if (part.kind !== "binary" || part.operator !== "===") return undefined;
      subject ??= part.left;
      const value = JSON.stringify(part.right);
      const constant = part.right.kind === "literal" || part.right.kind === "number";
      if (!constant || values.has(value)) return undefined;
      if (JSON.stringify(part.left) !== JSON.stringify(subject)) return undefined;
      values.add(value);
      tests.push(part.right);
    }
    cases.push({ at, comments, tests, body });
  }
  return subject && cases.length >= FEWEST_CASES ? select(subject, cases, otherwise) : undefined;
}

function alternativesOf(test: Expr): Expr[] {
  if (test.kind !== "binary" || test.operator !== "||") return [test];
  return [...alternativesOf(test.left), ...alternativesOf(test.right)];
}
