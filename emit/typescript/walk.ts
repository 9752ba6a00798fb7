import type { Annotated, Expr } from "./tree.js";

/** Any node of emitted code. */
export type Part = (Expr | { kind?: undefined }) & Annotated & { doc?: string[] };

/** Visits each node of emitted code, parents first. `false` skips what is under a node. */
export function eachPart(code: object, visit: (part: Part) => boolean | void): void {
  if (Array.isArray(code)) {
    for (let i = 0; i < code.length; i++) if (typeof code[i] === "object") eachPart(code[i], visit);
    return;
  }
  const part = code as Part;
  if (visit(part) === false) return;
  // Listing the properties of the commonest nodes would be most of a walk.
  switch (part.kind) {
    case "literal":
    case "number":
    case "identifier":
    case "imported":
    case "member":
      return;
    case "property":
      return eachPart(part.object, visit);
    case "call":
      eachPart(part.callee, visit);
      return eachPart(part.args, visit);
  }
  for (const key in code) {
    const inner = (code as Record<string, unknown>)[key];
    if (typeof inner === "object" && inner !== null && key !== "at") eachPart(inner, visit);
  }
}
