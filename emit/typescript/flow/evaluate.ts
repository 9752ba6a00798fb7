import type * as Ast from "../../../core/ast/index.js";
import { isCondition } from "../../../core/ast/kinds.js";
import { walk } from "../../../core/ast/walk.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { binary, constant, identifier, isSame, joined, literal, method, not } from "../build.js";
import { condition } from "../conditions.js";
import type { Context } from "../context.js";
import { decimal } from "../numbers.js";
import type { Expr, Stmt, SwitchCase } from "../tree.js";
import { branch, select } from "./branches.js";
import { annotated, completes, freshLabel, remarks } from "./jumps.js";
import { whenCount, whenMismatch } from "./messages.js";
import type { Site } from "./site.js";

type Subject = Ast.Evaluate["subjects"][number];
type Match = Ast.When["alternatives"][number][number];

export interface Arm extends Pick<Stmt, "at" | "comments"> {
  test: Expr;
  body: Stmt[];
}

const decimalTests = { "=": "eq", ">=": "gte", "<=": "lte" };

/** With fewer values to test, an `if` chain is the shorter. */
const FEWEST_CASES = 4;

/** Each `else if` lies inside the one before it, and every tool's stack has an end. */
const LONGEST_CHAIN = 200;

export function evaluate({ subjects, whens, other }: Ast.Evaluate, site: Site): Stmt[] {
  const { context } = site;
  const draws: Stmt[] = [];
  const held = subjects.map((subject, index) => {
    if (!drawsAtRandom(subject) || subject.kind === "truth") return undefined;
    const value = isCondition(subject) ? condition(subject, context) : decimal(subject, context);
    const name = context.names.local(index === 0 ? "drawn" : `drawn${index + 1}`);
    draws.push(constant(name, value));
    return identifier(name);
  });
  const arms = whens.map(({ at, comments, alternatives, body }): Arm => {
    const tests = alternatives.map((matches) => {
      if (matches.length !== subjects.length) {
        throw new Refusal(whenCount(at, subjects.length, matches.length));
      }
      const parts = matches.map((match, index) =>
        matching(subjects[index], held[index], match, context),
      );
      return combined("&&", parts);
    });
    return { at, comments, test: combined("||", tests), body: site.lower(body, site) };
  });
  const otherwise = site.lower(other, site);
  const body = asSwitch(arms, otherwise) ?? chain(arms, otherwise);
  return draws.length > 0
    ? [{ kind: "block", label: freshLabel("evaluate"), body: [...draws, ...body] }]
    : body;
}

/** Any other subject can be worked out again for each WHEN. */
function drawsAtRandom(subject: Subject): boolean {
  let draws = false;
  walk(subject, { function: ({ name }) => void (draws ||= name === "RANDOM") });
  return draws;
}

/** The first arm whose test holds. */
export function chain(arms: Arm[], otherwise: Stmt[]): Stmt[] {
  if (arms.length > LONGEST_CHAIN) return guards(arms, otherwise);
  return arms.reduceRight((rest, { at, comments, test, body }) => {
    const commented = [...remarks(comments), ...body];
    return annotated(branch(test, commented, rest), { at });
  }, otherwise);
}

/** The same without `else`: each arm leaves a block around them all. */
function guards(arms: Arm[], otherwise: Stmt[]): Stmt[] {
  const label = freshLabel("evaluate");
  const tests = arms.flatMap((arm) => {
    const exit: Stmt[] = completes(arm.body) ? [{ kind: "break", label }] : [];
    return chain([{ ...arm, body: [...arm.body, ...exit] }], []);
  });
  return [{ kind: "block", label, body: [...tests, ...otherwise] }];
}

/** Leaves out the parts that are known beforehand. */
function combined(operator: "&&" | "||", parts: Expr[]): Expr {
  const neutral = operator === "&&";
  const open = parts.filter((part) => part.kind !== "literal" || part.value !== neutral);
  return open.find(({ kind }) => kind === "literal") ?? joined(operator, open);
}

function matching(subject: Subject, held: Expr | undefined, match: Match, context: Context): Expr {
  if (match.kind === "anything") return literal(true);
  const truthOfSubject = held && isCondition(subject) ? held : truthOf(subject, context);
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
  const compare = (operator: keyof typeof decimalTests, right: Ast.Expression): Expr =>
    held
      ? method(held, decimalTests[operator], decimal(right, context))
      : condition({ kind: "relation", at, left: subject, operator, right }, context);
  const test = through
    ? binary(compare(">=", from), "&&", compare("<=", through))
    : compare("=", from);
  return match.not ? not(test) : test;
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
      if (!isSame(part.left, subject)) return undefined;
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
