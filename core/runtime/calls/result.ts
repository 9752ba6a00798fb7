import type { Field } from "../data/index.js";

/** What a call gives back: a status, or a copy of the program's RETURNING item. */
export type Result = number | Field;

/** A result that is no number counts as success. */
export function asStatus(result: Result): number {
  if (typeof result === "number") return result;
  return result.category === "numeric" ? result.integer : 0;
}
