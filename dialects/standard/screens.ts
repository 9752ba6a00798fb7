import type * as Ast from "../../core/ast/index.js";
import type { Maybe, Parsing } from "./parsing.js";
import type { Scope } from "./scope.js";

type ScreenClause = Partial<Ast.ScreenEntry> & Ast.ScreenAttributes;

const screenNames = new WeakMap<Scope, Set<string>>();

export function isScreen(p: Parsing, name: string): boolean {
  return screenNames.get(p.scope)?.has(name) ?? false;
}

/** Adds to the settings of the program that is being read. It declares no special name. */
export function configure(p: Parsing, settings: Ast.ScreenSettings): [] {
  const environment = p.programs.findLast(({ scope }) => scope === p.scope)?.program.environment;
  if (environment) environment.screen = { ...environment.screen, ...settings };
  return [];
}

export function entry(
  p: Parsing,
  index: number,
  level: number,
  name: Maybe<string>,
  clauses: ScreenClause[],
): object {
  // An attribute may come twice, and the later one holds.
  const all: ScreenClause = Object.assign({}, ...clauses);
  const { line, column, picture, sign, occurs, value, from, to, using, ...attributes } = all;
  if (name !== null) {
    p.scope.declare(name);
    screenNames.set(p.scope, (screenNames.get(p.scope) ?? new Set<string>()).add(name));
  }
  const parts = { level, name, line, column, attributes, picture, sign, occurs, value };
  return p.node(index, "screen-entry", { ...parts, from, to, using });
}

/** The sign of `LINE +1` is part of the number's token. */
export function coordinate(value: Ast.Expression): Ast.Coordinate {
  if (value.kind !== "number" || !/^[+-]/.test(value.value)) return { value };
  const relative = value.value.startsWith("+") ? "plus" : "minus";
  return { value: { ...value, value: value.value.slice(1) }, relative };
}

/** `(line, column)`. Without a column, that of the cursor is meant, for which 0 stands. */
export function pair(line: Ast.Expression, column: Maybe<Ast.Expression>): Ast.ScreenPlace {
  if (column) return { line: { value: line }, column: { value: column } };
  // Under DECIMAL-POINT IS COMMA, `(5,10)` has been read as one number.
  if (line.kind !== "number") return pair(line, { kind: "number", value: "0", at: line.at });
  const [first, second = "0"] = line.value.split(".");
  return pair({ ...line, value: first }, { ...line, value: second });
}
