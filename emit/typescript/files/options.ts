import { literal, object } from "../build.js";
import type { Expr } from "../tree.js";

export type Options = Record<string, Expr | undefined>;

/** The last argument of a call, which is left out when it would be empty. */
export function optionsOf(options: Options): Expr[] {
  return Object.values(options).some((value) => value !== undefined) ? [object(options)] : [];
}

/** A clause's value, unless the clause is off. */
export function given(value: string | number | boolean | undefined): Expr | undefined {
  return value === undefined || value === false ? undefined : literal(value);
}
