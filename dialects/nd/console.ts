import type * as Ast from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { text } from "../common/nodes.js";
import { supplyAt } from "../common/supplied.js";
import type { Parsing } from "../standard/parsing.js";

/** `EXHIBIT NAMED A B` is `DISPLAY "A = " A " B = " B`. */
export function exhibit(at: Position, exhibited: Ast.Expression[]): Ast.Display {
  const operands = exhibited.flatMap((operand, index) => {
    const label = `${index > 0 ? " " : ""}${operand.kind === "reference" ? `${operand.name} = ` : ""}`;
    return label ? [text(label, { ...at }), operand] : [operand];
  });
  return { kind: "display", operands, stream: "output", at };
}

/** STOP with a literal waits for a carriage return. If the input has ended, nobody is there to give it. */
export function stopForOperator(
  p: Parsing,
  index: number,
  literal: Ast.Expression,
): Ast.Statement[] {
  const at = p.at(index);
  const target = supplyAt(p, index, "OPERATOR-REPLY", { picture: "X" });
  return [
    { kind: "display", operands: [literal], stream: "output", at },
    { kind: "accept-line", target, failsOn: "end", at: { ...at } },
  ];
}
