import { Declarations } from "./declarations.js";
import type { Declaration, Member, Type } from "./declarations.js";

/** A type, and the file whose names it uses. */
interface Use {
  file: string;
  type: Type;
}

/** The zod schema of a source unit, from the types of the tree. */
export function generateSchema(sources: ReadonlyMap<string, string>): string {
  const writer = new SchemaWriter(new Declarations(sources));
  const root = writer.named("core/ast/program.ts", "SourceUnit");
  const traits = writer.named("core/ast/traits.ts", "Traits");
  return [
    "// @ts-nocheck",
    'import { z } from "zod";',
    'import type { SourceUnit } from "./program.js";',
    'import type { Traits } from "./traits.js";',
    ...writer.definitions,
    `export const traitsSchema: z.ZodType<Traits> = ${traits};`,
    `export const sourceUnitSchema: z.ZodType<SourceUnit> = ${root};\n`,
  ].join("\n");
}

class SchemaWriter {
  readonly definitions: string[] = [];
  /** Of the generic type at hand, whose schema is a function of theirs. */
  private parameters: string[] = [];
  private readonly identifiers = new Map<object, string>();

  constructor(private readonly declarations: Declarations) {}

  named(from: string, name: string): string {
    const declaration = this.declarations.find(from, name);
    const { file, node } = declaration;
    const known = this.identifiers.get(node);
    if (known) return known;
    const identifier = `${name}_${this.identifiers.size}`;
    this.identifiers.set(node, identifier);
    const outer = this.parameters;
    this.parameters = node.typeParameters?.params.map((parameter) => parameter.name) ?? [];
    const schema =
      node.type === "TSTypeAliasDeclaration"
        ? this.schema({ file, type: node.typeAnnotation })
        : this.object(this.properties(declaration));
    const maker = `(${this.parameters.join(", ")}) => ${schema}`;
    this.definitions.push(
      `const ${identifier} = ${node.typeParameters ? maker : `z.lazy(${maker})`};`,
    );
    this.parameters = outer;
    return identifier;
  }

  private schema({ file, type }: Use): string {
    const inner = (part: Type): string => this.schema({ file, type: part });
    switch (type.type) {
      case "TSStringKeyword":
        return "z.string()";
      case "TSNumberKeyword":
        return "z.number()";
      case "TSBooleanKeyword":
        return "z.boolean()";
      case "TSUndefinedKeyword":
        return "z.undefined()";
      case "TSLiteralType":
        if ("value" in type.literal) return `z.literal(${JSON.stringify(type.literal.value)})`;
        break;
      case "TSArrayType":
        return `z.array(${inner(type.elementType)})`;
      case "TSParenthesizedType":
      case "TSTypeOperator":
        return inner(type.typeAnnotation);
      case "TSTupleType": {
        const parts = type.elementTypes.map((part) =>
          part.type === "TSNamedTupleMember" ? part.elementType : part,
        );
        return `z.tuple([${parts.map(inner).join(", ")}])`;
      }
      case "TSTypeLiteral":
        return this.object(propertiesOf(file, type.members));
      case "TSUnionType":
        return this.union({ file, type });
      case "TSTypeReference": {
        if (type.typeName.type !== "Identifier") break;
        const [first, second] = (type.typeParameters?.params ?? []).map(inner);
        const { name } = type.typeName;
        if (name === "Record") return `z.partialRecord(${first}, ${second})`;
        if (name === "Partial")
          return first.startsWith("z.") ? first : `${first}.unwrap().partial()`;
        if (name === "Readonly") return first;
        if (this.parameters.includes(name)) return name;
        return first
          ? `${this.named(file, name)}(${[first, second].join(", ")})`
          : this.named(file, name);
      }
    }
    throw new Error(`${file}:${type.loc?.start.line}: the schema cannot express this type`);
  }

  private object(properties: Map<string, Property>): string {
    const lines = [...properties].map(
      ([key, property]) =>
        `  ${JSON.stringify(key)}: ${this.schema(property)}${property.optional ? ".optional()" : ""},\n`,
    );
    return `z.strictObject({\n${lines.join("")}})`;
  }

  /** Nodes are told apart by `kind`. A plain union would check each subtree once for every member. */
  private union(use: Use): string {
    const members = this.members(use);
    const nodes = members.filter((member) => this.hasKind(member));
    const list = (uses: Use[]): string[] => [...new Set(uses.map((each) => this.schema(each)))];
    const choices = list(members.filter((member) => !nodes.includes(member)));
    if (nodes.length > 0) choices.push(`z.discriminatedUnion("kind", [${list(nodes).join(", ")}])`);
    return choices.length === 1 ? choices[0] : `z.union([${choices.join(", ")}])`;
  }

  private members({ file, type }: Use): Use[] {
    if (type.type === "TSUnionType")
      return type.types.flatMap((part) => this.members({ file, type: part }));
    const declared = this.declared({ file, type });
    if (declared?.node.type !== "TSTypeAliasDeclaration") return [{ file, type }];
    return this.members({ file: declared.file, type: declared.node.typeAnnotation });
  }

  private hasKind(use: Use): boolean {
    if (use.type.type === "TSTypeLiteral")
      return propertiesOf(use.file, use.type.members).has("kind");
    const declared = this.declared(use);
    return declared !== undefined && this.properties(declared).has("kind");
  }

  private declared({ file, type }: Use): Declaration | undefined {
    if (type.type !== "TSTypeReference" || type.typeParameters) return undefined;
    return type.typeName.type === "Identifier"
      ? this.declarations.find(file, type.typeName.name)
      : undefined;
  }

  /** Of an interface, with those that it inherits. */
  private properties({ file, node }: Declaration): Map<string, Property> {
    if (node.type !== "TSInterfaceDeclaration")
      throw new Error(`${file}: ${node.id.name} must be an interface`);
    const inherited = (node.extends ?? []).flatMap(({ expression }) =>
      expression.type === "Identifier"
        ? [...this.properties(this.declarations.find(file, expression.name))]
        : [],
    );
    return new Map([...inherited, ...propertiesOf(file, node.body.body)]);
  }
}

interface Property extends Use {
  optional: boolean;
}

function propertiesOf(file: string, members: Member[]): Map<string, Property> {
  return new Map(
    members.map((member) => {
      if (
        member.type !== "TSPropertySignature" ||
        member.key.type !== "Identifier" ||
        !member.typeAnnotation
      ) {
        throw new Error(`${file}:${member.loc?.start.line}: the tree must be plain JSON`);
      }
      return [
        member.key.name,
        { file, type: member.typeAnnotation.typeAnnotation, optional: member.optional === true },
      ];
    }),
  );
}
