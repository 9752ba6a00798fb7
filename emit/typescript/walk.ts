import type { Annotated, Expr } from "./tree.js";

/** Any node of emitted code. */
export type Part = (Expr | { kind?: undefined }) & Annotated & { doc?: string[] };

/** A function that returns `false` skips what is under its node. */
export interface PartVisitor {
  /** For the expressions that name a value, which take no comments. */
  name?(name: Extract<Expr, { kind: "member" | "property" }>): void;
  /** For all else but literals, identifiers and calls. */
  other(part: Part): boolean | void;
}

/** Visits emitted code, parents first. The commonest nodes are spelled out, for speed. */
export function eachPart(code: object, visitor: PartVisitor): void {
  if (Array.isArray(code)) {
    for (let i = 0; i < code.length; i++)
      if (typeof code[i] === "object") eachPart(code[i], visitor);
    return;
  }
  const part = code as Part;
  switch (part.kind) {
    case "literal":
    case "number":
    case "identifier":
    case "imported":
      return;
    case "member":
      return visitor.name?.(part);
    case "property":
      visitor.name?.(part);
      return eachPart(part.object, visitor);
    case "call":
      eachPart(part.callee, visitor);
      return eachPart(part.args, visitor);
  }
  if (visitor.other(part) === false) return;
  for (const key in code) {
    const inner = (code as Record<string, unknown>)[key];
    if (typeof inner === "object" && inner !== null && key !== "at") eachPart(inner, visitor);
  }
}
