import type { Imports } from "./imports.js";
import type { BinaryOperator, Expr, Property, Stmt } from "./tree.js";
import type { Writer } from "./writer.js";

const levels = { assignment: 1, conditional: 2, unary: 10, postfix: 11 };

const binaryLevels: Record<BinaryOperator, number> = {
  "??": 3,
  "||": 4,
  "&&": 5,
  "===": 6,
  "!==": 6,
  "<": 7,
  "<=": 7,
  ">": 7,
  ">=": 7,
  "+": 8,
  "-": 8,
  "*": 9,
  "/": 9,
  "%": 9,
};

/** Writes expressions, and owns their parentheses. */
export abstract class ExpressionPrinter {
  /** Set inside a method that takes its members from `this` at its start: their uses so far. */
  protected memberUses: string[] | undefined;

  constructor(
    protected readonly out: Writer,
    protected readonly imports: Imports,
  ) {}

  protected abstract block(body: Stmt[]): void;

  /** Parenthesizes an expression that binds less tightly than `least`. */
  protected expression(expr: Expr, least = 0): void {
    const wrap = levelOf(expr) < least;
    if (wrap) this.out.write("(");
    this.bare(expr);
    if (wrap) this.out.write(")");
  }

  protected list(open: string, elements: Expr[], close: string): void {
    this.out.write(open);
    for (const [index, element] of elements.entries()) {
      if (index > 0) this.out.write(", ");
      this.expression(element);
    }
    this.out.write(close);
  }

  private bare(expr: Expr): void {
    const { out } = this;
    switch (expr.kind) {
      case "literal":
        return out.write(typeof expr.value === "string" ? quoted(expr.value) : String(expr.value));
      case "number":
        return out.write(expr.digits);
      case "identifier":
        return out.write(expr.name);
      case "imported":
        return out.write(this.imports.use(expr.name, expr.from));
      case "member":
        this.memberUses?.push(expr.name);
        return out.write(this.memberUses ? expr.name : `this.${expr.name}`);
      case "property":
        this.expression(expr.object, expr.object.kind === "number" ? Infinity : levels.postfix);
        return out.write(`.${expr.name}`);
      case "call":
      case "new":
        if (expr.kind === "new") out.write("new ");
        this.expression(expr.callee, levels.postfix);
        return this.list("(", expr.args, ")");
      case "unary": {
        const { operator, operand } = expr;
        out.write(operator.startsWith("yield") ? `${operator} ` : operator);
        return this.expression(operand, operand.kind === "unary" ? levels.postfix : levelOf(expr));
      }
      case "binary": {
        const level = binaryLevels[expr.operator];
        const associative = expr.operator === "&&" || expr.operator === "||";
        this.expression(expr.left, level);
        out.write(` ${expr.operator} `);
        return this.expression(expr.right, associative ? level : level + 1);
      }
      case "assignment":
        this.expression(expr.target, levels.postfix);
        out.write(` ${expr.operator} `);
        return this.expression(expr.value);
      case "conditional":
        this.expression(expr.test, levels.conditional + 1);
        out.write(" ? ");
        this.expression(expr.whenTrue, levels.conditional);
        out.write(" : ");
        return this.expression(expr.whenFalse, levels.conditional);
      case "arrow":
        out.write(`(${expr.parameters.join(", ")})${expr.returns ? `: ${expr.returns}` : ""} => `);
        if (Array.isArray(expr.body)) return this.block(expr.body);
        return this.expression(expr.body, expr.body.kind === "object" ? Infinity : 0);
      case "array":
        return this.list("[", expr.elements, "]");
      case "object":
        return this.object(expr.properties, expr.multiline);
    }
  }

  private object(properties: Property[], multiline = false): void {
    const { out } = this;
    if (properties.length === 0) return out.write("{}");
    if (multiline || properties.some(({ comments }) => comments?.length)) {
      out.endLine("{");
      out.indented(() => {
        for (const property of properties) {
          out.comments(property.comments);
          this.property(property);
          out.endLine(",");
        }
      });
      return out.write("}");
    }
    for (const [index, property] of properties.entries()) {
      out.write(index === 0 ? "{ " : ", ");
      this.property(property);
    }
    out.write(" }");
  }

  private property({ name, value, at }: Property): void {
    this.out.mark(at);
    if (name === undefined) this.out.write("...");
    else this.out.write(`${/^[\p{L}_$][\p{L}\p{Nd}_$]*$/u.test(name) ? name : quoted(name)}: `);
    this.expression(value);
  }
}

function levelOf(expr: Expr): number {
  switch (expr.kind) {
    case "assignment":
    case "arrow":
      return levels.assignment;
    case "conditional":
      return levels.conditional;
    case "binary":
      return binaryLevels[expr.operator];
    case "unary":
      return expr.operator === "!" || expr.operator === "-" ? levels.unary : levels.assignment;
    default:
      return levels.postfix;
  }
}

/** Characters that an editor would not show, or would take for a line end, are escaped. */
function quoted(text: string): string {
  return `"${text.replace(/["\\]|[^\S ]|\p{C}/gu, escaped)}"`;
}

function escaped(character: string): string {
  if (character === '"' || character === "\\") return `\\${character}`;
  const code = (character.codePointAt(0) ?? 0).toString(16);
  return code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u{${code}}`;
}
