import type * as Ast from "../../../core/ast/index.js";
import { expression, reference, unprintable } from "./expressions.js";
import { bracketed, SOFT, words } from "./line.js";
import type { Style } from "./line.js";

const OR = 1;
const AND = 2;
const NOT = 3;

export function relationalOperator(operator: Ast.RelationalOperator, { std }: Style): string[] {
  if (operator === "<>") return ["NOT", "="];
  if (std === "74" && operator === "<=") return ["NOT", ">"];
  if (std === "74" && operator === ">=") return ["NOT", "<"];
  return [operator];
}

export function condition(node: Ast.Condition, style: Style, level = 0): string[] {
  const needed = node.kind === "logical" && (node.operator === "or" ? OR : AND) < level;
  const text = bare(node, style);
  return needed || isParenthesized(node) ? bracketed(text) : text;
}

function isParenthesized(node: Ast.Condition): boolean {
  return "parenthesized" in node && node.parenthesized === true;
}

function bare(node: Ast.Condition, style: Style): string[] {
  switch (node.kind) {
    case "relation":
      return [
        ...expression(node.left, style),
        ...relationalOperator(node.operator, style),
        ...expression(node.right, style),
      ];
    case "class-test":
    case "sign-test":
      return test(node, "IS", style);
    case "named-condition":
      return reference(node.reference, style);
    case "not":
      return negation(node.operand, style);
    case "logical":
      return series(node, style);
    default:
      return unprintable(node);
  }
}

function test(
  { subject, test: name }: Ast.ClassTest | Ast.SignTest,
  verb: string,
  style: Style,
): string[] {
  const word = typeof name === "string" ? name.toUpperCase() : name.name;
  return words(expression(subject, style), verb, word);
}

function negation(operand: Ast.Condition, style: Style): string[] {
  if (isParenthesized(operand)) return words("NOT", condition(operand, style));
  if (operand.kind === "class-test" || operand.kind === "sign-test") {
    return test(operand, "IS NOT", style);
  }
  const text = condition(operand, style, NOT);
  return words(
    "NOT",
    operand.kind === "not" || operand.kind === "relation" ? bracketed(text) : text,
  );
}

function series({ operator, operands }: Ast.Logical, style: Style): string[] {
  return operands.flatMap((operand, place) => {
    const text =
      (place > 0 && abbreviated(operands[place - 1], operand, style)) ||
      condition(operand, style, operator === "or" ? OR + 0.5 : NOT);
    return place === 0 ? text : [SOFT, operator.toUpperCase(), ...text];
  });
}

/** A subject that the author left out stands at the same place as the one before it. */
function abbreviated(before: Ast.Condition, node: Ast.Condition, style: Style): string[] | false {
  if (before.kind !== "relation" || node.kind !== "relation") return false;
  if (isParenthesized(before) || isParenthesized(node)) return false;
  const [one, other] = [before.left, node.left];
  if (one.at.line !== other.at.line || one.at.column !== other.at.column) return false;
  // A rewrite gives all that it builds one place.
  if (before.right.at === node.right.at) return false;
  if (expression(one, style).join(" ") !== expression(other, style).join(" ")) return false;
  const object = expression(node.right, style);
  const plain = node.right.kind !== "arithmetic" && node.right.kind !== "negation";
  if (plain && before.operator === node.operator) return object;
  return [...relationalOperator(node.operator, style), ...object];
}
