import type * as Ast from "../../core/ast/index.js";

type Operator = Ast.RelationalOperator;

/** The outcomes that each operator accepts, as bits: less, equal and greater. */
const outcomes: Record<Operator, number> = { "<": 4, "<=": 6, "=": 2, "<>": 5, ">=": 3, ">": 1 };
const ANY_OUTCOME = 7;
const operators: Operator[] = ["<", "<=", "=", "<>", ">=", ">"];

/** COBOL-74 had no `<=`, so its authors wrote `A < B OR A = B`. This makes such pairs one test. */
export function mergedRelations({ operator, operands }: Ast.Logical): Ast.Condition[] {
  const merged: Ast.Condition[] = [];
  for (const operand of operands) {
    const previous = merged.at(-1);
    const both = previous && asOne(previous, operator, operand);
    if (both) merged[merged.length - 1] = both;
    else merged.push(operand);
  }
  return merged;
}

function asOne(
  left: Ast.Condition,
  joint: "and" | "or",
  right: Ast.Condition,
): Ast.Relation | undefined {
  const [first, second] = [left, right].map(comparisonOf);
  if (!first || !second) return undefined;
  const sides = sidesOf(first.relation);
  if (sides !== sidesOf(second.relation) || sides.includes('"RANDOM"')) return undefined;
  const accepted = joint === "or" ? first.accepts | second.accepts : first.accepts & second.accepts;
  const operator = operators.find((candidate) => outcomes[candidate] === accepted);
  return operator && { ...first.relation, operator };
}

function comparisonOf(
  test: Ast.Condition,
): { relation: Ast.Relation; accepts: number } | undefined {
  if (test.kind === "relation") return { relation: test, accepts: outcomes[test.operator] };
  const inner = test.kind === "not" ? comparisonOf(test.operand) : undefined;
  return inner && { ...inner, accepts: ANY_OUTCOME ^ inner.accepts };
}

function sidesOf({ left, right }: Ast.Relation): string {
  return JSON.stringify([left, right], (key, value: unknown) => (key === "at" ? undefined : value));
}
