// What the types of the tree say, for code that must ask at run time.
import type { Condition } from "./index.js";

export const conditionKinds: readonly Condition["kind"][] = [
  "relation",
  "class-test",
  "sign-test",
  "named-condition",
  "not",
  "logical",
];

export function isCondition(node: { kind: string }): node is Condition {
  return conditionKinds.some((kind) => kind === node.kind);
}

/** The fields in which a statement holds other statements. */
export const bodyFields: ReadonlySet<string> = new Set([
  "statements",
  "whenTrue",
  "whenFalse",
  "body",
  "other",
  "atEnd",
  "onException",
  "onSuccess",
]);
