import type * as Ast from "../../../core/ast/index.js";
import type { Position } from "../../../core/diagnostics/diagnostic.js";
import { copy } from "./shape.js";

/** A number or a string stands for the literal. */
export type Operand = Ast.Expression | number | bigint | string;

/** Short constructors for the nodes that a rewrite makes. All take the place of what they replace. */
export class Builder {
  constructor(readonly at: Position) {}

  /** Operands are copied, so that one may be used any number of times. */
  operand(value: Operand): Ast.Expression {
    if (typeof value === "string") return this.text(value);
    return typeof value === "object" ? copy(value) : this.number(value);
  }

  number(value: number | bigint | string): Ast.NumberLiteral {
    return { kind: "number", value: `${value}`, at: this.at };
  }

  text(value: string): Ast.TextLiteral {
    return { kind: "text", value, at: this.at };
  }

  figurative(name: Ast.Figurative["name"]): Ast.Figurative {
    return { kind: "figurative", name, at: this.at };
  }

  name(name: string): Ast.Name {
    return { kind: "name", name, at: this.at };
  }

  item(name: string, ...subscripts: Operand[]): Ast.Reference {
    const reference: Ast.Reference = { kind: "reference", name, at: this.at };
    if (subscripts.length > 0) reference.subscripts = subscripts.map((one) => this.operand(one));
    return reference;
  }

  slice(item: Ast.Reference, start: Operand, length?: Operand): Ast.Reference {
    const slice = {
      start: this.operand(start),
      ...(length === undefined ? {} : { length: this.operand(length) }),
    };
    return { ...copy(item), slice };
  }

  apply(name: string, ...args: Operand[]): Ast.FunctionCall {
    return { kind: "function", name, args: args.map((one) => this.operand(one)), at: this.at };
  }

  formula(left: Operand, operator: Ast.ArithmeticOperator, right: Operand): Ast.Arithmetic {
    return {
      kind: "arithmetic",
      operator,
      left: this.operand(left),
      right: this.operand(right),
      at: this.at,
    };
  }

  is(left: Operand, operator: Ast.RelationalOperator, right: Operand): Ast.Relation {
    return {
      kind: "relation",
      left: this.operand(left),
      operator,
      right: this.operand(right),
      at: this.at,
    };
  }

  all(...operands: Ast.Condition[]): Ast.Condition {
    return this.joined("and", operands);
  }

  any(...operands: Ast.Condition[]): Ast.Condition {
    return this.joined("or", operands);
  }

  private joined(operator: "and" | "or", operands: Ast.Condition[]): Ast.Condition {
    if (operands.length === 0) return this.is(1, "=", operator === "and" ? 1 : 0);
    return copy(
      operands.length === 1 ? operands[0] : { kind: "logical", operator, operands, at: this.at },
    );
  }

  not(operand: Ast.Condition): Ast.Condition {
    if (operand.kind === "not") return copy(operand.operand);
    if (operand.kind === "relation")
      return { ...copy(operand), operator: opposites[operand.operator] };
    return { kind: "not", operand: copy(operand), at: this.at };
  }

  move(source: Operand, ...targets: Ast.Reference[]): Ast.Move {
    return { kind: "move", source: this.operand(source), targets: copy(targets), at: this.at };
  }

  compute(item: Ast.Reference, value: Operand): Ast.Compute {
    return {
      kind: "compute",
      receivers: [{ item: copy(item) }],
      value: this.operand(value),
      at: this.at,
    };
  }

  add(amount: Operand, item: Ast.Reference): Ast.Add {
    return {
      kind: "add",
      operands: [this.operand(amount)],
      receivers: [{ item: copy(item) }],
      at: this.at,
    };
  }

  subtract(amount: Operand, item: Ast.Reference): Ast.Subtract {
    return { ...this.add(amount, item), kind: "subtract" };
  }

  divide(
    dividend: Operand,
    divisor: Operand,
    quotient: Ast.Reference,
    remainder: Ast.Reference,
  ): Ast.Divide {
    return {
      kind: "divide",
      dividend: this.operand(dividend),
      divisor: this.operand(divisor),
      receivers: [{ item: copy(quotient) }],
      remainder: { item: copy(remainder) },
      at: this.at,
    };
  }

  set(
    target: Ast.Expression,
    value: Operand,
    operation: Ast.SetValue["operation"] = "to",
  ): Ast.SetValue {
    return {
      kind: "set",
      targets: [copy(target)],
      operation,
      value: this.operand(value),
      at: this.at,
    };
  }

  convert(subject: Ast.Reference, from: Operand, to: Operand): Ast.Inspect {
    const converting = { from: this.operand(from), to: this.operand(to) };
    return { kind: "inspect", subject: copy(subject), converting, at: this.at };
  }

  replace(subject: Ast.Reference, ...replacing: Ast.Replacement[]): Ast.Inspect {
    return { kind: "inspect", subject: copy(subject), replacing: copy(replacing), at: this.at };
  }

  string(into: Ast.Reference, ...parts: Ast.StringPart[]): Ast.StringStatement {
    return { kind: "string", parts: copy(parts), into: copy(into), at: this.at };
  }

  call(program: string, ...items: Ast.Reference[]): Ast.Call {
    const args = items.map((item): Ast.Argument => ({ by: "reference", value: copy(item) }));
    return { kind: "call", program: this.text(program), args, at: this.at };
  }

  display(stream: Ast.Display["stream"], ...operands: Operand[]): Ast.Display {
    return {
      kind: "display",
      stream,
      operands: operands.map((one) => this.operand(one)),
      at: this.at,
    };
  }

  if(condition: Ast.Condition, whenTrue: Ast.Statement[], whenFalse?: Ast.Statement[]): Ast.If {
    if (whenTrue.length === 0 && whenFalse?.length) return this.if(this.not(condition), whenFalse);
    const otherwise = whenFalse?.length ? { whenFalse } : {};
    return {
      kind: "if",
      condition: copy(condition),
      whenTrue,
      ...otherwise,
      terminated: true,
      at: this.at,
    };
  }

  /** Runs the first arm whose condition holds. */
  choose(arms: [Ast.Condition, Ast.Statement[]][], other?: Ast.Statement[]): Ast.Statement[] {
    if (arms.length <= 1) return arms.length === 0 ? (other ?? []) : [this.if(...arms[0], other)];
    const { at } = this;
    const whens = arms.map(([test, body]): Ast.When => ({
      kind: "when",
      alternatives: [[copy(test)]],
      body,
      at,
    }));
    const subjects: Ast.Truth[] = [{ kind: "truth", value: true, at }];
    return [{ kind: "evaluate", subjects, whens, ...(other?.length ? { other } : {}), at }];
  }

  loop(repetition: Ast.Repetition, body: Ast.Statement[]): Ast.InlinePerform {
    return { kind: "inline-perform", repetition, body, at: this.at };
  }

  until(condition: Ast.Condition, body: Ast.Statement[]): Ast.InlinePerform {
    return this.loop({ kind: "until", condition: copy(condition) }, body);
  }

  count(item: Ast.Reference, from: Operand, to: Operand, body: Ast.Statement[]): Ast.InlinePerform {
    const level = {
      item: copy(item),
      from: this.operand(from),
      by: this.number(1),
      until: this.is(item, ">", to),
    };
    return this.loop({ kind: "varying", levels: [level] }, body);
  }

  leave(what: Ast.Leave["what"]): Ast.Leave {
    return { kind: "leave", what, at: this.at };
  }

  procedure(name: string): Ast.ProcedureName {
    return { kind: "procedure-name", name, at: this.at };
  }

  goTo(...names: string[]): Ast.GoTo {
    return { kind: "go-to", targets: names.map((name) => this.procedure(name)), at: this.at };
  }

  perform(name: string): Ast.Perform {
    return { kind: "perform", range: { first: this.procedure(name) }, at: this.at };
  }

  nothing(verb: Ast.Continue["verb"] = "continue"): Ast.Continue {
    return { kind: "continue", verb, at: this.at };
  }

  end(verb: Ast.End["verb"]): Ast.End {
    return { kind: "end", verb, at: this.at };
  }

  open(mode: Ast.OpenMode, file: string): Ast.Open {
    return { kind: "open", files: [{ file: this.name(file), mode }], at: this.at };
  }

  close(file: string): Ast.Close {
    return { kind: "close", files: [{ file: this.name(file) }], at: this.at };
  }

  sentence(...statements: Ast.Statement[]): Ast.Sentence {
    return { kind: "sentence", statements, at: this.at };
  }

  /** A sentence for each statement, or EXIT where there is none. */
  paragraph(name: string, statements: Ast.Statement[] = []): Ast.Paragraph {
    const body = statements.length > 0 ? statements : [this.nothing("exit")];
    return {
      kind: "paragraph",
      name,
      sentences: body.map((one) => this.sentence(one)),
      at: this.at,
    };
  }

  entry(level: number, name: string | undefined, clauses: Clauses): Ast.DataEntry {
    return { kind: "data-entry", level, ...(name ? { name } : {}), ...clauses, at: this.at };
  }
}

export type Clauses = Partial<Omit<Ast.DataEntry, "kind" | "level" | "name" | "at">>;

const opposites: Record<Ast.RelationalOperator, Ast.RelationalOperator> = {
  "=": "<>",
  "<>": "=",
  "<": ">=",
  ">=": "<",
  ">": "<=",
  "<=": ">",
};

export function builder({ at }: Ast.Located): Builder {
  return new Builder(at);
}

export function textPicture(length: number): string {
  return length === 1 ? "X" : `X(${length})`;
}

/** `scale` is the number of decimals, and may be negative or exceed `digits`, as P allows. */
export function numberPicture(digits: number, scale: number, signed: boolean): string {
  const run = (symbol: string, count: number): string =>
    count > 2 ? `${symbol}(${count})` : symbol.repeat(count);
  const sign = signed ? "S" : "";
  if (scale <= 0) return sign + run("9", digits) + run("P", -scale);
  if (scale > digits) return `${sign}V${run("P", scale - digits)}${run("9", digits)}`;
  return `${sign}${run("9", digits - scale)}V${run("9", scale)}`;
}

/** A count of units of a scale, as a literal spells it. */
export function scaled(units: bigint, scale: number): string {
  if (scale <= 0) return `${units * 10n ** BigInt(-scale)}`;
  const digits = `${units < 0n ? -units : units}`.padStart(scale + 1, "0");
  return `${units < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}
