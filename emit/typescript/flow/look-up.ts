// The commonest search compares one key with one value, and the runtime does it in one call.
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { arrow, identifier, replaced } from "../build.js";
import { isConstant, isRepeated, needsMachine } from "../constants.js";
import type { Context } from "../context.js";
import { integer, isNumeric, numeric } from "../numbers.js";
import { field, hasOwnCharset, isTextItem, text } from "../operands.js";
import { mirrored } from "../relations.js";
import { collatingAlphabet } from "../special-names.js";
import { identifierFor } from "../spelling.js";
import type { Expr } from "../tree.js";

export interface KeyTest {
  key: Ast.Reference;
  operator: Ast.RelationalOperator;
  value: Ast.Expression;
}

/** Each way to read a condition as a comparison of an item with a value. */
export function keyTestsOf(test: Ast.Condition, { model }: Context): KeyTest[] {
  if (test.kind === "relation") {
    const { left, operator, right } = test;
    const readings = [
      { key: left, operator, value: right },
      { key: right, operator: mirrored[operator], value: left },
    ];
    return readings.flatMap(({ key, ...rest }) =>
      key.kind === "reference" && model.meaning(key).kind === "item" ? [{ key, ...rest }] : [],
    );
  }
  if (test.kind !== "named-condition") return [];
  const meaning = model.meaning(test.reference);
  if (meaning.kind !== "condition") return [];
  const [{ from, through }, ...others] = meaning.entry.values;
  const key = model.refer(meaning.item, test.at, test.reference.subscripts);
  return through || others.length > 0 ? [] : [{ key, operator: "=", value: from }];
}

export interface LookUp {
  /** A function of the subscript. */
  key: Expr;
  operator: Ast.RelationalOperator;
  value: Expr;
}

export function asLookUp(
  test: Ast.Condition,
  index: Ast.Reference,
  context: Context,
): LookUp | undefined {
  const found = keyTestsOf(test, context).map((each) => lookUp(each, index, context));
  return found.find((each) => each !== undefined);
}

function lookUp(
  { key, operator, value }: KeyTest,
  index: Ast.Reference,
  context: Context,
): LookUp | undefined {
  const { subscripts = [] } = key;
  const last = subscripts.at(-1);
  const steps = last?.kind === "reference" && !last.slice && mentions(last, index, context);
  if (!steps || last.subscripts || key.slice) return undefined;
  if (mentions([value, subscripts.slice(0, -1)], index, context)) return undefined;
  // The call takes the value even where no element is looked at, so taking it must not fail.
  if (value.kind === "reference" && (value.subscripts || value.slice)) return undefined;
  const sought = isNumeric(key, context)
    ? soughtInteger(key, value, context)
    : soughtText(key, value, context);
  return (
    sought && { key: ofSubscript(field(key, context), index, context), operator, value: sought }
  );
}

/** An expression in terms of the index, as a function of a subscript. */
export function ofSubscript(expr: Expr, index: Ast.Reference, context: Context): Expr {
  const subscript = context.names.local(identifierFor(index.name, "index"));
  return arrow(replaced(expr, integer(index, context), identifier(subscript)), [subscript]);
}

function mentions(code: object, index: Ast.Reference, { model }: Context): boolean {
  let found = false;
  walk(code, { reference: (each) => void (found ||= model.meaning(each) === model.item(index)) });
  return found;
}

function soughtInteger(key: Ast.Reference, value: Ast.Expression, ctx: Context): Expr | undefined {
  if (!isNumeric(value, ctx) || ctx.model.item(key).category !== "numeric") return undefined;
  const [own, sought] = [numeric(key, ctx), numeric(value, ctx)];
  const isPlain = value.kind === "reference" || isConstant(value, ctx);
  return isPlain && own.type === "integer" && sought.type === "integer" ? sought.expr : undefined;
}

function soughtText(key: Ast.Reference, value: Ast.Expression, ctx: Context): Expr | undefined {
  const isText = (reference: Ast.Reference): boolean => {
    const item = ctx.model.item(reference);
    return (isTextItem(item) || item.category === "group") && !hasOwnCharset(item);
  };
  if (!isText(key) || collatingAlphabet(ctx)) return undefined;
  if (value.kind === "reference" && ctx.model.meaning(value).kind === "item") {
    return isText(value) ? text(value, ctx) : undefined;
  }
  const isSpaces = value.kind === "figurative" && value.name === "space";
  const isLiteral = value.kind === "text" && !needsMachine(value) && !isRepeated(value);
  return isSpaces || isLiteral ? text(value, ctx) : undefined;
}
