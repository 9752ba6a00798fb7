import { binary, isSame, not, statement } from "../build.js";
import type { Expr, Stmt, SwitchCase } from "../tree.js";
import { annotated, commentsIn, completes, freshLabel, isBlank, isJump, remarks } from "./jumps.js";

export type IfStmt = Extract<Stmt, { kind: "if" }>;

/** An `if` as a person would write it: no empty arm, and no `else` after a jump. */
export function branch(test: Expr, whenTrue: Stmt[], whenFalse: Stmt[] = []): Stmt[] {
  if (test.kind === "literal") {
    const [taken, dropped] = test.value ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
    return [...remarks(commentsIn(dropped)), ...taken];
  }
  if (isBlank(whenTrue)) {
    if (isBlank(whenFalse)) return [...effectsOf(test), ...whenTrue, ...whenFalse];
    return [...whenTrue, ...branch(not(test), whenFalse)];
  }
  if (isBlank(whenFalse) || !completes(whenTrue)) return [guard(test, whenTrue), ...whenFalse];
  if (!completes(whenFalse) && !isChain(whenFalse))
    return [guard(not(test), whenFalse), ...whenTrue];
  return [{ kind: "if", test, whenTrue, whenFalse }];
}

/** The same where the author gave the arms no order, so the positive test can come first. */
export function choice(test: Expr, whenTrue: Stmt[], whenFalse: Stmt[]): Stmt[] {
  const flip = isChain(whenTrue) === isChain(whenFalse) ? isNegative(test) : isChain(whenTrue);
  return flip ? branch(not(test), whenFalse, whenTrue) : branch(test, whenTrue, whenFalse);
}

function guard(test: Expr, whenTrue: Stmt[]): Stmt {
  const [inner] = whenTrue;
  const isSole = whenTrue.length === 1 && isGuard(inner) && !inner.comments;
  // Linters reject `a && a`.
  if (isSole && terms(inner.test) < 4 && !isSame(test, inner.test)) {
    return { kind: "if", test: both(test, inner.test), whenTrue: inner.whenTrue };
  }
  return { kind: "if", test, whenTrue };
}

function both(left: Expr, right: Expr): Expr {
  if (right.kind !== "binary" || right.operator !== "&&") return binary(left, "&&", right);
  return binary(both(left, right.left), "&&", right.right);
}

export function isGuard(stmt: Stmt): stmt is IfStmt {
  return stmt.kind === "if" && stmt.whenFalse === undefined;
}

function isChain(body: Stmt[]): boolean {
  return body.length === 1 && body[0].kind === "if";
}

function isNegative(test: Expr): boolean {
  if (test.kind === "unary") return test.operator === "!";
  if (test.kind !== "binary") return false;
  if (test.operator !== "&&" && test.operator !== "||") return test.operator === "!==";
  return isNegative(test.left) && isNegative(test.right);
}

function terms(test: Expr): number {
  const joins = test.kind === "binary" && (test.operator === "&&" || test.operator === "||");
  return joins ? terms(test.left) + terms(test.right) : 1;
}

/** What must still be done of a test whose outcome is of no use. */
function effectsOf(test: Expr): Stmt[] {
  if (test.kind === "call" || test.kind === "assignment") return [statement(test)];
  if (test.kind === "unary") return effectsOf(test.operand);
  if (test.kind !== "binary") return [];
  if (test.operator === "&&") return branch(test.left, effectsOf(test.right));
  if (test.operator === "||") return branch(not(test.left), effectsOf(test.right));
  return [...effectsOf(test.left), ...effectsOf(test.right)];
}

/** Adds to a list. `if (a) jump; if (b) jump;` becomes `if (a || b) jump;`. */
export function append(body: Stmt[], stmt: Stmt): void {
  const last = body.at(-1);
  const label = last && soleJump(last);
  if (label && label === soleJump(stmt) && !stmt.comments && isGuard(last) && isGuard(stmt)) {
    if (terms(last.test) + terms(stmt.test) <= 4 && !isSame(last.test, stmt.test)) {
      body[body.length - 1] = { ...last, test: binary(last.test, "||", stmt.test) };
      return;
    }
  }
  body.push(stmt);
}

function soleJump(stmt: Stmt): string | undefined {
  if (!isGuard(stmt) || stmt.whenTrue.length !== 1) return undefined;
  const [jump] = stmt.whenTrue;
  return isJump(jump) && !jump.comments ? `${jump.kind} ${jump.label}` : undefined;
}

/** A `switch`, or an `if` where there is only one value to test. */
export function select(subject: Expr, cases: SwitchCase[], otherwise: Stmt[]): Stmt[] {
  const [only] = cases;
  if (!only) return [...effectsOf(subject), ...otherwise];
  if (cases.length === 1 && only.tests.length === 1) {
    return annotated(branch(binary(subject, "===", only.tests[0]), only.body, otherwise), only);
  }
  const all = otherwise.length === 0 ? cases : [...cases, { tests: [], body: otherwise }];
  return [{ kind: "switch", label: freshLabel("cases"), subject, cases: all }];
}
