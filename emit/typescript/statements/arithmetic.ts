import { mayAffect } from "../../../core/analysis/aliasing.js";
import { correspondingPairs } from "../../../core/analysis/corresponding.js";
import type * as Ast from "../../../core/ast/index.js";
import {
  array,
  arrow,
  binary,
  callRuntime,
  constant,
  identifier,
  joined,
  method,
  not,
  statement,
} from "../build.js";
import type { Action, Context } from "../context.js";
import * as messages from "../messages.js";
import {
  asArgument,
  asDecimal,
  combine,
  decimalOf,
  integerOf,
  numeric,
  type Numeric,
} from "../numbers.js";
import type { Expr } from "../tree.js";
import { rounded, store, truncated, tryStore } from "./store.js";

interface Result {
  receiver: Ast.Receiver;
  value: Numeric;
}

/** A statement as the values that it works out once, and what it stores from them. */
interface Calculation {
  operands: { name: string; value: Numeric }[];
  /** The COBOL behind the operands. */
  sources: Ast.Expression[];
  results(values: Numeric[]): Result[];
  /** After a size error no later result is stored: a quotient and its remainder. */
  chained?: boolean;
}

export function arithmetic(node: Ast.ArithmeticStatement, ctx: Context): Action {
  const plan = calculation(node, ctx);
  const guarded = node.onException !== undefined || node.onSuccess !== undefined;
  const direct = plan.results(plan.operands.map(({ value }) => value));
  const changed = direct.slice(0, -1).map(({ receiver }) => ctx.model.item(receiver.item));
  const once = mayAffect(ctx.model, changed, plan.sources) || isCostlyToRepeat(plan, direct);
  const held = once ? plan.operands.map(({ name }) => ctx.names.local(name)) : [];
  const results = once
    ? plan.results(plan.operands.map(({ value }, index) => named(value, held[index])))
    : direct;
  const values = plan.operands.map(({ value }) => value.expr);

  if (!guarded) {
    const stores = results.map((result) => statement(stored(result, store, ctx)));
    if (!once) return { statements: stores };
    const constants = held.map((name, index) => constant(name, values[index]));
    return { statements: [{ kind: "block", body: [...constants, ...stores] }] };
  }
  const tries = results.map((result) => stored(result, tryStore, ctx));
  const fit =
    tries.length === 1 || plan.chained ? joined("&&", tries) : callRuntime("allFit", ...tries);
  const test = once ? callRuntime("withValues", array(values), arrow(fit, held)) : fit;
  return { statements: [], failed: not(test) };
}

function stored({ receiver, value }: Result, how: typeof store, ctx: Context): Expr {
  const item = ctx.model.item(receiver.item);
  return how(receiver.item, receiver.rounded ? rounded(value, item) : value, ctx);
}

function named({ type, bound }: Numeric, name: string): Numeric {
  return { expr: identifier(name), type, bound };
}

function isCostlyToRepeat({ sources, chained }: Calculation, results: Result[]): boolean {
  if (chained || results.length < 2) return false;
  return (
    sources.length > 2 || sources.some(({ kind }) => kind === "arithmetic" || kind === "function")
  );
}

function calculation(node: Ast.ArithmeticStatement, ctx: Context): Calculation {
  const value = (operand: Ast.Expression): Numeric => numeric(operand, ctx);
  const sum = (operands: Ast.Expression[]): Numeric =>
    operands.map(value).reduce((total, next) => combine(total, "+", next));
  const { receivers } = node;

  /** Each receiver gets the value, or is itself combined with it. */
  const each = (
    name: string,
    operand: Numeric,
    sources: Ast.Expression[],
    operator?: Ast.ArithmeticOperator,
  ): Calculation => ({
    operands: [{ name, value: operand }],
    sources,
    results: ([held]) =>
      receivers.map((receiver) => ({
        receiver,
        value: operator ? combine(value(receiver.item), operator, held) : held,
      })),
  });
  const giving = (
    name: string,
    left: Ast.Expression,
    operator: "*" | "/",
    right: Ast.Expression,
  ): Calculation => ({
    operands: [
      { name, value: value(left) },
      { name: operator === "*" ? "factor" : "divisor", value: value(right) },
    ],
    sources: [left, right],
    results: ([a, b]) =>
      receivers.map((receiver) => ({ receiver, value: combine(a, operator, b) })),
  });

  switch (node.kind) {
    case "compute":
      return each("result", value(node.value), [node.value]);
    case "add":
      if (node.corresponding) return corresponding(node, "+", ctx);
      return each("sum", sum(node.operands), node.operands, node.giving ? undefined : "+");
    case "subtract": {
      if (node.corresponding) return corresponding(node, "-", ctx);
      if (!node.from) return each("amount", sum(node.operands), node.operands, "-");
      const sources = [node.from, ...node.operands];
      return each(
        "difference",
        sources.map(value).reduce((a, b) => combine(a, "-", b)),
        sources,
      );
    }
    case "multiply":
      if (node.by) return giving("amount", node.operand, "*", node.by);
      return each("factor", value(node.operand), [node.operand], "*");
    case "divide": {
      if (!node.dividend) return each("divisor", value(node.divisor), [node.divisor], "/");
      const plan = giving("dividend", node.dividend, "/", node.divisor);
      return node.remainder ? withRemainder(plan, receivers[0], node.remainder, ctx) : plan;
    }
  }
}

/** The remainder goes with the quotient as truncated, even where it is stored rounded. */
function withRemainder(
  division: Calculation,
  quotient: Ast.Receiver,
  receiver: Ast.Receiver,
  ctx: Context,
): Calculation {
  const item = ctx.model.item(quotient.item);
  const remainder = (dividend: Numeric, divisor: Numeric): Numeric => {
    if (item.picture?.scale !== 0) {
      const whole = truncated(combine(dividend, "/", divisor), item, dividend.bound);
      return combine(dividend, "-", combine(whole, "*", divisor));
    }
    if (dividend.type === "integer" && divisor.type === "integer") {
      return integerOf(binary(dividend.expr, "%", divisor.expr), divisor.bound);
    }
    return decimalOf(method(asDecimal(dividend), "mod", asArgument(divisor)));
  };
  return {
    ...division,
    chained: true,
    results: ([dividend, divisor]) => [
      ...division.results([dividend, divisor]),
      { receiver, value: remainder(dividend, divisor) },
    ],
  };
}

function corresponding(
  node: Ast.Add | Ast.Subtract,
  operator: "+" | "-",
  ctx: Context,
): Calculation {
  const [from] = node.operands;
  const results = node.receivers.flatMap(({ item: to, rounded }) => {
    if (from.kind !== "reference") return [];
    const pairs = correspondingPairs(ctx.model, { from, to }, "arithmetic");
    if (pairs.length === 0) ctx.report(messages.nothingCorresponds(node.at, from.name, to.name));
    return pairs.map((pair) => ({
      receiver: { item: pair.to, rounded },
      value: combine(numeric(pair.to, ctx), operator, numeric(pair.from, ctx)),
    }));
  });
  return { operands: [], sources: [], results: () => results };
}
