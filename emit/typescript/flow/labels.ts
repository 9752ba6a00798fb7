import type { Stmt } from "../tree.js";
import { completes, isJump, withBodies } from "./jumps.js";

interface Scope {
  /** What a bare `break` and a bare `continue` would go to. */
  break?: string;
  continue?: string;
}

/** Ends each case with `break`, drops the labels that are not needed, and spells the others. */
export function settleLabels(body: Stmt[], spell: (label: string) => string): Stmt[] {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  const nameOf = (label: string): string => {
    const known = names.get(label);
    if (known) return known;
    const wanted = spell(label);
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
    names.set(label, name);
    taken.add(name);
    return name;
  };

  const settle = (stmt: Stmt, scope: Scope): Stmt | Stmt[] => {
    const within = (inner: Scope): Stmt =>
      withBodies(closed(stmt), (list) => list.flatMap((child) => settle(child, inner)));
    if (!("label" in stmt) || stmt.label === undefined)
      return stmt.kind === "if" ? within(scope) : stmt;
    const { label } = stmt;
    if (isJump(stmt))
      return { ...stmt, label: scope[stmt.kind] === label ? undefined : nameOf(label) };
    const settled = within({
      break: stmt.kind === "block" ? scope.break : label,
      continue: stmt.kind === "block" || stmt.kind === "switch" ? scope.continue : label,
    });
    const name = names.get(label);
    if (name) taken.delete(name);
    names.delete(label);
    if (!name && settled.kind === "block" && settled.body[0].kind !== "declaration")
      return settled.body;
    return "label" in settled ? { ...settled, label: name } : settled;
  };
  return body.flatMap((stmt) => settle(stmt, {}));
}

function closed(stmt: Stmt): Stmt {
  if (stmt.kind !== "switch") return stmt;
  const leave: Stmt = { kind: "break", label: stmt.label };
  const arms = stmt.cases.filter(({ tests, body }) => tests.length > 0 || body.length > 0);
  const cases = arms.map((arm, index) => {
    const open = completes(arm.body) && (index < arms.length - 1 || arm.body.length === 0);
    return open ? { ...arm, body: [...arm.body, leave] } : arm;
  });
  return { ...stmt, cases };
}
