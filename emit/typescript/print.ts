import { Imports } from "./imports.js";
import { declareConstants } from "./named-constants.js";
import { StatementPrinter } from "./print-statement.js";
import type { ClassDeclaration, ClassProperty, Method, Module, TypeName } from "./tree.js";
import { Writer, type Mapping } from "./writer.js";

export interface PrintedModule {
  path: string;
  /** Not yet formatted. */
  code: string;
  mappings: Mapping[];
  runtimeImports: string[];
  /** Other source files may give the same module. Its path ends in `~` and a hash of its code. */
  shared?: true;
}

/** With no more uses than this, `this.ws` is shorter than a line that takes `ws` from `this`. */
const fewUses = 3;

export function print(module: Module): PrintedModule {
  const own = declaredNames(module);
  declareConstants(module, (name) => own.has(name));
  const out = new Writer();
  const imports = new Imports(module.path, declaredNames(module));
  new ModulePrinter(out, imports).module(module);
  const header = imports.lines();
  if (header.length > 0) header.push("");
  for (const mapping of out.mappings) mapping.line += header.length;
  return {
    path: module.path,
    code: header.concat(out.lines, "").join("\n"),
    mappings: out.mappings,
    runtimeImports: imports.ofRuntime,
  };
}

function declaredNames({ body }: Module): Set<string> {
  return new Set(
    body.flatMap((part) => {
      if (part.kind === "class") return [part.name, ...part.members.flatMap(localName)];
      return part.kind === "export" || part.kind === "declaration" ? [part.name] : [];
    }),
  );
}

function localName(member: Member): string[] {
  return member.kind === "method" || isStatic(member) ? [] : [member.name];
}

class ModulePrinter extends StatementPrinter {
  module({ body }: Module): void {
    const { out } = this;
    for (const [index, part] of body.entries()) {
      const continuesList = part.kind === "declaration" && body[index - 1]?.kind === part.kind;
      if (index > 0 && !continuesList) out.endLine();
      if (part.kind === "class") this.class(part);
      else if (part.kind !== "export") this.statements([part]);
      else {
        out.comments(part.comments);
        out.mark(part.at);
        this.list(`export const ${part.name} = `, [part.value], ";");
        out.endLine();
      }
    }
  }

  private class({ name, base, doc, members, comments, at }: ClassDeclaration): void {
    const { out } = this;
    out.comments(comments);
    out.doc(doc);
    out.mark(at);
    this.list(`export class ${name} extends `, [base], " {");
    out.endLine();
    out.indented(() => {
      const apart = members.map((member) => this.standsApart(member));
      for (const [index, member] of members.entries()) {
        const endsStatics = index > 0 && isStatic(members[index - 1]) && !isStatic(member);
        if (index > 0 && (apart[index - 1] || apart[index] || endsStatics)) out.endLine();
        out.comments(member.comments);
        if (member.kind === "method") this.method(member);
        else this.classProperty(member);
      }
    });
    out.endLine("}");
  }

  /** Whatever takes more than a line gets a blank line on each side. */
  private standsApart(member: Member): boolean {
    if (member.kind === "method") return true;
    if (isStatic(member)) return false;
    if (member.comments?.length) return true;
    const { out } = this;
    const [undo, lines] = [out.checkpoint(), out.lines.length];
    this.classProperty(member);
    const long = out.lines.length > lines + 1 || out.isOverfull;
    undo();
    return long;
  }

  private classProperty({ modifiers, name, type, value, at }: ClassProperty): void {
    this.out.mark(at);
    const typed = type ? `${name}: ${this.type(type)}` : name;
    this.list(`${modifiers ? `${modifiers} ` : ""}${typed} = `, [value], ";");
    this.out.endLine();
  }

  private method({ modifiers, name, generator, parameters, returns, doc, body, at }: Method): void {
    const { out } = this;
    out.doc(doc);
    out.mark(at);
    const declared = parameters.map(
      (parameter) =>
        `${parameter.name}${parameter.optional ? "?" : ""}: ${this.type(parameter.type)}`,
    );
    out.write(`${modifiers ? `${modifiers} ` : ""}${generator ? "*" : ""}${name}`);
    out.endLine(`(${declared.join(", ")}): ${this.type(returns)} {`);
    out.indented(() => {
      const undo = out.checkpoint();
      const uses: string[] = [];
      const first = out.lines.length;
      // A stand-in for the line that takes the members, which are known only afterwards.
      out.endLine("?");
      this.memberUses = uses;
      this.statements(body);
      this.memberUses = undefined;
      if (uses.length > fewUses) {
        const taken = [...new Set(uses)].sort().join(", ");
        out.lines[first] = `${out.lines[first].slice(0, -1)}const { ${taken} } = this;`;
      } else {
        undo();
        this.statements(body);
      }
    });
    out.endLine("}");
  }

  private type(type: TypeName): string {
    return typeof type === "string" ? type : this.imports.use(type.name, type.from, true);
  }
}

type Member = ClassProperty | Method;

function isStatic(member: Member): boolean {
  return member.modifiers?.includes("static") ?? false;
}
