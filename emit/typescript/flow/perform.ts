import type * as Ast from "../../../core/ast/index.js";
import { assignment, binary, identifier, literal, not } from "../build.js";
import { condition } from "../conditions.js";
import type { Context } from "../context.js";
import { integer } from "../numbers.js";
import { action } from "../statements/index.js";
import type { Expr, Stmt } from "../tree.js";
import { block, dropLast } from "./blocks.js";
import { branch } from "./branches.js";
import { completes, freshLabel, jumpsTo, replaceJumps } from "./jumps.js";
import type { Site } from "./site.js";

const counterNames = ["times", "innerTimes", "innermostTimes"];

export function perform({ range, repetition }: Ast.Perform, site: Site): Stmt[] {
  const span = site.context.model.range(range);
  const resets = site.plan.alters.resets(site.paragraph, span.first);
  const call = site.perform(span);
  return [...resets, ...(repetition ? repeat(repetition, call, freshLabel("repeat"), site) : call)];
}

export function inlinePerform({ repetition, body }: Ast.InlinePerform, site: Site): Stmt[] {
  const loop = freshLabel("loop");
  const cycle = freshLabel("pass");
  const exits = { ...site.exits, loop, cycle, "all-loops": site.exits["all-loops"] ?? loop };
  const counters = site.counters + (repetition?.kind === "times" ? 1 : 0);
  const pass = site.lower(body, { ...site, exits, counters });
  return block(loop, repetition ? repeat(repetition, pass, cycle, site) : block(cycle, pass));
}

/** A `break cycle` in the pass ends that pass. */
function repeat(repetition: Ast.Repetition, pass: Stmt[], cycle: string, site: Site): Stmt[] {
  const { context } = site;
  const label = freshLabel("loop");
  const ends = (stmt: Stmt): boolean => stmt.kind === "break" && stmt.label === cycle;
  const body = replaceJumps(dropLast(pass, ends), (jump) =>
    ends(jump) ? [{ kind: "continue", label }] : undefined,
  );
  const once = !completes(pass) && !jumpsTo(pass, "break", cycle);
  switch (repetition.kind) {
    case "forever":
      return [{ kind: "while", label, test: literal(true), body }];
    case "times":
      return [counted(integer(repetition.count, context), label, body, site)];
    case "until": {
      const test = not(condition(repetition.condition, context));
      if (!repetition.testAfter) return [{ kind: "while", label, test, body }];
      return once ? pass : [{ kind: "do-while", label, test, body }];
    }
    case "varying": {
      const levels = repetition.levels.map((level) => levelOf(level, context));
      if (repetition.testAfter) return testedAfter(levels, block(cycle, pass));
      return testedBefore(levels, { label, body, stepless: block(cycle, pass) }, context);
    }
  }
}

function counted(count: Expr, label: string, body: Stmt[], site: Site): Stmt {
  const name = site.context.names.local(counterNames[site.counters % counterNames.length]);
  const counter = identifier(name);
  return {
    kind: "for",
    label,
    start: { kind: "declaration", keyword: "let", name, value: count },
    test: binary(counter, ">", literal(0)),
    step: [assignment(counter, literal(1), "-=")],
    body,
  };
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

export function setTo(item: Ast.Reference, value: Ast.Expression, context: Context): Stmt[] {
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
