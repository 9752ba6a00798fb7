import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { binary, callRuntime, joined, literal, method, not } from "../build.js";
import { condition } from "../conditions.js";
import type { Context } from "../context.js";
import { asArgument, asDecimal, integer, isNumeric, numeric } from "../numbers.js";
import { field } from "../operands.js";
import { collated } from "../relations.js";
import type { Expr, Stmt } from "../tree.js";
import { branch } from "./branches.js";
import { type Arm, chain } from "./evaluate.js";
import { completes, freshLabel, remarks } from "./jumps.js";
import { asLookUp, type KeyTest, keyTestsOf, ofSubscript } from "./look-up.js";
import { notKeyTest, notSearchable, skippedKey } from "./messages.js";
import { stepBy } from "./varying.js";
import type { Site } from "./site.js";

export function search(statement: Ast.Search, site: Site): Stmt[] {
  const { context } = site;
  const { at, varying, branches } = statement;
  const table = context.model.item(statement.table);
  const { occurs } = table.entry;
  if (!occurs || table.indexes.length === 0) {
    throw new Refusal(notSearchable(statement.table.at, statement.table.name));
  }
  const ownIndex = varying && table.indexes.includes(context.model.item(varying));
  const index = ownIndex ? varying : context.model.refer(table.indexes[0], at);
  const count = occurs.dependingOn ? integer(occurs.dependingOn, context) : literal(occurs.max);
  const atEnd = site.lower(statement.atEnd, site);
  const arms = branches.map(({ at, comments, condition: test, body }): Arm => ({
    at,
    comments,
    test: condition(test, context),
    body: site.lower(body, site),
  }));

  const [{ test, body, comments }] = arms;
  const found = [...remarks(comments), ...body];
  const range = [field(index, context), count];
  if (statement.all) {
    if (branches.length > 1) throw new Refusal(notKeyTest(branches[1].at, statement.table.name));
    const order = orderOf(branches[0].condition, table, context);
    const lookUp = !occurs.keys?.[0].descending && asLookUp(branches[0].condition, index, context);
    const searching = lookUp
      ? callRuntime("searchAll", ...range, lookUp.key, lookUp.value)
      : callRuntime("searchAllBy", ...range, ofSubscript(order, index, context));
    return branch(searching, found, atEnd);
  }

  const isSimple = arms.length === 1 && (!varying || ownIndex);
  const lookUp = isSimple && asLookUp(branches[0].condition, index, context);
  if (lookUp) {
    const { key, operator, value } = lookUp;
    return branch(callRuntime("search", ...range, key, literal(operator), value), found, atEnd);
  }

  const one: Ast.Expression = { kind: "number", at, value: "1" };
  const stepped = varying && !ownIndex ? [index, varying] : [index];
  const step = stepped.flatMap((item) => stepBy(item, one, context));
  const within = binary(integer(index, context), "<=", count);
  const label = freshLabel("search");
  if (arms.length === 1) {
    const scan: Stmt = { kind: "while", label, test: binary(within, "&&", not(test)), body: step };
    return [scan, ...branch(within, found, atEnd)];
  }
  const leaving = (code: Stmt[]): Stmt[] =>
    completes(code) ? [...code, { kind: "break", label }] : code;
  const tests = [{ test: not(within), body: atEnd }, ...arms].map((arm) => ({
    ...arm,
    body: leaving(arm.body),
  }));
  return [{ kind: "while", label, test: literal(true), body: chain(tests, step) }];
}

/** Negative if the element at the index comes before the one that is sought, and zero if it is it. */
function orderOf(test: Ast.Condition, table: DataItem, context: Context): Expr {
  const keys = (table.entry.occurs?.keys ?? []).map(({ item, descending }) => ({
    item: keyItem(item, table),
    name: item.name,
    descending,
  }));
  const isKey = (item: DataItem): boolean => keys.some((key) => key.item === item);
  const tests = new Map<DataItem | undefined, KeyTest>();
  for (const part of conjunctsOf(test)) {
    const keyTest = keyTestsOf(part, context).find(
      ({ key, operator }) => operator === "=" && isKey(context.model.item(key)),
    );
    if (!keyTest) throw new Refusal(notKeyTest(part.at, table.name ?? "FILLER"));
    const item = context.model.item(keyTest.key);
    if (tests.has(item)) throw new Refusal(notKeyTest(part.at, table.name ?? "FILLER"));
    tests.set(item, keyTest);
  }
  const comparisons = keys.slice(0, tests.size).map(({ item, name, descending }) => {
    const keyTest = tests.get(item);
    if (!keyTest) throw new Refusal(skippedKey(test.at, name));
    const { key, value } = keyTest;
    return descending ? difference(value, key, context) : difference(key, value, context);
  });
  return joined("||", comparisons);
}

/** A number with the sign of `left` less `right`. */
function difference(left: Ast.Expression, right: Ast.Expression, context: Context): Expr {
  if (!isNumeric(left, context) || !isNumeric(right, context))
    return collated(left, right, context);
  const [first, second] = [numeric(left, context), numeric(right, context)];
  return first.type === "integer" && second.type === "integer"
    ? binary(first.expr, "-", second.expr)
    : method(asDecimal(first), "compare", asArgument(second));
}

/** A key is the table's element or lies in it, so its name need be unique only there. */
function keyItem({ name, qualifiers = [] }: Ast.Reference, table: DataItem): DataItem | undefined {
  const items = [table];
  for (const item of items) items.push(...item.children);
  return items.find((item) => {
    const missing = [...qualifiers];
    for (let group = item.parent; group; group = group.parent) {
      if (group.name === missing[0]) missing.shift();
    }
    return item.name === name && missing.every((qualifier) => qualifier === item.record.file?.name);
  });
}

function conjunctsOf(test: Ast.Condition): Ast.Condition[] {
  const joins = test.kind === "logical" && test.operator === "and";
  return joins ? test.operands.flatMap(conjunctsOf) : [test];
}
