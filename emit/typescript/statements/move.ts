import { mayAffect } from "../../../core/analysis/aliasing.js";
import { correspondingPairs } from "../../../core/analysis/corresponding.js";
import type { DataItem, ProgramModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { callRuntime, constant, identifier, literal, statement } from "../build.js";
import { constantText, isConstant, isRepeated, longestRun, needsMachine } from "../constants.js";
import type { Action, Context } from "../context.js";
import * as messages from "../messages.js";
import { asArgument, isNumeric, numeric } from "../numbers.js";
import { described, handle, hasOwnCharset, isTextItem, place, source, text } from "../operands.js";
import type { Expr, Stmt } from "../tree.js";
import { store, takesNumbers } from "./store.js";

export function move(node: Ast.Move, ctx: Context): Action {
  const { source: from, targets } = node;
  if (node.corresponding && from.kind === "reference") {
    return { statements: targets.flatMap((to) => moveCorresponding(from, to, ctx)) };
  }
  if (!mustHold(node, ctx)) return { statements: targets.flatMap((to) => moveTo(from, to, ctx)) };
  const moved = ctx.names.local("moved");
  const value =
    from.kind === "reference" ? callRuntime("copyOf", handle(from, ctx)) : sent(from, ctx);
  const moves = targets.map((to) =>
    statement(callRuntime("move", identifier(moved), handle(to, ctx))),
  );
  return { statements: [{ kind: "block", body: [constant(moved, value), ...moves] }] };
}

export function moveTo(from: Ast.Expression, to: Ast.Reference, ctx: Context): Stmt[] {
  const moved = assigned(from, to, ctx) ?? callRuntime("move", sent(from, ctx), handle(to, ctx));
  return [statement(moved)];
}

/** The sender is found once, before the first receiver changes its subscripts. */
function mustHold({ source: from, targets }: Ast.Move, { model }: Context): boolean {
  if (targets.length < 2) return false;
  if (from.kind !== "reference") return from.kind === "function";
  const changed = targets.slice(0, -1).map((target) => model.item(target));
  return mayAffect(model, changed, [from.subscripts, from.slice]);
}

function moveCorresponding(from: Ast.Reference, to: Ast.Reference, ctx: Context): Stmt[] {
  const pairs = correspondingPairs(ctx.model, { from, to }, "move");
  if (pairs.length === 0) ctx.report(messages.nothingCorresponds(from.at, from.name, to.name));
  return pairs.flatMap((pair) => moveTo(pair.from, pair.to, ctx));
}

function sent(from: Ast.Expression, ctx: Context): Expr {
  const calculated = from.kind !== "reference" && !isConstant(from, ctx) && isNumeric(from, ctx);
  return calculated ? asArgument(numeric(from, ctx)) : source(from, ctx);
}

/** The move as an assignment, where that does exactly the same. */
function assigned(from: Ast.Expression, to: Ast.Reference, ctx: Context): Expr | undefined {
  const target = ctx.model.item(to);
  if (to.slice) return undefined;
  if (takesNumbers(target)) {
    if (!isNumeric(from, ctx) || keepsBadDigits(from, target, ctx)) return undefined;
    return store(to, numeric(from, ctx), ctx);
  }
  const value = isTextItem(target) && !hasOwnCharset(target) && textFor(from, target, ctx);
  return value ? place(to, ctx).assign(value) : undefined;
}

function textFor(from: Ast.Expression, target: DataItem, ctx: Context): Expr | undefined {
  if (isConstant(from, ctx)) {
    if (needsMachine(from)) return undefined;
    if (from.kind === "figurative" && from.name === "space") return literal("");
    const written = constantText(from, ctx);
    if (!isRepeated(from) || target.length === 1) return text(from, ctx);
    const plain = target.category !== "alphanumeric-edited" && !target.entry.justified;
    const short = plain && target.length <= longestRun;
    return short ? literal("".padEnd(target.length, written)) : undefined;
  }
  if (from.kind !== "reference") return isNumeric(from, ctx) ? undefined : text(from, ctx);
  const sender = ctx.model.item(from);
  if (hasOwnCharset(sender) || (sender.category === "group" && !from.slice)) return undefined;
  if (sender.category === "pointer" || sender.category === "index") {
    throw new Refusal(messages.badMove(from.at, described(from), target.name ?? "FILLER"));
  }
  return text(from, ctx);
}

/** A program may move its input first and test it afterwards; a number could not fail the test. */
function keepsBadDigits(from: Ast.Expression, target: DataItem, { model }: Context): boolean {
  if (from.kind !== "reference" || !testedNumeric(model).has(target)) return false;
  return model.item(from).format.kind === "characters" && target.format.kind === "characters";
}

const tested = new WeakMap<ProgramModel, Set<DataItem>>();

function testedNumeric(model: ProgramModel): Set<DataItem> {
  const known = tested.get(model);
  if (known) return known;
  const items = new Set<DataItem>();
  for (const { subject, test } of model.written("class-test")) {
    const meaning = test === "numeric" && subject.kind === "reference" && model.meaning(subject);
    if (meaning && meaning.kind === "item") items.add(meaning);
  }
  tested.set(model, items);
  return items;
}
