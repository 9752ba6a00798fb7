import type * as Ast from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import type { Token } from "../../core/source/token.js";
import * as nodes from "../common/nodes.js";
import { copyOf } from "../standard/conditions.js";
import type { Comparator } from "../standard/conditions.js";
import { comparator } from "../standard/conditions.js";
import type { Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";

/** The remainder that goes with DIV, so it has the dividend's sign. */
export function mod(left: Ast.Expression, right: Ast.Expression): Ast.Expression {
  return nodes.intrinsic("REM", left, right);
}

export function div(left: Ast.Expression, right: Ast.Expression): Ast.Expression {
  return nodes.intrinsic("INTEGER-PART", nodes.arithmetic(left, "/", right));
}

const standardNames: Record<string, string> = {
  ln: "LOG",
  arctan: "ATAN",
  ones: "ONE-BITS",
  firstone: "HIGHEST-BIT",
};

export function intrinsic(name: string, args: Ast.Expression[], at: Position): Ast.FunctionCall {
  return { kind: "function", name: standardNames[name] ?? name.toUpperCase(), args, at };
}

/** `DIVIDE MOD 7 INTO A` is `COMPUTE A = FUNCTION REM (A, 7)`. */
export function remainders(p: Parsing, divide: Ast.Divide): Ast.Compute[] {
  const { divisor, dividend, receivers, remainder, ...rest } = divide;
  if (remainder || (!dividend && receivers.length > 1 && divide.onException)) {
    p.report(
      messages.unsupported(divide.at, "this form of DIVIDE MOD", "divide into one item at a time"),
    );
  }
  if (dividend) return [{ ...rest, kind: "compute", receivers, value: mod(dividend, divisor) }];
  return receivers.map((receiver) => ({
    ...rest,
    kind: "compute",
    receivers: [receiver],
    value: mod(copyOf(receiver.item), copyOf(divisor)),
  }));
}

/** `@C1F0@`, until `bounds.ts` has seen the item that it goes with. */
export interface DigitLiteral extends Ast.TextLiteral {
  digits: true;
}

export function digitLiteral({ text, at }: Token): DigitLiteral {
  return { kind: "text", value: text, digits: true, at };
}

/** Whether this ZERO is one more member of a series, and not a sign test of the one before. */
export function continuesSeries({ tokens }: Parsing, index: number): boolean {
  const { kind } = tokens[index - 1];
  return tokens[index].after === "comma" || kind === "number" || kind === "text";
}

/**
 * A logical NOT holds for its own relation alone, and later abbreviations take the bare operator.
 * NOT is logical under OLDNOT, and also where neither a subject nor IS precedes it, unless ANSI74.
 */
export function readNot(
  p: Parsing,
  index: number,
  read: Comparator,
  hasSubject: boolean,
): Comparator {
  const { text, options } = p.tokens[index];
  const isLogical = options.OLDNOT
    ? text === "NOT" || (text === "IS" && p.tokens[index + 1].text === "NOT")
    : text === "NOT" && !hasSubject && !options.ANSI74;
  return isLogical ? { ...read, carried: comparator(read.operator, true).operator } : read;
}

export function elseJoinsPhrases(token: Token | undefined): boolean {
  return !(token?.options.ANSI74 || token?.options.USASI || token?.options.S360);
}

export function sortedFiles(side: "using" | "giving", files: Ast.ClosedFile[]): Partial<Ast.Sort> {
  const closings = files.filter(({ option }) => option).map(copyOf);
  return { [side]: files.map(({ file }) => file), ...(closings.length > 0 && { closings }) };
}
