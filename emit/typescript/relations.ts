import type * as Ast from "../../core/ast/index.js";
import { binary, callRuntime, literal, method, not, self } from "./build.js";
import { constantText, isConstant, isRepeated, longestRun, needsMachine } from "./constants.js";
import type { Context } from "./context.js";
import {
  asArgument,
  asDecimal,
  isNumeric,
  isPlainNumber,
  numeric,
  type Numeric,
} from "./numbers.js";
import { fixedLength, hasOwnCharset, isTextItem, source, text } from "./operands.js";
import { address, isPointer } from "./pointers.js";
import { ranksCharactersAlike } from "./special-names.js";
import type { ComparisonOperator, Expr } from "./tree.js";

type Operator = Ast.RelationalOperator;

const operators: Record<Operator, ComparisonOperator> = {
  "=": "===",
  "<>": "!==",
  "<": "<",
  "<=": "<=",
  ">": ">",
  ">=": ">=",
};

const methods = { "=": "eq", "<>": "eq", "<": "lt", "<=": "lte", ">": "gt", ">=": "gte" };

export const mirrored: Record<Operator, Operator> = {
  "=": "=",
  "<>": "<>",
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
};

/** A literal is written out to the item's length only while that stays easy to read. */
const mostPadding = 3;

export function relation({ left, operator, right }: Ast.Relation, ctx: Context): Expr {
  if (isPointer(left, ctx) || isPointer(right, ctx)) {
    return binary(address(left, ctx), operators[operator], address(right, ctx));
  }
  if (isNumeric(left, ctx) && isNumeric(right, ctx)) {
    return compareNumbers(numeric(left, ctx), operator, numeric(right, ctx));
  }
  if ((operator !== "=" && operator !== "<>") || ranksCharactersAlike(ctx)) {
    return binary(collated(left, right, ctx), operators[operator], literal(0));
  }
  const equality =
    identity(left, right, ctx) ??
    identity(right, left, ctx) ??
    callRuntime("equal", ...textOperands(left, right, ctx));
  return operator === "=" ? equality : not(equality);
}

/** A number that is negative, zero or positive as `left` comes before, with or after `right`. */
export function collated(left: Ast.Expression, right: Ast.Expression, ctx: Context): Expr {
  return method(self, "compare", ...textOperands(left, right, ctx));
}

function textOperands(left: Ast.Expression, right: Ast.Expression, ctx: Context): Expr[] {
  const asItems = [left, right].some((side) => needsStorage(side, ctx));
  return [left, right].map((side) => textOperand(side, asItems, ctx));
}

export function compareNumbers(left: Numeric, operator: Operator, right: Numeric): Expr {
  // TypeScript rejects a comparison of two literals.
  const literals = isLiteral(left.expr) && isLiteral(right.expr);
  if (left.type === "integer" && right.type === "integer" && !literals) {
    return binary(left.expr, operators[operator], right.expr);
  }
  if (isPlainNumber(left) && !isPlainNumber(right)) {
    return compareNumbers(right, mirrored[operator], left);
  }
  const test = method(asDecimal(left), methods[operator], asArgument(right));
  return operator === "<>" ? not(test) : test;
}

function isLiteral(expr: Expr): boolean {
  return expr.kind === "number" || (expr.kind === "unary" && isLiteral(expr.operand));
}

/** `===`, where that is exactly COBOL's comparison. */
function identity(subject: Ast.Expression, other: Ast.Expression, ctx: Context): Expr | undefined {
  const length = isConstant(subject, ctx) ? undefined : fixedLength(subject, ctx);
  if (length === undefined || [subject, other].some((side) => needsStorage(side, ctx))) {
    return undefined;
  }
  if (!isConstant(other, ctx)) {
    const alike = fixedLength(other, ctx) === length;
    return alike ? binary(text(subject, ctx), "===", text(other, ctx)) : undefined;
  }
  const written = constantText(other, ctx);
  const repeated = isRepeated(other);
  const tooLong = repeated ? length > longestRun : length - written.length > mostPadding;
  if (written.length > length || tooLong) return undefined;
  const padded = written.padEnd(length, repeated ? written : " ");
  return binary(text(subject, ctx), "===", padded === written ? text(other, ctx) : literal(padded));
}

/** Whether the comparison is about codes, which a string does not have. */
function needsStorage(operand: Ast.Expression, ctx: Context): boolean {
  if (isConstant(operand, ctx)) return needsMachine(operand);
  return operand.kind === "reference" && hasOwnCharset(ctx.model.item(operand));
}

function textOperand(operand: Ast.Expression, asItem: boolean, ctx: Context): Expr {
  if (asItem || isConstant(operand, ctx) || operand.kind !== "reference" || operand.slice) {
    return source(operand, ctx);
  }
  return isTextItem(ctx.model.item(operand)) ? text(operand, ctx) : source(operand, ctx);
}
