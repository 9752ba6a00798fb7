import type * as Ast from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import { itemLookup, type ItemLookup } from "../common/lookup.js";
import { arithmetic, intrinsic, number } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";

/**
 * In a condition each result has only as many decimals as the expression's operands have, so that
 * with integers `7 / 3` is 2. The option TEMPORARIES does the same in a COMPUTE of several items.
 */
export function truncateTemporaries(program: Ast.Program, p: Parsing): void {
  const itemOf = itemLookup(program);
  const cut = (expression: Ast.Expression): Ast.Expression =>
    isFormula(expression)
      ? truncated(expression, mostDecimals(expression, itemOf), itemOf).value
      : expression;
  walk(program.procedure, {
    relation(node) {
      [node.left, node.right] = [cut(node.left), cut(node.right)];
      return false;
    },
    "sign-test"(node) {
      node.subject = cut(node.subject);
      return false;
    },
    compute(node) {
      if (node.receivers.length > 1 && p.optionsAt(program.at).TEMPORARIES)
        node.value = cut(node.value);
    },
  });
}

function isFormula(node: Ast.Expression): node is Ast.Arithmetic | Ast.Negation {
  return node.kind === "arithmetic" || node.kind === "negation";
}

function mostDecimals(node: Ast.Expression, itemOf: ItemLookup): number {
  if (node.kind === "negation") return mostDecimals(node.operand, itemOf);
  if (node.kind === "arithmetic") {
    return Math.max(mostDecimals(node.left, itemOf), mostDecimals(node.right, itemOf));
  }
  if (node.kind === "number") return node.value.split(".")[1]?.length ?? 0;
  return Math.max(0, itemOf(node)?.picture?.scale ?? 0);
}

/** Only a result that can have more than `places` decimals is changed. */
function truncated(
  node: Ast.Expression,
  places: number,
  itemOf: ItemLookup,
): { value: Ast.Expression; decimals: number } {
  if (!isFormula(node)) return { value: node, decimals: mostDecimals(node, itemOf) };
  if (node.kind === "negation") {
    const { value, decimals } = truncated(node.operand, places, itemOf);
    return { value: { ...node, operand: value }, decimals };
  }
  const [left, right] = [node.left, node.right].map((side) => truncated(side, places, itemOf));
  const value = { ...node, left: left.value, right: right.value };
  const sum = Math.max(left.decimals, right.decimals);
  const exact = {
    "+": sum,
    "-": sum,
    "*": left.decimals + right.decimals,
    "/": Infinity,
    "**": Infinity,
  };
  const decimals = exact[node.operator];
  if (decimals <= places) return { value, decimals };
  if (places === 0) return { value: intrinsic("INTEGER-PART", value), decimals: 0 };
  const unit = number(`1${"0".repeat(places)}`, node.at);
  const scaled = intrinsic("INTEGER-PART", arithmetic(value, "*", unit));
  return { value: arithmetic(scaled, "/", { ...unit }), decimals: places };
}
