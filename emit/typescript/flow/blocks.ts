import type { Stmt } from "../tree.js";
import { branch, choice, isGuard } from "./branches.js";
import {
  annotated,
  completes,
  contains,
  isJump,
  jumpsTo,
  lastIndexOfCode,
  remarks,
  replaceJumps,
  weightOf,
  withBodies,
} from "./jumps.js";

/** How many levels of nesting are a fair price for one label. */
const DEEPEST = 3;

/** `label: { body }`, with the label gone where `else` or a loop's own `break` can do its work. */
export function block(label: string, body: Stmt[]): Stmt[] {
  const absorbed = absorb(body, label, 0);
  if (absorbed) return absorbed;
  const trimmed = dropLast(body, (stmt) => stmt.kind === "break" && stmt.label === label);
  const first = trimmed.findIndex((stmt) => jumpsTo([stmt], "break", label));
  if (first < 0) return trimmed;
  return [...trimmed.slice(0, first), { kind: "block", label, body: trimmed.slice(first) }];
}

/** Ends a method. `if (c) { long; return; } short` reads better with `else`. */
export function withoutLastReturns(body: Stmt[]): Stmt[] {
  const isReturn = (stmt: Stmt): boolean => stmt.kind === "return" && !stmt.value;
  const trimmed = dropLast(body, isReturn);
  const index = trimmed.findLastIndex((stmt) => contains([stmt], isReturn));
  const last = trimmed[index];
  if (!last || !isGuard(last) || !last.whenTrue.some(isReturn)) return trimmed;
  const [taken, rest] = [dropLast(last.whenTrue, isReturn), trimmed.slice(index + 1)];
  if (weightOf(taken) < weightOf(rest) || !completes(rest)) return trimmed;
  return [...trimmed.slice(0, index), ...annotated(choice(last.test, taken, rest), last)];
}

/** Takes out each jump that is the last thing to run in a list. */
export function dropLast(body: Stmt[], redundant: (stmt: Stmt) => boolean): Stmt[] {
  const index = lastIndexOfCode(body);
  if (index < 0) return body;
  const last = body[index];
  const drop = (inner: Stmt[]): Stmt[] => dropLast(inner, redundant);
  const replaced = (stmts: Stmt[]): Stmt[] => [
    ...body.slice(0, index),
    ...stmts,
    ...body.slice(index + 1),
  ];
  if (redundant(last)) return drop(replaced(remarks(last.comments)));
  if (last.kind === "if") {
    return replaced(
      annotated(branch(last.test, drop(last.whenTrue), drop(last.whenFalse ?? [])), last),
    );
  }
  if (last.kind === "switch" || last.kind === "block") return replaced([withBodies(last, drop)]);
  return body;
}

/** The list without any `break label`, if it can be said so. */
function absorb(body: Stmt[], label: string, depth: number): Stmt[] | undefined {
  const index = body.findIndex((stmt) => jumpsTo([stmt], "break", label));
  if (index < 0) return body;
  const stmt = body[index];
  const after = body.slice(index + 1);
  const code = lastIndexOfCode(after);
  // A jump that ends the list is no code to speak of.
  const rest = code >= 0 && isBreak(after[code], label) ? withoutIndex(after, code) : after;
  const done =
    lastIndexOfCode(rest) < 0
      ? absorbLast(stmt, label, depth)?.concat(rest)
      : absorbRest(stmt, rest, label, depth);
  return done && [...body.slice(0, index), ...done];
}

function isBreak(stmt: Stmt, label: string): boolean {
  return stmt.kind === "break" && stmt.label === label;
}

function withoutIndex(body: Stmt[], index: number): Stmt[] {
  return body.toSpliced(index, 1, ...remarks(body[index].comments));
}

function absorbLast(stmt: Stmt, label: string, depth: number): Stmt[] | undefined {
  if (isJump(stmt)) return remarks(stmt.comments);
  if (stmt.kind === "if") {
    const whenTrue = absorb(stmt.whenTrue, label, depth);
    const whenFalse = whenTrue && absorb(stmt.whenFalse ?? [], label, depth);
    return whenFalse && annotated(branch(stmt.test, whenTrue, whenFalse), stmt);
  }
  if (!("label" in stmt)) return undefined;
  const tidied =
    stmt.kind === "switch" || stmt.kind === "block"
      ? withBodies(
          stmt,
          (inner) => absorb(inner, label, depth) ?? dropLast(inner, (last) => isBreak(last, label)),
        )
      : stmt;
  return replaceJumps([tidied], (jump) =>
    isBreak(jump, label) ? [{ kind: "break", label: stmt.label }] : undefined,
  );
}

/** Moves the rest of the list into the one arm that can come to it. */
function absorbRest(stmt: Stmt, rest: Stmt[], label: string, depth: number): Stmt[] | undefined {
  if (stmt.kind === "switch") {
    const total = stmt.cases.some(({ tests }) => tests.length === 0);
    const cases = total ? stmt.cases : [...stmt.cases, { tests: [], body: [] }];
    const open = cases.filter(({ body }) => completes(body));
    if (open.length !== 1 || jumpsTo([stmt], "break", stmt.label)) return undefined;
    const filled = cases.map((arm) =>
      arm === open[0] ? { ...arm, body: [...arm.body, ...rest] } : arm,
    );
    return absorbLast({ ...stmt, cases: filled }, label, depth + 1);
  }
  if (stmt.kind !== "if") return undefined;
  const { whenTrue, whenFalse = [] } = stmt;
  const leaves = !completes(whenTrue);
  if (!leaves && completes(whenFalse)) return undefined;
  const chained =
    leaves && whenFalse.length === 0 && rest[0].kind === "if" && jumpsTo([rest[0]], "break", label);
  const deeper = depth + (chained ? 1 / 32 : 1);
  if (deeper > DEEPEST) return undefined;
  const taken = absorb(leaves ? whenTrue : [...whenTrue, ...rest], label, deeper);
  const other = taken && absorb(leaves ? [...whenFalse, ...rest] : whenFalse, label, deeper);
  return other && annotated(choice(stmt.test, taken, other), stmt);
}
