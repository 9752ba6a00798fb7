import { isWholeTable } from "../../../core/analysis/functions.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import {
  binary,
  callRuntime,
  identifier,
  literal,
  method,
  object,
  property,
  self,
} from "../build.js";
import type { Context } from "../context.js";
import {
  asArgument,
  asDecimal,
  decimalOf,
  integerOf,
  isNumeric,
  numeric,
  truncatedInteger,
  type Numeric,
} from "../numbers.js";
import { handle } from "../operands.js";
import type { Expr } from "../tree.js";
import { argumentsOf } from "./arguments.js";
import { list, spread } from "./lists.js";
import { lengthOf, limitOf } from "./measures.js";
import * as messages from "./messages.js";
import { inCollatingOrder } from "./text.js";

type Emitter = (call: Ast.FunctionCall, ctx: Context) => Numeric;

/** No date, place or count that a function gives is larger. */
const smallBound = 2 ** 32;

const math = identifier("Math");

function givingDecimal(name: string, ...first: Expr[]): Emitter {
  return (call, ctx) => decimalOf(callRuntime(name, ...first, ...argumentsOf(call, ctx)));
}

function givingInteger(name: string, ...first: Expr[]): Emitter {
  return (call, ctx) =>
    integerOf(callRuntime(name, ...first, ...argumentsOf(call, ctx)), smallBound);
}

/** A binary item shows its storage, which may hold more than its value tells. */
function ofBits(name: string): Emitter {
  return ({ args: [operand] }, ctx) => {
    const isBinary =
      operand.kind === "reference" && ctx.model.item(operand).format.kind === "binary";
    const bits = isBinary ? handle(operand, ctx) : asArgument(numeric(operand, ctx));
    return integerOf(callRuntime(name, bits), smallBound);
  };
}

function ofList(name: string): Emitter {
  return ({ args }, ctx) => decimalOf(callRuntime(name, list(args, "numbers", ctx)));
}

/** Whether MAX and its kin compare numbers, and not text. */
export function comparesNumbers({ at, name, args }: Ast.FunctionCall, ctx: Context): boolean {
  const classes = args
    .filter(({ kind }) => kind !== "figurative")
    .map((arg) => isNumeric(arg, ctx));
  if (new Set(classes).size > 1) throw new Refusal(messages.mixedArguments(at, name));
  return classes[0] ?? isNumeric(args[0], ctx);
}

function extreme(name: "max" | "min"): Emitter {
  return (call, ctx) => {
    const values = call.args.some(isWholeTable) ? [] : call.args.map((arg) => numeric(arg, ctx));
    if (values.length === 0 || values.some(({ type }) => type === "decimal")) {
      return ofList(`${name}Of`)(call, ctx);
    }
    const bound = Math.max(...values.map((value) => value.bound));
    return integerOf(method(math, name, ...values.map(({ expr }) => expr)), bound);
  };
}

function place(name: string): Emitter {
  return (call, ctx) => {
    const expr = comparesNumbers(call, ctx)
      ? callRuntime(name, list(call.args, "numbers", ctx))
      : inCollatingOrder(`${name}Text`)(call, ctx);
    return integerOf(expr, smallBound);
  };
}

function whole(rounding: "floor" | "trunc"): Emitter {
  return ({ args: [argument] }, ctx) => {
    const value = numeric(argument, ctx);
    if (value.type === "integer") return value;
    if (rounding === "trunc" && value.quotient && dividesByLiteral(argument)) {
      return integerOf(truncatedInteger(value), numeric(argument.left, ctx).bound);
    }
    if (rounding === "floor") return decimalOf(callRuntime("floor", value.expr));
    return decimalOf(method(value.expr, "truncate", literal(0)));
  };
}

/** JavaScript's own operators will do only where the divisor cannot be zero. */
function dividesByLiteral(division: Ast.Expression): division is Ast.Arithmetic {
  return division.kind === "arithmetic" && isNonZeroLiteral(division.right);
}

function isNonZeroLiteral(operand: Ast.Expression): boolean {
  return operand.kind === "number" && Number(operand.value) !== 0;
}

const rest: Emitter = (call, ctx) => {
  const [dividend, divisor] = call.args.map((argument) => numeric(argument, ctx));
  const plain =
    dividend.type === "integer" && divisor.type === "integer" && isNonZeroLiteral(call.args[1]);
  // By zero, a Decimal has no value: a size error, or a fault where it is used.
  if (!plain) return decimalOf(method(asDecimal(dividend), "mod", asArgument(divisor)));
  return integerOf(binary(dividend.expr, "%", divisor.expr), divisor.bound);
};

const absolute: Emitter = ({ args: [argument] }, ctx) => {
  const { type, expr, bound } = numeric(argument, ctx);
  return type === "integer"
    ? integerOf(method(math, "abs", expr), bound)
    : decimalOf(method(expr, "abs"));
};

const modulus: Emitter = ({ args }, ctx) => {
  const [dividend, divisor] = args.map((argument) => numeric(argument, ctx));
  if (dividend.type === "integer" && divisor.type === "integer") {
    return integerOf(callRuntime("mod", dividend.expr, divisor.expr), divisor.bound);
  }
  return decimalOf(callRuntime("mod", asDecimal(dividend), asArgument(divisor)));
};

/** The runtime takes the year that the window counts from before the window's reach. */
function windowed(name: string): Emitter {
  return (call, ctx) => {
    const [date, ahead, base = callRuntime("currentYear", self)] = argumentsOf(call, ctx);
    return integerOf(callRuntime(name, date, base, ...(ahead ? [ahead] : [])), smallBound);
  };
}

function reading(name: "parseNumber" | "checkNumber", allows?: "currency" | "exponent"): Emitter {
  return (call, ctx) => {
    const { currency, decimalComma } = ctx.model.traits.machine;
    const [text, sign = literal(currency)] = argumentsOf(call, ctx);
    const notation = object({
      currency: allows === "currency" ? sign : undefined,
      exponent: allows === "exponent" ? literal(true) : undefined,
      decimalComma: decimalComma ? literal(true) : undefined,
    });
    const expr = callRuntime(name, text, ...(allows || decimalComma ? [notation] : []));
    return name === "parseNumber" ? decimalOf(expr) : integerOf(expr, smallBound);
  };
}

export const numericFunctions: Record<string, Emitter> = {
  ABS: absolute,
  ACOS: givingDecimal("acos"),
  ANNUITY: givingDecimal("annuity"),
  ARGCOUNT: () => integerOf(property(self, "argumentCount"), smallBound),
  ASIN: givingDecimal("asin"),
  ATAN: givingDecimal("atan"),
  "BIT-AND": givingDecimal("bitAnd"),
  "BIT-OR": givingDecimal("bitOr"),
  "BIT-XOR": givingDecimal("bitXor"),
  "BYTE-LENGTH": lengthOf,
  "COMBINED-DATETIME": givingDecimal("combinedDateTime"),
  COS: givingDecimal("cos"),
  "DATE-OF-INTEGER": givingInteger("dateOfDayNumber"),
  "DATE-TO-YYYYMMDD": windowed("fullDate"),
  "DAY-OF-INTEGER": givingInteger("ordinalDateOfDayNumber"),
  "DAY-TO-YYYYDDD": windowed("fullOrdinalDate"),
  E: givingDecimal("exp", literal(1)),
  EXP: givingDecimal("exp"),
  EXP10: givingDecimal("exp10"),
  FACTORIAL: givingDecimal("factorial"),
  "FRACTION-PART": givingDecimal("fractionPart"),
  "HIGHEST-ALGEBRAIC": limitOf,
  "HIGHEST-BIT": ofBits("highestBit"),
  INTEGER: whole("floor"),
  "INTEGER-OF-DATE": givingInteger("dayNumberOfDate"),
  "INTEGER-OF-DAY": givingInteger("dayNumberOfOrdinalDate"),
  "INTEGER-PART": whole("trunc"),
  LENGTH: lengthOf,
  "LENGTH-AN": lengthOf,
  LOG: givingDecimal("naturalLog"),
  LOG10: givingDecimal("log10"),
  "LOWEST-ALGEBRAIC": limitOf,
  MAX: extreme("max"),
  MEAN: ofList("meanOf"),
  MEDIAN: ofList("medianOf"),
  MIDRANGE: ofList("midrangeOf"),
  MIN: extreme("min"),
  MOD: modulus,
  NUMVAL: reading("parseNumber"),
  "NUMVAL-C": reading("parseNumber", "currency"),
  "NUMVAL-F": reading("parseNumber", "exponent"),
  "ONE-BITS": ofBits("oneBits"),
  ORD: givingInteger("ordinalOf", self),
  "ORD-MAX": place("placeOfMax"),
  "ORD-MIN": place("placeOfMin"),
  PI: givingDecimal("pi"),
  "PRESENT-VALUE": ({ args }, ctx) =>
    decimalOf(callRuntime("presentValue", ...spread(args, "numbers", ctx))),
  RANDOM: givingDecimal("random", self),
  RANGE: ofList("rangeOf"),
  REM: rest,
  "SECONDS-PAST-MIDNIGHT": givingDecimal("secondsPastMidnight", self),
  SIGN: givingInteger("signOf"),
  SIN: givingDecimal("sin"),
  SQRT: givingDecimal("sqrt"),
  "STANDARD-DEVIATION": ofList("standardDeviationOf"),
  SUM: ofList("sumOf"),
  TAN: givingDecimal("tan"),
  "TEST-DATE-YYYYMMDD": givingInteger("checkDate"),
  "TEST-DAY-YYYYDDD": givingInteger("checkOrdinalDate"),
  "TEST-NUMVAL": reading("checkNumber"),
  "TEST-NUMVAL-C": reading("checkNumber", "currency"),
  "TEST-NUMVAL-F": reading("checkNumber", "exponent"),
  VARIANCE: ofList("varianceOf"),
  "YEAR-TO-YYYY": windowed("fullYear"),
};
