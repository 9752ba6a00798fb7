import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { array, callRuntime, literal, object, statement } from "../build.js";
import { constantText, isConstant, isRepeated } from "../constants.js";
import type { Context } from "../context.js";
import { combine, integerOf, numeric } from "../numbers.js";
import { described, fixedLength, handle } from "../operands.js";
import { store } from "../statements/store.js";
import type { Expr, Stmt } from "../tree.js";
import * as messages from "./messages.js";
import { characters, counter, mentions } from "./operands.js";

type Properties = Record<string, Expr | undefined>;

/**
 *     INSPECT LINE TALLYING N FOR ALL "," REPLACING LEADING "0" BY SPACE
 *     ws.n += countIn(ws.line, ",");
 *     replaceIn(ws.$.line, { leading: "0", by: " " });
 */
export function inspect(node: Ast.Inspect, ctx: Context): Stmt[] {
  const { subject, tallying = [], replacing = [], converting } = node;
  const replacements = replacing.map((rule) => replacement(rule, ctx));
  const counters = tallying.map((rule) => ctx.model.item(rule.counter));
  const work: Expr[] = [];
  if (replacing.length > 0 && mentions([subject, replacing], counters, ctx).length > 0) {
    const tallies = array(tallying.map((rule) => tally(rule, ctx)));
    work.push(callRuntime("tallyAndReplace", changed(subject, ctx), tallies, array(replacements)));
  } else {
    if (tallying.length > 0) work.push(count(subject, tallying, ctx));
    if (replacing.length > 0) {
      work.push(callRuntime("replaceIn", changed(subject, ctx), ...replacements));
    }
  }
  if (converting) work.push(translation(changed(subject, ctx), converting, ctx));
  return work.map(statement);
}

function changed(subject: Ast.Expression, ctx: Context): Expr {
  if (subject.kind === "reference") return handle(subject, ctx);
  throw new Refusal(messages.notChangeable(subject.at, described(subject)));
}

function count(subject: Ast.Expression, rules: Ast.Tally[], ctx: Context): Expr {
  const text = characters(subject, ctx, true);
  const tallies = rules.map((rule) => tally(rule, ctx));
  if (rules.length > 1) return callRuntime("tally", text, ...tallies);
  const [rule] = rules;
  const wanted = search(rule, ctx);
  const plain = !rule.before && !rule.after && wanted.all;
  const found = integerOf(callRuntime("countIn", text, plain || object(wanted)), 2 ** 32);
  return store(rule.counter, combine(numeric(rule.counter, ctx), "+", found), ctx);
}

function tally(rule: Ast.Tally, ctx: Context): Expr {
  return object({ ...search(rule, ctx), addTo: counter(rule.counter, ctx) });
}

function replacement(rule: Ast.Replacement, ctx: Context): Expr {
  const length = rule.pattern ? fixedLength(rule.pattern, ctx) : 1;
  return object({ ...search(rule, ctx), by: substitute(rule.by, length, ctx) });
}

function translation(subject: Expr, conversion: Ast.Conversion, ctx: Context): Expr {
  const { from, to, before, after } = conversion;
  const alphabets = [characters(from, ctx, true), substitute(to, fixedLength(from, ctx), ctx)];
  const limits = before || after ? [object(bounds(conversion, ctx))] : [];
  return callRuntime("translate", subject, ...alphabets, ...limits);
}

function search(rule: Ast.Tally | Ast.Replacement, ctx: Context): Properties {
  const pattern = rule.pattern ? characters(rule.pattern, ctx, true) : literal(true);
  return { [rule.mode]: pattern, ...bounds(rule, ctx) };
}

function bounds({ after, before }: Ast.InspectBounds, ctx: Context): Properties {
  return {
    after: after && characters(after, ctx, true),
    before: before && characters(before, ctx, true),
  };
}

/** What replaces `length` characters. The runtime repeats a single one. */
function substitute(by: Ast.Expression, length: number | undefined, ctx: Context): Expr {
  const own = fixedLength(by, ctx);
  if (own !== undefined && own > 1 && isConstant(by, ctx) && isRepeated(by)) {
    if (length === undefined) throw new Refusal(messages.repeatedReplacement(by.at));
    return literal("".padEnd(length, constantText(by, ctx)));
  }
  if (own !== undefined && own !== 1 && length !== undefined && own !== length) {
    throw new Refusal(messages.replacementSize(by.at, length, own));
  }
  return characters(by, ctx, true);
}
