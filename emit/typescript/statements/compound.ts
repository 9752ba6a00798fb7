import { assignment, isSame, method } from "../build.js";
import type { Expr } from "../tree.js";

/** Names the receiver once: `n += 1`, and `totals.add(month, amount)` for an element. */
export function shortened(store: Expr): Expr {
  if (store.kind === "assignment") return compound(store.target, store.value) ?? store;
  if (store.kind !== "call" || store.callee.kind !== "property") return store;
  const table = store.callee.object;
  const [subscript, value] = store.args;
  const step = stepFrom(method(table, "get", subscript), value);
  if (!step || step.operator === "*") return store;
  return method(table, step.operator === "+" ? "add" : "subtract", subscript, step.amount);
}

function compound(target: Expr, value: Expr): Expr | undefined {
  const step = value.kind === "binary" ? stepFrom(target, value) : undefined;
  return step && assignment(target, step.amount, `${step.operator}=`);
}

interface Step {
  operator: "+" | "-" | "*";
  amount: Expr;
}

/** How `value` is worked out from `old`, if it is by one operation. */
function stepFrom(old: Expr, value: Expr): Step | undefined {
  if (value.kind === "call" && value.callee.kind === "property") {
    const { name, object } = value.callee;
    if ((name !== "plus" && name !== "minus") || !isSame(object, old)) return undefined;
    return { operator: name === "plus" ? "+" : "-", amount: value.args[0] };
  }
  if (value.kind !== "binary" || !isSame(value.left, old)) return undefined;
  const { operator, right } = value;
  if (operator === "+" && right.kind === "unary" && right.operator === "-") {
    return { operator: "-", amount: right.operand };
  }
  const steps = operator === "+" || operator === "-" || operator === "*";
  return steps ? { operator, amount: right } : undefined;
}
