import type * as Ast from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { text } from "../common/nodes.js";

/** `EXHIBIT NAMED A B` is `DISPLAY "A = " A " B = " B`. */
export function exhibit(at: Position, exhibited: Ast.Expression[]): Ast.Display {
  const operands = exhibited.flatMap((operand, index) => {
    const label = `${index > 0 ? " " : ""}${operand.kind === "reference" ? `${operand.name} = ` : ""}`;
    return label ? [text(label, { ...at }), operand] : [operand];
  });
  return { kind: "display", operands, stream: "output", at };
}
