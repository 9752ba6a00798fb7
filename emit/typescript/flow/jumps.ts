import type { Place } from "../../../core/analysis/flow/places.js";
import { statement } from "../build.js";
import type { Expr, Stmt } from "../tree.js";

/*
 * Until `labels.ts` has been through it, flow code keeps three rules. Every loop, switch, `break`
 * and `continue` has a label. A case does not fall through. A GO TO is a `break` whose label names
 * a place, and `structure.ts` puts the block or the loop around it.
 */

export type Jump = Extract<Stmt, { kind: "break" | "continue" }>;

/** A method's code by place. Each body ends in a jump, or never ends. */
export type Nodes = Map<Place, Stmt[]>;

export function labelOf(place: Place): string {
  return `@${place}`;
}

export function placeOf(label: string | undefined): Place | undefined {
  return label?.startsWith("@") ? Number(label.slice(1)) : undefined;
}

export function goTo(place: Place): Stmt {
  return { kind: "break", label: labelOf(place) };
}

let labels = 0;

/** A label like no other. `labels.ts` spells it from the hint, if it is needed at all. */
export function freshLabel(hint: string): string {
  return `${hint}#${labels++}`;
}

const endlessCalls = new WeakSet<Expr>();

/** A call that never returns. */
export function endless(call: Expr): Stmt {
  endlessCalls.add(call);
  return statement(call);
}

export function isJump(stmt: Stmt): stmt is Jump {
  return stmt.kind === "break" || stmt.kind === "continue";
}

export function isBlank(body: readonly Stmt[] | undefined): boolean {
  return body === undefined || body.every(({ kind }) => kind === "empty");
}

/** What is left of a statement that is taken out: its comments. */
export function remarks(comments: string[] | undefined): Stmt[] {
  return comments?.length ? [{ kind: "empty", comments }] : [];
}

/** Gives a list the place and the comments of what it was made from. */
export function annotated(body: Stmt[], { at, comments }: Pick<Stmt, "at" | "comments">): Stmt[] {
  if (body.length === 0) return remarks(comments);
  const placed = body.map((stmt) => (stmt.at || !at ? stmt : { ...stmt, at }));
  const first = placed[0];
  if (comments?.length)
    placed[0] = { ...first, comments: [...comments, ...(first.comments ?? [])] };
  return placed;
}

export function bodiesOf(stmt: Stmt): Stmt[][] {
  if (stmt.kind === "if") return [stmt.whenTrue, stmt.whenFalse ?? []];
  if (stmt.kind === "switch") return stmt.cases.map(({ body }) => body);
  return "body" in stmt ? [stmt.body] : [];
}

export function withBodies(stmt: Stmt, change: (body: Stmt[]) => Stmt[]): Stmt {
  if (stmt.kind === "if") {
    const whenTrue = change(stmt.whenTrue);
    return { ...stmt, whenTrue, whenFalse: stmt.whenFalse && change(stmt.whenFalse) };
  }
  if (stmt.kind === "switch") {
    return { ...stmt, cases: stmt.cases.map((arm) => ({ ...arm, body: change(arm.body) })) };
  }
  return "body" in stmt ? { ...stmt, body: change(stmt.body) } : stmt;
}

export function commentsIn(body: readonly Stmt[]): string[] {
  return body.flatMap((stmt) => [...(stmt.comments ?? []), ...bodiesOf(stmt).flatMap(commentsIn)]);
}

export function contains(body: readonly Stmt[], test: (stmt: Stmt) => boolean): boolean {
  for (const stmt of body) {
    if (test(stmt)) return true;
    if (stmt.kind === "expression") continue;
    for (const inner of bodiesOf(stmt)) if (contains(inner, test)) return true;
  }
  return false;
}

export function jumpsTo(
  body: readonly Stmt[],
  kind: Jump["kind"],
  label: string | undefined,
): boolean {
  return contains(body, (stmt) => stmt.kind === kind && stmt.label === label);
}

/** The place that each GO TO leads to, with repeats. */
export function targetsOf(body: readonly Stmt[], found: Place[] = []): Place[] {
  for (const stmt of body) {
    if (stmt.kind === "expression") continue;
    const place = stmt.kind === "break" ? placeOf(stmt.label) : undefined;
    if (place !== undefined) found.push(place);
    for (const inner of bodiesOf(stmt)) targetsOf(inner, found);
  }
  return found;
}

export function replaceJumps(body: Stmt[], replace: (jump: Jump) => Stmt[] | undefined): Stmt[] {
  const replaced: Stmt[] = [];
  for (const stmt of body) {
    if (stmt.kind === "expression") replaced.push(stmt);
    else if (!isJump(stmt))
      replaced.push(withBodies(stmt, (inner) => replaceJumps(inner, replace)));
    else {
      const replacement = replace(stmt);
      for (const each of replacement ? annotated(replacement, stmt) : [stmt]) replaced.push(each);
    }
  }
  return replaced;
}

export function replaceGoTos(body: Stmt[], replace: (place: Place) => Stmt[] | undefined): Stmt[] {
  return replaceJumps(body, ({ label }) => {
    const place = placeOf(label);
    return place === undefined ? undefined : replace(place);
  });
}

export function lastIndexOfCode(body: readonly Stmt[]): number {
  return body.findLastIndex(({ kind }) => kind !== "empty");
}

function isForever(stmt: Stmt): boolean {
  if (stmt.kind === "for") return stmt.test === undefined;
  return stmt.kind === "while" && stmt.test.kind === "literal" && stmt.test.value === true;
}

/** Whether control can come out at the bottom of a list, which holds no dead code. */
export function completes(body: readonly Stmt[] | undefined): boolean {
  const last = body?.[lastIndexOfCode(body)];
  if (!last) return true;
  switch (last.kind) {
    case "break":
    case "continue":
    case "return":
      return false;
    case "expression":
      return !endlessCalls.has(last.expression);
    case "if":
      return completes(last.whenTrue) || completes(last.whenFalse);
    case "switch":
      return (
        last.cases.every(({ tests }) => tests.length > 0) ||
        last.cases.some(({ body }) => completes(body) || jumpsTo(body, "break", last.label))
      );
    case "block":
      return completes(last.body) || jumpsTo(last.body, "break", last.label);
    case "while":
    case "for":
      return !isForever(last) || jumpsTo(last.body, "break", last.label);
    default:
      return true;
  }
}

/** About the number of lines, not counting GO TOs, most of which will go. */
export function weightOf(body: readonly Stmt[]): number {
  let weight = 0;
  for (const stmt of body) {
    if (stmt.kind !== "empty" && !isJump(stmt)) weight += 1;
    for (const inner of bodiesOf(stmt)) weight += weightOf(inner) + (inner.length > 1 ? 1 : 0);
  }
  return weight;
}
