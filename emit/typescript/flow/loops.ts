import { literal, not } from "../build.js";
import type { Stmt } from "../tree.js";
import { dropLast } from "./blocks.js";
import { branch, type IfStmt, isGuard } from "./branches.js";
import { annotated, completes, isBlank, jumpsTo, lastIndexOfCode, weightOf } from "./jumps.js";

/**
 * The loop that GO TOs make. Its body never completes: it goes round by `continue label`.
 * `after` is the label of what follows the loop, which the loop's test should lead to.
 */
export function loop(label: string, cycle: Stmt[], after: string | undefined): Stmt[] {
  const isContinue = (stmt: Stmt): boolean => stmt.kind === "continue" && stmt.label === label;
  const body = dropLast(exitsFirst(cycle, label), isContinue);
  const isExit = (stmt: Stmt | undefined, others: Stmt[]): stmt is IfStmt =>
    stmt !== undefined &&
    isGuard(stmt) &&
    !completes(stmt.whenTrue) &&
    !jumpsTo(stmt.whenTrue, "continue", label) &&
    (!after || !jumpsTo(others, "break", after) || isOnlyBreak(stmt.whenTrue, after));

  const top = body.findIndex(({ kind }) => kind !== "empty");
  const first = body[top];
  const below = body.slice(top + 1);
  if (isExit(first, below)) {
    const tested: Stmt = { kind: "while", label, test: not(first.test), body: below };
    return [...body.slice(0, top), ...annotated([tested], first), ...first.whenTrue];
  }
  const bottom = lastIndexOfCode(body);
  const last = body[bottom];
  const above = body.filter((stmt) => stmt !== last);
  if (isExit(last, above) && !jumpsTo(above, "continue", label)) {
    const tested: Stmt = { kind: "do-while", label, test: not(last.test), body: above };
    if (last.comments) above.push({ kind: "empty", comments: last.comments });
    return [{ ...tested, at: last.at }, ...last.whenTrue];
  }
  return [{ kind: "while", label, test: literal(true), body }];
}

function isOnlyBreak(body: Stmt[], label: string): boolean {
  return weightOf(body) === 0 && jumpsTo(body, "break", label);
}

/** `if (c) { more; continue; } exit;` becomes `if (!c) exit; more; continue;`. */
function exitsFirst(body: Stmt[], label: string): Stmt[] {
  const index = body.findLastIndex((stmt) => jumpsTo([stmt], "continue", label));
  const repeat = body[index];
  const exit = body.slice(index + 1);
  if (!repeat || !isGuard(repeat) || completes(repeat.whenTrue) || isBlank(exit)) return body;
  return [
    ...body.slice(0, index),
    ...annotated(branch(not(repeat.test), exit), repeat),
    ...exitsFirst(repeat.whenTrue, label),
  ];
}
