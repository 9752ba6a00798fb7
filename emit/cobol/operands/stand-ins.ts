import type * as Ast from "../../../core/ast/index.js";
import { withSingleTests } from "../flow/choices.js";
import { type Builder, builder, type Clauses } from "../tree/build.js";
import { become, contains, copy, isArithmetic, isSame, phrasesOf } from "../tree/shape.js";
import type { Work } from "../work.js";
import { type Use, usesOf } from "./uses.js";

/** What takes an operand's place in a statement, and what must run before and after it. */
export interface StandIn {
  operand: Ast.Expression;
  before?: Ast.Statement[];
  after?: Ast.Statement[];
}

export interface Site {
  b: Builder;
  statement: Ast.Statement;
  /** Tells this stand-in from others of the same key in the statement: 1, 2, and so on. */
  turn(key: string): number;
  /** A work item that no other operand of the statement has. */
  temporary(hint: string, clauses: Clauses, suffix?: string): Ast.Reference;
}

/** Says whether an operand needs a stand-in, by giving the function that makes it. */
export type StandInRule = (
  use: Use,
  statement: Ast.Statement,
) => ((site: Site) => StandIn) | undefined | false;

/** Replaces operands by work items, wherever they stand: in loop conditions and subscripts too. */
export function withStandIns(work: Work, rule: StandInRule): void {
  let found = false;
  let opened = false;
  work.rewrite((statement) => {
    const uses = usesOf(statement, work).filter((use) => rule(use, statement));
    if (uses.length === 0) return undefined;
    found = true;
    const parts =
      withSingleTests(statement, work) ??
      oneTargetEach(statement) ??
      shortCircuited(statement, uses, work);
    opened ||= parts !== undefined;
    return parts;
  });
  if (!found) return;
  if (opened) {
    work.source.forgetAnalysis();
    return withStandIns(work, rule);
  }
  work.rewrite((statement) => substituted(statement, rule, work));
  work.source.forgetAnalysis();
}

export function oneTargetEach(statement: Ast.Statement): Ast.Statement[] | undefined {
  if (statement.kind !== "move" || statement.targets.length < 2) return undefined;
  const { source, targets } = statement;
  const changes = (target: Ast.Reference): boolean =>
    source.kind === "reference" &&
    contains(
      [source.subscripts, source.slice],
      (node) => node.kind === "reference" && node.name === target.name,
    );
  // The sender is found once, so a receiver that is one of its subscripts comes last.
  const ordered = [...targets.filter((target) => !changes(target)), ...targets.filter(changes)];
  return ordered.map((target) => ({ ...copy(statement), targets: [target] }));
}

/** An element is not fetched before the tests that guard its subscript have been made. */
function shortCircuited(
  statement: Ast.Statement,
  uses: Use[],
  work: Work,
): Ast.Statement[] | undefined {
  if (statement.kind !== "if") return undefined;
  const negated = statement.condition.kind === "not";
  const condition =
    statement.condition.kind === "not" ? statement.condition.operand : statement.condition;
  if (condition.kind !== "logical") return undefined;
  const mayFail = (node: object): boolean =>
    contains(
      node,
      (part) =>
        (part.kind === "reference" && Boolean(part.subscripts ?? part.slice)) ||
        (part.kind === "arithmetic" && part.operator === "/"),
    );
  const risky = new Set<object>(uses.map(({ node }) => node).filter(mayFail));
  if (!contains(condition.operands.slice(1), (node) => risky.has(node))) return undefined;
  const b = builder(statement);
  const holds = work.declare(work.fresh("TEST-RESULT"), { picture: "X" });
  const every = condition.operator === "and";
  const tests = condition.operands.reduceRight(
    (inner, operand): Ast.Statement[] => [b.if(every ? operand : b.not(operand), inner)],
    [b.move(every ? "Y" : "N", holds)],
  );
  return [
    b.move(every ? "N" : "Y", holds),
    ...tests,
    { ...statement, condition: b.is(holds, "=", negated ? "N" : "Y") },
  ];
}

function substituted(
  statement: Ast.Statement,
  rule: StandInRule,
  work: Work,
): Ast.Statement[] | undefined {
  const makers = usesOf(statement, work).flatMap((use) => {
    const make = rule(use, statement);
    return make ? [{ ...use, make }] : [];
  });
  if (makers.length === 0) return undefined;
  const turns = new Map<string, number>();
  const turn = (key: string): number => turns.set(key, (turns.get(key) ?? 0) + 1).get(key) ?? 1;
  const site: Site = {
    b: builder(statement),
    statement,
    turn,
    temporary: (hint, clauses, suffix = "") =>
      work.scratch(hint, clauses, suffix, turn(hint + suffix)),
  };
  const [before, after]: Ast.Statement[][] = [[], []];
  const receivers: [written: Ast.Expression, operand: Ast.Expression][] = [];
  for (const { node, writes, make } of makers) {
    // A receiver that is named twice has one stand-in.
    const twin = writes && receivers.find(([written]) => isSame(written, node));
    if (twin) {
      become(node, twin[1]);
      continue;
    }
    const standIn = make(site);
    if (writes) receivers.push([copy(node), standIn.operand]);
    before.push(...(standIn.before ?? []));
    after.unshift(...(standIn.after ?? []));
    become(node, standIn.operand);
  }
  return [...before, ...followedBy(statement, after)];
}

/** Has statements run as soon as a statement has done its work, before its conditional phrases. */
export function followedBy(statement: Ast.Statement, after: Ast.Statement[]): Ast.Statement[] {
  const phrases = phrasesOf(statement);
  if (after.length === 0 || (!phrases.onException && !phrases.onSuccess))
    return [statement, ...after];
  const goesOn =
    isArithmetic(statement) || statement.kind === "string" || statement.kind === "unstring";
  if (phrases.onException || goesOn)
    phrases.onException = [...copy(after), ...(phrases.onException ?? [])];
  phrases.onSuccess = [...after, ...(phrases.onSuccess ?? [])];
  return [statement];
}
