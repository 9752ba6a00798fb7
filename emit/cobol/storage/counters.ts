import type { DataItem } from "../../../core/analysis/model.js";
import { descendants } from "../../../core/analysis/records.js";
import type * as Ast from "../../../core/ast/index.js";
import { isLoop, spelledOut } from "../flow/loops.js";
import { overflowChanges } from "../messages.js";
import { initializeByMoves } from "../rewrites/shorthands.js";
import type { Work } from "../work.js";
import { Estimates, limitOf, ROUNDS } from "./estimates.js";
import { isWide, wrapsNegatives } from "./forms.js";

/**
 * VARYING and INITIALIZE store into binary items too. Where that may wrap round they become the
 * MOVE and ADD whose ranges are kept.
 */
export function spellOutBinaryStores(work: Work): void {
  const estimates = new Estimates(work);
  const overflows = (value: Ast.Expression, item: DataItem): boolean => {
    const { bound, signed } = estimates.measure(value);
    return bound > limitOf(item) || (signed && wrapsNegatives(item));
  };
  const noteTotal = (counter: Ast.Reference | undefined): void => {
    if (counter && isWide(work.itemOf(counter)))
      work.reportOnce(overflowChanges(counter.at, counter.name));
  };

  const mayWrap = (level: Ast.Varying): boolean => {
    const item = work.itemOf(level.item);
    if (!isWide(item)) return false;
    if (overflows(level.from, item)) return true;
    if (isBounded(level, item, estimates, work)) return false;
    const [start, step] = [level.from, level.by].map((operand) => estimates.measure(operand));
    if (
      start.bound + 3 * ROUNDS * step.bound > limitOf(item) ||
      (step.signed && wrapsNegatives(item))
    )
      return true;
    noteTotal(level.item);
    return false;
  };

  work.rewrite((statement, b) => {
    if (isLoop(statement) && statement.repetition?.kind === "varying")
      return statement.repetition.levels.some(mayWrap) ? spelledOut(statement, work) : undefined;
    if (statement.kind === "inspect")
      for (const { counter } of statement.tallying ?? []) noteTotal(counter);
    if (statement.kind === "unstring") noteTotal(statement.tallying);
    if (statement.kind !== "initialize") return undefined;
    const value = statement.replacing?.find(({ category }) => category === "numeric")?.by;
    const items = statement.targets.flatMap((target) => descendants(work.model.item(target)));
    return value && items.some((item) => isWide(item) && overflows(value, item))
      ? initializeByMoves(statement, work, b)
      : undefined;
  });
  work.source.forgetAnalysis();
}

/** Whether the loop's own test stops its item before the end of its range. */
function isBounded(
  { by, until }: Ast.Varying,
  item: DataItem,
  estimates: Estimates,
  work: Work,
): boolean {
  if (by.kind !== "number") return false;
  const step = Number(by.value);
  const tests = until.kind === "logical" && until.operator === "or" ? until.operands : [until];
  return tests.some((test) => {
    if (test.kind !== "relation" || work.itemOf(test.left) !== item) return false;
    const { operator, right } = test;
    const meets = operator === "=" && Math.abs(step) === 1;
    if (step > 0) {
      const stops = meets || operator.startsWith(">");
      return stops && estimates.measure(right).bound + step <= limitOf(item);
    }
    const floor = right.kind === "number" ? Number(right.value) : 0;
    return meets || (operator.startsWith("<") && (!wrapsNegatives(item) || floor + step >= 0));
  });
}
