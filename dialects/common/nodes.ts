import type * as Ast from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";

/** Short constructors for the nodes that rewrites make. */

export function number(value: number | string, at: Position): Ast.NumberLiteral {
  return { kind: "number", value: String(value), at };
}

export function text(value: string, at: Position): Ast.TextLiteral {
  return { kind: "text", value, at };
}

export function reference(name: string, at: Position): Ast.Reference {
  return { kind: "reference", name, at };
}

export function arithmetic(
  left: Ast.Expression,
  operator: Ast.ArithmeticOperator,
  right: Ast.Expression,
): Ast.Arithmetic {
  return { kind: "arithmetic", left, operator, right, at: left.at };
}

export function intrinsic(name: string, ...args: Ast.Expression[]): Ast.FunctionCall {
  return { kind: "function", name, args, at: args[0].at };
}

export function relation(
  left: Ast.Expression,
  operator: Ast.RelationalOperator,
  right: Ast.Expression,
): Ast.Relation {
  return { kind: "relation", left, operator, right, at: left.at };
}

export function not(operand: Ast.Condition): Ast.Condition {
  return { kind: "not", operand, at: operand.at };
}

export function when(condition: Ast.Condition, ...whenTrue: Ast.Statement[]): Ast.If {
  return { kind: "if", condition, whenTrue, at: condition.at };
}

export function compute(item: Ast.Reference, value: Ast.Expression): Ast.Compute {
  return { kind: "compute", receivers: [{ item }], value, at: item.at };
}

/** Ends the run with a message that names the place, as the old run-time system did. */
export function abort(cause: string, at: Position): Ast.Statement[] {
  const place = `${at.file.replace(/^.*[/\\]/, "")}:${at.line}`;
  return [
    { kind: "display", operands: [text(`${place}: ${cause}`, at)], stream: "error", at },
    { kind: "end", verb: "stop-run", returning: number(1, at), at },
  ];
}

/** Every entry of a program's Data Division, parents before children. */
export function allEntries({ data }: Ast.Program): Ast.DataEntry[] {
  const withChildren = (entry: Ast.DataEntry): Ast.DataEntry[] => [
    entry,
    ...(entry.children ?? []).flatMap(withChildren),
  ];
  return allRecords(data).flatMap(withChildren);
}

export function allRecords(data: Ast.DataDivision): Ast.DataEntry[] {
  const { files, workingStorage, localStorage, linkage } = data;
  return [files.flatMap(({ records }) => records), workingStorage, localStorage, linkage].flat();
}
