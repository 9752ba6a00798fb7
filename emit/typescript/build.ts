import type {
  AssignmentOperator,
  BinaryOperator,
  ComparisonOperator,
  Expr,
  Stmt,
  UnaryOperator,
} from "./tree.js";

export const self: Expr = { kind: "identifier", name: "this" };

export function literal(value: string | number | boolean | undefined): Expr {
  return typeof value === "number" ? number(String(value)) : { kind: "literal", value };
}

export function number(digits: string): Expr {
  if (digits.startsWith("-")) return unary("-", number(digits.slice(1)));
  return { kind: "number", digits };
}

export function identifier(name: string): Expr {
  return { kind: "identifier", name };
}

/** An export of the runtime. */
export function runtime(name: string): Expr {
  return { kind: "imported", name, from: "runtime" };
}

export function member(name: string): Expr {
  return { kind: "member", name };
}

export function property(object: Expr, ...names: string[]): Expr {
  return names.reduce<Expr>((inner, name) => ({ kind: "property", object: inner, name }), object);
}

export function call(callee: Expr, ...args: Expr[]): Expr {
  return { kind: "call", callee, args };
}

export function callRuntime(name: string, ...args: Expr[]): Expr {
  return call(runtime(name), ...args);
}

export function method(object: Expr, name: string, ...args: Expr[]): Expr {
  return call(property(object, name), ...args);
}

export function construct(callee: Expr, ...args: Expr[]): Expr {
  return { kind: "new", callee, args };
}

export function unary(operator: UnaryOperator, operand: Expr): Expr {
  return { kind: "unary", operator, operand };
}

export function binary(left: Expr, operator: BinaryOperator, right: Expr): Expr {
  return { kind: "binary", operator, left, right };
}

export function assignment(target: Expr, value: Expr, operator: AssignmentOperator = "="): Expr {
  return { kind: "assignment", operator, target, value };
}

export function arrow(body: Expr | Stmt[], parameters: string[] = [], returns?: string): Expr {
  return { kind: "arrow", parameters, body, returns };
}

export function array(elements: Expr[]): Expr {
  return { kind: "array", elements };
}

/** Leaves out the properties that are `undefined`. */
export function object(properties: Record<string, Expr | undefined>): Expr {
  return {
    kind: "object",
    properties: Object.entries(properties).flatMap(([name, value]) =>
      value ? [{ name, value }] : [],
    ),
  };
}

/** A last argument that holds these properties, or none if all are `undefined`. */
export function options(properties: Record<string, Expr | undefined>): Expr[] {
  return Object.values(properties).some(Boolean) ? [object(properties)] : [];
}

/** A property that is written only when it is on. */
export function flag(on: boolean | undefined): Expr | undefined {
  return on ? literal(true) : undefined;
}

/** The expression that makes this JSON value. */
export function json(value: unknown): Expr {
  if (Array.isArray(value)) return array(value.map(json));
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") {
    return literal(value);
  }
  const entries = Object.entries(value ?? {}).filter(([, inner]) => inner !== undefined);
  return object(Object.fromEntries(entries.map(([name, inner]) => [name, json(inner)])));
}

export function statement(expression: Expr): Stmt {
  return { kind: "expression", expression };
}

export function constant(name: string, value: Expr): Stmt {
  return { kind: "declaration", keyword: "const", name, value };
}

export function joined(operator: "&&" | "||", operands: Expr[]): Expr {
  if (operands.length === 0) return literal(operator === "&&");
  return operands.reduce((left, right) => binary(left, operator, right));
}

/** An expression with each `part` of it given as `by`. It does not look into functions. */
export function replaced(whole: Expr, part: Expr, by: Expr): Expr {
  return isSame(whole, part) ? by : withOperands(whole, (inner) => replaced(inner, part, by));
}

/** A copy with each direct operand changed. A function's body is none. */
export function withOperands(whole: Expr, inner: (operand: Expr) => Expr): Expr {
  switch (whole.kind) {
    case "property":
      return { ...whole, object: inner(whole.object) };
    case "call":
    case "new":
      return { ...whole, callee: inner(whole.callee), args: whole.args.map(inner) };
    case "unary":
      return { ...whole, operand: inner(whole.operand) };
    case "binary":
      return { ...whole, left: inner(whole.left), right: inner(whole.right) };
    case "assignment":
      return { ...whole, target: inner(whole.target), value: inner(whole.value) };
    case "conditional": {
      const [test, whenTrue, whenFalse] = [whole.test, whole.whenTrue, whole.whenFalse].map(inner);
      return { ...whole, test, whenTrue, whenFalse };
    }
    case "array":
      return { ...whole, elements: whole.elements.map(inner) };
    case "object": {
      const properties = whole.properties.map((each) => ({ ...each, value: inner(each.value) }));
      return { ...whole, properties };
    }
    default:
      return whole;
  }
}

export function isSame(left: Expr, right: Expr): boolean {
  return left.kind === right.kind && JSON.stringify(left) === JSON.stringify(right);
}

const oppositeOperators: Partial<Record<BinaryOperator, ComparisonOperator>> = {
  "===": "!==",
  "!==": "===",
  "<": ">=",
  ">=": "<",
  ">": "<=",
  "<=": ">",
};

const oppositeMethods = new Map([
  ["lt", "gte"],
  ["gte", "lt"],
  ["gt", "lte"],
  ["lte", "gt"],
]);

/** The opposite test, said without a double negative. */
export function not(test: Expr): Expr {
  if (test.kind === "unary" && test.operator === "!") return test.operand;
  if (test.kind === "literal") return literal(!test.value);
  if (test.kind === "binary") {
    const opposite = oppositeOperators[test.operator];
    if (opposite) return binary(test.left, opposite, test.right);
    if (test.operator === "&&") return binary(not(test.left), "||", not(test.right));
    if (test.operator === "||") return binary(not(test.left), "&&", not(test.right));
  }
  if (test.kind === "call" && test.callee.kind === "property") {
    const opposite = oppositeMethods.get(test.callee.name);
    if (opposite) return method(test.callee.object, opposite, ...test.args);
  }
  return unary("!", test);
}
