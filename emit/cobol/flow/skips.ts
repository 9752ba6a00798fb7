import type * as Ast from "../../../core/ast/index.js";
import { type Builder, builder } from "../tree/build.js";
import { bodiesOf, refill } from "../tree/shape.js";
import type { Work } from "../work.js";

type Skip = "sentence" | "cycle" | "loop" | "all-loops";

/** The statements in a list that go to the end of the construct whose body it is. */
export function leavesOf(what: Skip, list: readonly Ast.Statement[]): Ast.Leave[] {
  return list.flatMap((statement) => {
    if (statement.kind === "leave") return statement.what === what ? [statement] : [];
    return owns(statement, what) ? [] : bodiesOf(statement).flatMap((body) => leavesOf(what, body));
  });
}

function owns({ kind }: Ast.Statement, what: Skip): boolean {
  return what === "sentence"
    ? kind === "sentence"
    : what !== "all-loops" && kind === "inline-perform";
}

/** A switch that is "N" except while control is on its way out of a construct. */
export function switchItem(hint: string, work: Work): Ast.Reference {
  return work.declare(work.fresh(hint), { picture: "X", value: work.b.text("N") });
}

/** A body without its jumps to its own end: what a jump would pass is put under a condition. */
export function skipTo(
  what: "sentence" | "cycle",
  body: Ast.Statement[],
  work: Work,
): Ast.Statement[] {
  const [first] = leavesOf(what, body);
  if (!first) return body;
  let flag: Ast.Reference | undefined;
  const result = guarded(body, what, false, () => (flag ??= switchItem("SKIP-REST", work)));
  return flag ? [...result, builder(first).move("N", flag)] : result;
}

/** With `signal`, a jump sets the flag, because something after this list tests it. */
export function guarded(
  list: Ast.Statement[],
  what: Skip,
  signal: boolean,
  flag: () => Ast.Reference,
): Ast.Statement[] {
  const place = list.findIndex((statement) => leavesOf(what, [statement]).length > 0);
  if (place < 0) return list;
  const [before, statement, rest] = [list.slice(0, place), list[place], list.slice(place + 1)];
  const b = builder(statement);
  if (statement.kind === "leave" && rest.length === 0) {
    const { comments } = statement;
    const made = signal ? [b.move("Y", flag())] : comments ? [b.nothing()] : [];
    return [...before, ...made.map((one) => (comments ? { ...one, comments } : one))];
  }
  if (statement.kind === "if" && rest.length > 0 && absorbs(statement, rest, what)) {
    return [...before, ...guarded([statement], what, signal, flag)];
  }
  if (statement.kind === "inline-perform") {
    passOn(statement.body, what, flag());
    const resumed = b.if(b.is(flag(), "=", "N"), guarded(rest, what, signal, flag));
    return [...before, statement, ...(rest.length > 0 ? [resumed] : [])];
  }
  const tested = signal || rest.length > 0;
  if (statement.kind !== "leave")
    for (const body of bodiesOf(statement)) refill(body, guarded(body, what, tested, flag));
  const head =
    statement.kind === "leave" ? guarded([statement], what, tested, flag) : [closed(statement, b)];
  if (rest.length === 0) return [...before, ...head];
  return [...before, ...head, b.if(b.is(flag(), "=", "N"), guarded(rest, what, signal, flag))];
}

/** Where one branch always jumps, what follows the IF can stand in the other. */
function absorbs(statement: Ast.If, rest: Ast.Statement[], what: Skip): boolean {
  const jumps = (body: Ast.Statement[] | undefined): boolean => {
    const last = body?.at(-1);
    return last?.kind === "leave" && last.what === what;
  };
  if (jumps(statement.whenTrue)) statement.whenFalse = [...(statement.whenFalse ?? []), ...rest];
  else if (jumps(statement.whenFalse)) statement.whenTrue.push(...rest);
  else return false;
  return true;
}

function closed(statement: Ast.Statement, b: Builder): Ast.Statement {
  if (statement.kind !== "if") return statement;
  const { condition, whenTrue, whenFalse, comments } = statement;
  return { ...b.if(condition, whenTrue, whenFalse), ...(comments ? { comments } : {}) };
}

/** A jump from inside a loop sets the flag and leaves that loop, and so on outward. */
export function passOn(list: Ast.Statement[], what: Skip, flag: Ast.Reference): void {
  const passed = (statement: Ast.Statement): Ast.Statement[] => {
    if (leavesOf(what, [statement]).length === 0) return [statement];
    const b = builder(statement);
    if (statement.kind === "leave") return [b.move("Y", flag), { ...statement, what: "loop" }];
    for (const body of bodiesOf(statement)) passOn(body, what, flag);
    if (statement.kind !== "inline-perform") return [statement];
    return [statement, b.if(b.is(flag, "=", "Y"), [b.leave("loop")])];
  };
  refill(list, list.flatMap(passed));
}
