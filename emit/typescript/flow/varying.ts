import { mayAffect } from "../../../core/analysis/aliasing.js";
import type * as Ast from "../../../core/ast/index.js";
import { literal, not } from "../build.js";
import { condition } from "../conditions.js";
import type { Context } from "../context.js";
import { action } from "../statements/index.js";
import type { Expr, Stmt } from "../tree.js";
import { branch } from "./branches.js";
import { completes, freshLabel } from "./jumps.js";

export function varying(
  repetition: Extract<Ast.Repetition, { kind: "varying" }>,
  pass: Pass,
  context: Context,
): Stmt[] {
  const levels = repetition.levels.map((level) => levelOf(level, context));
  if (repetition.testAfter) return testedAfter(levels, pass.stepless);
  return nestsPlainly(repetition.levels, context)
    ? nested(levels, pass)
    : testedBefore(levels, pass, context);
}

/** Whether it makes no difference just when an inner item is set to its FROM value. */
function nestsPlainly(levels: Ast.Varying[], { model }: Context): boolean {
  const items = levels.map(({ item }) => model.item(item));
  const stepsFirst = model.traits.varyingOrder === "step-first";
  return levels.every(
    (level, depth) =>
      !mayAffect(model, items.slice(depth + 1), level) &&
      (depth === 0 || !mayAffect(model, stepsFirst ? [items[depth]] : items, [level.from])) &&
      (depth === 0 || !level.item.subscripts),
  );
}

/** COBOL leaves each inner item at its FROM value. */
function nested(levels: Level[], innermost: Pass): Stmt[] {
  const { body } = levels.reduceRight((pass, { start, step, done }): Pass => {
    const code = forLoop(start, not(done), step, pass);
    return { label: freshLabel("outer"), body: code, stepless: code };
  }, innermost);
  return [...body, ...levels.slice(1).flatMap(({ start }) => start)];
}

interface Level {
  start: Stmt[];
  step: Stmt[];
  done: Expr;
  /** FROM is a literal, so that setting the item twice is setting it once. */
  fixed: boolean;
}

function levelOf({ item, from, by, until }: Ast.Varying, context: Context): Level {
  return {
    start: setTo(item, from, context),
    step: stepBy(item, by, context),
    done: condition(until, context),
    fixed: from.kind === "number" || from.kind === "figurative",
  };
}

function setTo(item: Ast.Reference, value: Ast.Expression, context: Context): Stmt[] {
  const { at } = item;
  const indexed = isIndex(item, context) || isIndex(value, context);
  const computed = value.kind === "arithmetic" || value.kind === "negation";
  const statement: Ast.Statement = indexed
    ? { kind: "set", at, targets: [item], operation: "to", value }
    : computed
      ? { kind: "compute", at, receivers: [{ item }], value }
      : { kind: "move", at, source: value, targets: [item] };
  return action(statement, context).statements;
}

export function stepBy(item: Ast.Reference, by: Ast.Expression, context: Context): Stmt[] {
  const { at } = item;
  const statement: Ast.Statement = isIndex(item, context)
    ? { kind: "set", at, targets: [item], operation: "up", value: by }
    : { kind: "add", at, operands: [by], receivers: [{ item }] };
  return action(statement, context).statements;
}

function isIndex(operand: Ast.Expression, { model }: Context): boolean {
  const meaning = operand.kind === "reference" ? model.meaning(operand) : undefined;
  return meaning?.kind === "item" && meaning.category === "index";
}

interface Pass {
  label: string;
  /** For a loop that steps by itself, so that `continue` ends a pass. */
  body: Stmt[];
  /** For a loop whose step must follow the pass. */
  stepless: Stmt[];
}

/** All items are set first. An inner item is set again whenever the loop around it steps. */
function testedBefore(levels: Level[], innermost: Pass, { model }: Context): Stmt[] {
  let pass = innermost;
  for (let depth = levels.length - 1; ; depth--) {
    const { step, done } = levels[depth];
    const inner = levels.slice(depth + 1);
    const steps =
      model.traits.varyingOrder === "reset-first"
        ? [...(inner.at(0)?.start ?? []), ...step]
        : [
            ...step,
            ...inner.flatMap(({ start, fixed }, index) => (index > 0 && fixed ? [] : start)),
          ];
    const starts = depth === 0 ? levels.flatMap(({ start }) => start) : [];
    const code = forLoop(starts, not(done), steps, pass);
    if (depth === 0) return code;
    pass = { label: freshLabel("outer"), body: code, stepless: code };
  }
}

function forLoop(
  starts: Stmt[],
  test: Expr,
  steps: Stmt[],
  { label, body, stepless }: Pass,
): Stmt[] {
  const step = steps.flatMap((stmt) => (stmt.kind === "expression" ? [stmt.expression] : []));
  if (step.length < steps.length) {
    const stepped = completes(stepless) ? [...stepless, ...steps] : stepless;
    return [...starts, { kind: "while", label, test, body: stepped }];
  }
  const start = starts.length === 1 && starts[0].kind === "expression" ? starts[0] : undefined;
  return [...(start ? [] : starts), { kind: "for", label, start, test, step, body }];
}

function testedAfter(levels: Level[], pass: Stmt[]): Stmt[] {
  return levels.reduceRight((inner, { start, step, done }): Stmt[] => {
    if (!completes(inner)) return [...start, ...inner];
    const label = freshLabel("loop");
    const body = [...inner, ...branch(done, [{ kind: "break", label }]), ...step];
    return [...start, { kind: "while", label, test: literal(true), body }];
  }, pass);
}
