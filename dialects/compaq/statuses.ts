import type * as Ast from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { intrinsic, number, relation } from "../common/nodes.js";
import type { Written } from "../standard/conditions.js";
import type { Maybe } from "../standard/parsing.js";

/** A condition value of OpenVMS is odd for success and even for failure. */
type Outcome = "success" | "failure";

export function test(status: Ast.Reference, outcome: Outcome, not: Maybe<true>): Written {
  const { at } = status;
  const isOdd = (outcome === "success") !== Boolean(not);
  const condition = relation(intrinsic("MOD", status, number(2, at)), "=", isOdd ? 1 : 0);
  return { kind: "whole", condition, at };
}

export function set(at: Position, targets: Ast.Reference[], outcome: Outcome): Ast.Move {
  return { kind: "move", source: number(outcome === "success" ? 1 : 0, at), targets, at };
}
