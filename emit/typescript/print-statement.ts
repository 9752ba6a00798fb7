import { ExpressionPrinter } from "./print-expression.js";
import type { Stmt } from "./tree.js";

type If = Extract<Stmt, { kind: "if" }>;

export class StatementPrinter extends ExpressionPrinter {
  protected block(body: Stmt[]): void {
    if (body.length === 0) return this.out.write("{}");
    this.out.endLine("{");
    this.out.indented(() => this.statements(body));
    this.out.write("}");
  }

  protected statements(body: Stmt[]): void {
    for (const stmt of body) {
      this.out.comments(stmt.comments);
      if (stmt.kind === "empty") continue;
      this.out.mark(stmt.at);
      if (stmt.kind === "if" && this.withoutBraces(stmt)) continue;
      if (this.loopOnOneLine(stmt)) continue;
      this.statement(stmt);
      this.out.endLine();
    }
  }

  /** Writes a loop around one short statement without braces, if it is one. */
  private loopOnOneLine(stmt: Stmt): boolean {
    if (stmt.kind !== "while" && stmt.kind !== "for") return false;
    if (stmt.label || stmt.body.length !== 1 || !isSimple(stmt.body[0])) return false;
    const { out } = this;
    const undo = out.checkpoint();
    const lines = out.lines.length;
    this.loopHead(stmt);
    out.mark(stmt.body[0].at);
    this.statement(stmt.body[0]);
    out.endLine();
    const fits = !out.isOverfull && out.lines.length === lines + 1;
    if (!fits) undo();
    return fits;
  }

  private loopHead(stmt: Extract<Stmt, { kind: "while" | "for" }>): void {
    if (stmt.kind === "while") return this.list("while (", [stmt.test], ") ");
    this.out.write("for (");
    this.statement(stmt.start ?? { kind: "empty" });
    this.list(" ", stmt.test ? [stmt.test] : [], ";");
    this.list(" ", stmt.step ?? [], ") ");
  }

  private statement(stmt: Stmt): void {
    const { out } = this;
    if (stmt.kind !== "break" && stmt.kind !== "continue" && "label" in stmt && stmt.label) {
      out.write(`${stmt.label}: `);
    }
    switch (stmt.kind) {
      case "expression":
        this.expression(stmt.expression);
        return out.write(";");
      case "declaration":
        out.write(`${stmt.keyword} ${stmt.name}${stmt.type ? `: ${stmt.type}` : ""}`);
        if (stmt.value) this.list(" = ", [stmt.value], "");
        return out.write(";");
      case "if":
        return this.withBraces(stmt);
      case "while":
      case "for":
        this.loopHead(stmt);
        return this.block(stmt.body);
      case "do-while":
        out.write("do ");
        this.block(stmt.body);
        return this.list(" while (", [stmt.test], ");");
      case "switch":
        return this.switch(stmt);
      case "block":
        return this.block(stmt.body);
      case "break":
      case "continue":
        return out.write(stmt.label ? `${stmt.kind} ${stmt.label};` : `${stmt.kind};`);
      case "return":
        return stmt.value ? this.list("return ", [stmt.value], ";") : out.write("return;");
      case "empty":
        return out.write(";");
    }
  }

  private withBraces(stmt: If): void {
    this.list("if (", [stmt.test], ") ");
    this.block(stmt.whenTrue);
    if (!stmt.whenFalse?.length) return;
    this.out.write(" else ");
    const next = elseIf(stmt);
    if (!next) return this.block(stmt.whenFalse);
    this.out.mark(next.at);
    this.withBraces(next);
  }

  /** Writes a chain whose every arm is one short statement as a line an arm, if it is one. */
  private withoutBraces(stmt: If): boolean {
    const arms: { chain?: If; body: Stmt[] }[] = [];
    for (let chain: If | undefined = stmt; chain; chain = elseIf(chain)) {
      arms.push({ chain, body: chain.whenTrue });
      if (chain.whenFalse?.length && !elseIf(chain)) arms.push({ body: chain.whenFalse });
    }
    if (!arms.every(({ body }) => body.length === 1 && isSimple(body[0]))) return false;
    const { out } = this;
    const undo = out.checkpoint();
    const lines = out.lines.length;
    for (const [index, { chain, body }] of arms.entries()) {
      if (index > 0) out.write("else ");
      if (index > 0) out.mark(chain?.at);
      if (chain) this.list("if (", [chain.test], ") ");
      out.mark(body[0].at);
      this.statement(body[0]);
      out.endLine();
      if (out.isOverfull || out.lines.length > lines + index + 1) {
        undo();
        return false;
      }
    }
    return true;
  }

  private switch({ subject, cases }: Extract<Stmt, { kind: "switch" }>): void {
    const { out } = this;
    this.list("switch (", [subject], ") {");
    out.endLine();
    out.indented(() => {
      for (const { tests, body, comments, at } of cases) {
        out.comments(comments);
        out.mark(at);
        if (tests.length === 0) out.write("default:");
        for (const [index, test] of tests.entries()) {
          if (index > 0) out.endLine();
          this.list("case ", [test], ":");
        }
        if (body.some(({ kind }) => kind === "declaration")) {
          out.write(" ");
          this.block(body);
          out.endLine();
        } else {
          out.endLine();
          out.indented(() => this.statements(body));
        }
      }
    });
    out.write("}");
  }
}

function elseIf({ whenFalse = [] }: If): If | undefined {
  const [only] = whenFalse;
  return whenFalse.length === 1 && only.kind === "if" && !only.comments?.length ? only : undefined;
}

function isSimple({ kind, comments }: Stmt): boolean {
  const simple = ["expression", "return", "break", "continue"].includes(kind);
  return simple && !comments?.length;
}
