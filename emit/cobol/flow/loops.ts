import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { cannotKeep } from "../messages.js";
import { type Builder, builder } from "../tree/build.js";
import { contains, copy } from "../tree/shape.js";
import type { Work } from "../work.js";
import { leavesOf, skipTo } from "./skips.js";

export type Loop = Ast.Perform | Ast.InlinePerform;

export function isLoop(statement: Ast.Statement): statement is Loop {
  return (
    (statement.kind === "perform" || statement.kind === "inline-perform") &&
    statement.repetition !== undefined
  );
}

/**
 * Spells a loop out as endless loops with their tests and steps as statements, so that other
 * rewrites can put statements before a test. `tidyLoops` folds back what it can.
 */
export function spelledOut(loop: Loop, work: Work): Ast.Statement[] {
  const b = builder(loop);
  const { repetition } = loop;
  const body: Ast.Statement[] =
    loop.kind === "perform"
      ? [{ kind: "perform", range: loop.range, at: loop.at }]
      : skipTo("cycle", loop.body, work);
  const exit = (test: Ast.Condition): Ast.Statement => b.if(test, [b.leave("loop")]);
  switch (repetition?.kind) {
    case undefined:
      return [endless([...body, b.leave("loop")], b)];
    case "forever":
      return [endless(body, b)];
    case "until": {
      const test = exit(repetition.condition);
      return [endless(repetition.testAfter ? [...body, test] : [test, ...body], b)];
    }
    case "times": {
      const left = work.local("TIMES-LEFT", { picture: "S9(18)" });
      const start = isPlain(repetition.count)
        ? b.move(repetition.count, left)
        : b.compute(left, repetition.count);
      return [start, endless([exit(b.is(left, "<", 1)), b.subtract(1, left), ...body], b)];
    }
    case "varying":
      if (repetition.levels.length > 1 && leavesOf("loop", body).length > 0) {
        throw new Refusal(cannotKeep(loop.at, "an exit from a PERFORM with AFTER"));
      }
      return repetition.testAfter
        ? testedAfter(repetition.levels, body, work, b)
        : testedBefore(repetition.levels, body, work, b);
  }
}

function endless(body: Ast.Statement[], b: Builder): Ast.Statement {
  return b.loop({ kind: "forever" }, body);
}

export function isPlain(operand: Ast.Expression): boolean {
  return operand.kind === "number" || operand.kind === "reference" || operand.kind === "figurative";
}

function start({ item, from }: Ast.Varying, work: Work, b: Builder): Ast.Statement {
  if ([item, from].some((operand) => work.itemOf(operand)?.category === "index"))
    return b.set(item, from);
  return isPlain(from) ? b.move(from, item) : b.compute(item, from);
}

function step({ item, by }: Ast.Varying, work: Work, b: Builder): Ast.Statement {
  const down =
    by.kind === "number" && by.value.startsWith("-") ? b.number(by.value.slice(1)) : undefined;
  if (work.itemOf(item)?.category === "index")
    return down ? b.set(item, down, "down") : b.set(item, by, "up");
  if (down) return b.subtract(down, item);
  return isPlain(by) ? b.add(by, item) : b.compute(item, b.formula(item, "+", by));
}

function testedBefore(
  levels: Ast.Varying[],
  body: Ast.Statement[],
  work: Work,
  b: Builder,
): Ast.Statement[] {
  const resetFirst = work.ast.traits.varyingOrder === "reset-first";
  const nest = ([level, ...inner]: Ast.Varying[]): Ast.Statement => {
    const reset = inner.slice(0, 1).map((next) => start(next, work, b));
    const stepped = resetFirst
      ? [...reset, step(level, work, b)]
      : [step(level, work, b), ...reset];
    return endless(
      [
        b.if(level.until, [b.leave("loop")]),
        ...(inner.length > 0 ? [nest(inner)] : body),
        ...stepped,
      ],
      b,
    );
  };
  return [...levels.map((level) => start(level, work, b)), nest(levels)];
}

function testedAfter(
  [level, ...inner]: Ast.Varying[],
  body: Ast.Statement[],
  work: Work,
  b: Builder,
): Ast.Statement[] {
  const pass = inner.length > 0 ? testedAfter(inner, body, work, b) : body;
  return [
    start(level, work, b),
    endless([...pass, b.if(level.until, [b.leave("loop")]), step(level, work, b)], b),
  ];
}

/**
 * COBOL-74 resets an inner item before it steps the outer one, and COBOL-85 after. That shows only
 * where one's FROM or BY names the other. Under `--std 74` it is spelled out whatever the source's
 * order, so that a compiler of either edition gives the same result.
 */
export function keepVaryingOrder(work: Work): void {
  const differs =
    work.ast.traits.varyingOrder !== work.batch.target.varyingOrder || work.std === "74";
  work.rewrite((statement) => {
    if (!isLoop(statement) || statement.repetition?.kind !== "varying") return undefined;
    const { levels } = statement.repetition;
    if (levels.length === 1) return undefined;
    const mentions = (operands: object, { item }: Ast.Varying): boolean =>
      contains(
        operands,
        (node) =>
          node.kind === "reference" && work.itemOf(node)?.record === work.itemOf(item)?.record,
      );
    const shows = (): boolean =>
      levels.some((inner, place) => {
        const outer = levels[place - 1];
        return (
          place > 0 &&
          (mentions([inner.from, inner.item], outer) || mentions([outer.by, outer.item], inner))
        );
      });
    const most = statement.kind === "inline-perform" ? 1 : work.std === "74" ? 3 : 7;
    return levels.length > most || (differs && shows()) ? spelledOut(statement, work) : undefined;
  });
}

/** An endless loop whose only exit is a first or last test becomes PERFORM UNTIL. */
export function tidyLoops(work: Work): void {
  work.rewrite((statement, b) => {
    if (statement.kind !== "inline-perform" || statement.repetition?.kind !== "forever")
      return undefined;
    const body = statement.body.flatMap((inner) =>
      inner.kind === "sentence" && leavesOf("sentence", inner.statements).length === 0
        ? inner.statements
        : [inner],
    );
    const first = exitTest(body[0]);
    if (first) return [folded({ kind: "until", condition: first }, body.slice(1), b)];
    const last = exitTest(body.at(-1));
    if (!last || leavesOf("cycle", body).length > 0 || work.std === "74") return undefined;
    return [folded({ kind: "until", condition: last, testAfter: true }, body.slice(0, -1), b)];
  });
}

function exitTest(statement: Ast.Statement | undefined): Ast.Condition | undefined {
  if (statement?.kind !== "if" || statement.whenFalse?.length || statement.comments)
    return undefined;
  const [only, more] = statement.whenTrue;
  const exits = !more && only?.kind === "leave" && only.what === "loop" && !only.comments;
  return exits ? statement.condition : undefined;
}

function folded(repetition: Ast.Repetition, body: Ast.Statement[], b: Builder): Ast.Statement {
  const [only, more] = body;
  return !more && only?.kind === "perform" && !only.repetition
    ? { ...copy(only), repetition }
    : b.loop(repetition, body);
}
