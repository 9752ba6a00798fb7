// Gives back their names to the literals that the author named, as with level 78.
import type * as Ast from "../../core/ast/index.js";
import { constant, identifier, isSame } from "./build.js";
import { takeComments } from "./comments.js";
import { moduleNames } from "./reserved.js";
import type { Expr, Module, Stmt } from "./tree.js";

const names = new WeakMap<object, { named: Ast.ConstantName; value: Expr }>();
/** Most dialects cannot name a literal, which spares their modules the search. */
let anyIsNamed = false;

/**
 * Notes that an expression is exactly this literal. It stays a literal until its module is
 * printed, so that all that can be done with one still is.
 */
export function withNameOf(literal: Ast.Expression, value: Expr): Expr {
  const named = (literal.kind === "number" || literal.kind === "text") && literal.constant;
  if (!named) return value;
  names.set(value, { named, value });
  anyIsNamed = true;
  return value;
}

/** Declares the named literals at the top of a module, and puts their names in their places. */
export function declareConstants(module: Module, isTaken: (name: string) => boolean): void {
  if (!anyIsNamed) return;
  const declared = new Map<string, { named: Ast.ConstantName; value: Expr }>();
  const nameFor = (part: object): Expr | undefined => {
    const found = names.get(part);
    if (!found) return undefined;
    const name = spelled(found.named.name);
    if (moduleNames.has(name) || isTaken(name)) return undefined;
    const first = declared.get(name) ?? found;
    declared.set(name, first);
    // A name can be defined again, with another value.
    return isSame(first.value, found.value) ? identifier(name) : undefined;
  };
  replaceParts(module.body, nameFor);
  const declarations = [...declared]
    .sort(([, a], [, b]) => a.named.order - b.named.order)
    .map(([name, { named, value }]): Stmt => ({
      ...constant(name, value),
      comments: takeComments(module.body, named.comments),
    }));
  module.body.unshift(...declarations);
}

function spelled(cobolName: string): string {
  return cobolName.replace(/[^\p{L}\p{Nd}]+/gu, "_").replace(/^\p{Nd}/u, "_$&");
}

function replaceParts(code: object, replacement: (part: object) => object | undefined): void {
  const parts = code as Record<string, unknown>;
  for (const key in parts) {
    const part = parts[key];
    if (typeof part !== "object" || part === null || key === "at") continue;
    const replaced = replacement(part);
    if (replaced) parts[key] = replaced;
    else replaceParts(part, replacement);
  }
}
