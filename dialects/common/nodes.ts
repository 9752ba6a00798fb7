import type * as Ast from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";

/** Short constructors for the nodes that rewrites make. */

/** An operand, or the number or the text of a literal. */
type Value = Ast.Expression | number | string;

function operand(value: Value, at: Position): Ast.Expression {
  if (typeof value === "number") return number(value, at);
  return typeof value === "string" ? text(value, at) : value;
}

export function number(value: number | string, at: Position): Ast.NumberLiteral {
  return { kind: "number", value: String(value), at };
}

export function text(value: string, at: Position): Ast.TextLiteral {
  return { kind: "text", value, at };
}

export function reference(name: string, at: Position): Ast.Reference {
  return { kind: "reference", name, at };
}

export function figurative(name: Ast.Figurative["name"], at: Position): Ast.Figurative {
  return { kind: "figurative", name, at };
}

export function sliced<Whole extends Ast.Reference | Ast.FunctionCall>(
  whole: Whole,
  start: Value,
  length?: Value,
): Whole {
  const rest = length === undefined ? {} : { length: operand(length, whole.at) };
  return { ...whole, slice: { start: operand(start, whole.at), ...rest } };
}

export function arithmetic(
  left: Ast.Expression,
  operator: Ast.ArithmeticOperator,
  right: Value,
): Ast.Arithmetic {
  return { kind: "arithmetic", left, operator, right: operand(right, left.at), at: left.at };
}

export function intrinsic(name: string, ...args: Ast.Expression[]): Ast.FunctionCall {
  return { kind: "function", name, args, at: args[0].at };
}

export function relation(
  left: Ast.Expression,
  operator: Ast.RelationalOperator,
  right: Value,
): Ast.Relation {
  return { kind: "relation", left, operator, right: operand(right, left.at), at: left.at };
}

export function not(operand: Ast.Condition): Ast.Condition {
  return { kind: "not", operand, at: operand.at };
}

export function allOf(...operands: Ast.Condition[]): Ast.Logical {
  return { kind: "logical", operator: "and", operands, at: operands[0].at };
}

export function when(condition: Ast.Condition, ...whenTrue: Ast.Statement[]): Ast.If {
  return { kind: "if", condition, whenTrue, at: condition.at };
}

export function compute(item: Ast.Reference, value: Ast.Expression): Ast.Compute {
  return { kind: "compute", receivers: [{ item }], value, at: item.at };
}

export function move(source: Value, target: Ast.Reference, at: Position): Ast.Move {
  return { kind: "move", source: operand(source, at), targets: [target], at };
}

export function nothing(at: Position): Ast.Continue {
  return { kind: "continue", verb: "continue", at };
}

export function ifThen(
  condition: Ast.Condition,
  whenTrue: Ast.Statement[],
  whenFalse: Ast.Statement[] | undefined,
  at: Position,
): Ast.If {
  return { kind: "if", condition, whenTrue, ...(whenFalse && { whenFalse }), at };
}

export function procedureName(name: string, at: Position): Ast.ProcedureName {
  return { kind: "procedure-name", name, at };
}

export function perform(name: string, at: Position): Ast.Perform {
  return { kind: "perform", range: { first: procedureName(name, at) }, at };
}

export function sentence(statements: Ast.Statement[], at: Position): Ast.Sentence {
  return { kind: "sentence", statements, at };
}

export function service(
  port: string,
  operation: string,
  args: Ast.Expression[],
  at: Position,
): Ast.Service {
  return { kind: "service", port, operation, args, at };
}

/** What takes the place of a statement, with its comments. It is never empty, as a branch cannot be. */
export function inPlaceOf(old: Ast.Commented, statements: Ast.Statement[]): Ast.Statement[] {
  const result = statements.length > 0 ? statements : [nothing(old.at)];
  const { comments } = old;
  const [first] = result;
  if (!comments || first === old || first.kind === "sentence") return result;
  delete old.comments;
  first.comments = [...comments, ...(first.comments === comments ? [] : (first.comments ?? []))];
  return result;
}

/** Runs statements each time that the program is entered, before its first procedure. */
export function atEntry({ procedure }: Ast.Program, statements: Ast.Statement[]): void {
  const { sections, at } = procedure;
  const paragraph: Ast.Paragraph = { kind: "paragraph", sentences: [sentence(statements, at)], at };
  const place = sections.findLastIndex(({ use }) => use) + 1;
  const first: Ast.Section | undefined = sections[place];
  if (first && !first.name) {
    const [opening] = first.paragraphs;
    if (opening.name) first.paragraphs.unshift(paragraph);
    else opening.sentences.unshift(...paragraph.sentences);
  } else sections.splice(place, 0, { kind: "section", paragraphs: [paragraph], at });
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
