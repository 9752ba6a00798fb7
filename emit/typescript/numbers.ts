import type { DataItem } from "../../core/analysis/model.js";
import type * as Ast from "../../core/ast/index.js";
import { Refusal } from "../../core/diagnostics/diagnostic.js";
import { dec } from "../../core/runtime/data/index.js";
import { largestValue } from "../../core/runtime/data/layout/index.js";
import {
  binary,
  callRuntime,
  identifier,
  literal,
  method,
  number,
  property,
  unary,
} from "./build.js";
import type { Context } from "./context.js";
import { fileAttribute } from "./files/index.js";
import { functionType, numericFunction } from "./functions/index.js";
import * as messages from "./messages.js";
import { withNameOf } from "./named-constants.js";
import { described, field, place } from "./operands.js";
import type { Expr } from "./tree.js";

/** A number in the converted program. */
export interface Numeric {
  expr: Expr;
  /** An integer is a JavaScript number that is provably exact; anything else is a `Decimal`. */
  type: "integer" | "decimal";
  /** No integer's magnitude is larger. */
  bound: number;
  /** A decimal literal without its `dec(...)`, for where a method takes it so. */
  bare?: Expr;
  /** The quotient of two integers, as JavaScript divides them: exact once truncated. */
  quotient?: Expr;
}

/** Below 2^53 with room for items that hold bytes other than digits. */
const safeBound = 4e15;

/** A JavaScript number keeps this many decimal digits exactly. */
const exactDigits = 15;

export function integerOf(expr: Expr, bound: number): Numeric {
  return { expr, type: "integer", bound };
}

export function decimalOf(expr: Expr): Numeric {
  return { expr, type: "decimal", bound: Infinity };
}

/** Whether the item's property is a `number`. */
export function holdsInteger(item: DataItem): boolean {
  if (item.category === "index") return true;
  const { category, picture, format } = item;
  if (category !== "numeric" || !picture || format.kind === "float") return false;
  return picture.scale <= 0 && largestInteger(item) < 10 ** exactDigits;
}

function largestInteger({ category, picture, placement }: DataItem): number {
  if (category === "index") return 2 ** 32;
  return largestValue(placement) * 10 ** -(picture?.scale ?? 0);
}

export function isNumeric(operand: Ast.Expression, ctx: Context): boolean {
  switch (operand.kind) {
    case "number":
    case "arithmetic":
    case "negation":
      return true;
    case "figurative":
      return operand.name === "zero";
    case "function":
      return functionType(operand, ctx) === "numeric";
    case "file-attribute":
      return operand.attribute !== "title";
    case "reference": {
      const meaning = ctx.model.meaning(operand);
      if (meaning.kind !== "item" || operand.slice) return false;
      return meaning.category === "numeric" || meaning.category === "index";
    }
    default:
      return false;
  }
}

export function numeric(operand: Ast.Expression, ctx: Context): Numeric {
  if (operand.kind === "reference") ctx.model.item(operand);
  if (isNumeric(operand, ctx)) {
    switch (operand.kind) {
      case "number": {
        const value = numberLiteral(operand.value);
        withNameOf(operand, asArgument(value));
        return value;
      }
      case "figurative":
        return numberLiteral("0");
      case "function":
        return numericFunction(operand, ctx);
      case "file-attribute":
        return integerOf(fileAttribute(operand, ctx), 2 ** 32);
      case "negation":
        return negated(numeric(operand.operand, ctx));
      case "arithmetic":
        return combine(numeric(operand.left, ctx), operand.operator, numeric(operand.right, ctx));
      case "reference": {
        const { item, value } = place(operand, ctx);
        return holdsInteger(item) ? integerOf(value, largestInteger(item)) : decimalOf(value);
      }
    }
  }
  // A plain number with BLANK WHEN ZERO counts as edited, yet compilers calculate with it.
  if (operand.kind === "reference" && ctx.model.item(operand).picture?.category === "numeric") {
    return decimalOf(property(field(operand, ctx), "value"));
  }
  throw new Refusal(messages.notNumeric(operand.at, described(operand)));
}

/** A JavaScript number, truncated: a subscript, a length or a count. */
export function integer(operand: Ast.Expression, ctx: Context): Expr {
  const value = numeric(operand, ctx);
  if (value.type === "integer" || value.quotient) return truncatedInteger(value);
  // Not `toInteger`, whose low digits could turn a wild subscript into a valid one.
  const whole = operand.kind === "reference" && ctx.model.item(operand).picture?.scale === 0;
  return method(whole ? value.expr : method(value.expr, "truncate", literal(0)), "toNumber");
}

export function decimal(operand: Ast.Expression, ctx: Context): Expr {
  return asDecimal(numeric(operand, ctx));
}

export function asDecimal({ expr, type }: Numeric): Expr {
  return type === "decimal" ? expr : callRuntime("dec", expr);
}

/** For a parameter that takes a `Decimal` or a number. */
export function asArgument({ expr, bare }: Numeric): Expr {
  return bare ?? expr;
}

/** Of a `Decimal`, only the low 15 digits. */
export function truncatedInteger({ expr, type, quotient }: Numeric): Expr {
  if (type === "integer") return expr;
  return quotient ? method(identifier("Math"), "trunc", quotient) : method(expr, "toInteger");
}

export function numberLiteral(written: string): Numeric {
  const [mantissa, exponent] = written.toUpperCase().split("E");
  const plain = exponent
    ? dec(mantissa)
        .times(dec(10).pow(Number(exponent)))
        .toString()
    : written;
  const [, sign, whole, fraction] = /^([+-]?)0*(\d*)\.?(\d*?)0*$/.exec(withPoint(plain)) ?? [];
  const isZero = !whole && !fraction;
  const digits = `${sign === "-" && !isZero ? "-" : ""}${whole || 0}${fraction && `.${fraction}`}`;
  if (whole.length + fraction.length > exactDigits) {
    return decimalOf(callRuntime("dec", literal(digits)));
  }
  const bare = number(digits);
  if (!fraction) return integerOf(bare, Number(whole));
  return { ...decimalOf(callRuntime("dec", bare)), bare };
}

function withPoint(digits: string): string {
  return digits.includes(".") ? digits : `${digits}.`;
}

export function negated(value: Numeric): Numeric {
  if (value.type === "integer") return integerOf(unary("-", value.expr), value.bound);
  return decimalOf(method(value.expr, "negated"));
}

const decimalMethods = { "+": "plus", "-": "minus", "*": "times", "/": "div", "**": "pow" };

export function combine(left: Numeric, operator: Ast.ArithmeticOperator, right: Numeric): Numeric {
  const integers = left.type === "integer" && right.type === "integer";
  if (integers && operator !== "/" && operator !== "**") {
    const bound = operator === "*" ? left.bound * right.bound : left.bound + right.bound;
    if (bound < safeBound) return integerOf(binary(left.expr, operator, right.expr), bound);
  }
  // `2 * price` reads better, and runs faster, as `price.times(2)`.
  const commutes = operator === "+" || operator === "*";
  const swap = commutes && isPlainNumber(left) && !isPlainNumber(right);
  const [first, second] = swap ? [right, left] : [left, right];
  const expr = method(asDecimal(first), decimalMethods[operator], asArgument(second));
  if (!integers || operator !== "/") return decimalOf(expr);
  return { ...decimalOf(expr), quotient: binary(left.expr, "/", right.expr) };
}

export function isPlainNumber({ type, bare }: Numeric): boolean {
  return type === "integer" || bare !== undefined;
}
