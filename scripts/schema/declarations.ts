import { posix } from "node:path";
import { parse } from "@babel/parser";

type Statement = ReturnType<typeof parse>["program"]["body"][number];
type Interface = Extract<Statement, { type: "TSInterfaceDeclaration" }>;
type Alias = Extract<Statement, { type: "TSTypeAliasDeclaration" }>;
export type Type = Alias["typeAnnotation"];
export type Member = Interface["body"]["body"][number];

export interface Declaration {
  file: string;
  node: Interface | Alias;
}

/** Finds types by name in a set of source files, following their imports. */
export class Declarations {
  private readonly bodies = new Map<string, Statement[]>();

  constructor(private readonly sources: ReadonlyMap<string, string>) {}

  find(file: string, name: string): Declaration {
    for (const statement of this.body(file)) {
      const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
      const isType =
        node?.type === "TSInterfaceDeclaration" || node?.type === "TSTypeAliasDeclaration";
      if (isType && node.id.name === name) return { file, node };
      if (
        node?.type === "ImportDeclaration" &&
        node.specifiers.some(({ local }) => local.name === name)
      ) {
        return this.find(
          posix.join(posix.dirname(file), node.source.value.replace(/js$/, "ts")),
          name,
        );
      }
    }
    throw new Error(`${file}: the schema cannot find the type ${name}`);
  }

  private body(file: string): Statement[] {
    const text = this.sources.get(file);
    if (text === undefined)
      throw new Error(`the schema needs ${file}; add it to scripts/generate.ts`);
    const body =
      this.bodies.get(file) ??
      parse(text, { sourceType: "module", plugins: ["typescript"] }).program.body;
    this.bodies.set(file, body);
    return body;
  }
}
