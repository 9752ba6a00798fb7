import type { Position } from "../../core/diagnostics/diagnostic.js";

/** The part of TypeScript that converted programs use. `build.ts` makes it, `print.ts` writes it. */
export type Expr =
  | { kind: "literal"; value: string | boolean | undefined }
  | { kind: "number"; digits: string }
  /** A local, a parameter, a constant of the module, `this`, or a global such as `Math`. */
  | { kind: "identifier"; name: string }
  /** The printer writes the import. `from` is a module's path in the project, or `runtime`. */
  | { kind: "imported"; name: string; from: string }
  /** A data property of the program. A method that uses it takes it from `this` at its start. */
  | { kind: "member"; name: string }
  | { kind: "property"; object: Expr; name: string }
  | { kind: "call"; callee: Expr; args: Expr[] }
  | { kind: "new"; callee: Expr; args: Expr[] }
  | { kind: "unary"; operator: UnaryOperator; operand: Expr }
  | { kind: "binary"; operator: BinaryOperator; left: Expr; right: Expr }
  | { kind: "assignment"; operator: AssignmentOperator; target: Expr; value: Expr }
  | { kind: "conditional"; test: Expr; whenTrue: Expr; whenFalse: Expr }
  | { kind: "arrow"; parameters: string[]; returns?: string; body: Expr | Stmt[] }
  | { kind: "array"; elements: Expr[] }
  | { kind: "object"; properties: Property[]; multiline?: boolean };

export type UnaryOperator = "!" | "-" | "..." | "yield" | "yield*";
export type AssignmentOperator = "=" | "+=" | "-=" | "*=";
export type ComparisonOperator = "===" | "!==" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ComparisonOperator | "+" | "-" | "*" | "/" | "%" | "&&" | "||" | "??";

export interface Annotated {
  /** The COBOL that this came from, for the source map. */
  at?: Position;
  comments?: string[];
}

/** One without a name is a spread. */
export interface Property extends Annotated {
  name?: string;
  value: Expr;
}

export interface SwitchCase extends Annotated {
  /** Empty for `default`. */
  tests: Expr[];
  body: Stmt[];
}

export type Stmt = Annotated &
  (
    | { kind: "expression"; expression: Expr }
    | { kind: "declaration"; keyword: "const" | "let"; name: string; type?: string; value?: Expr }
    | { kind: "if"; test: Expr; whenTrue: Stmt[]; whenFalse?: Stmt[] }
    | { kind: "while"; label?: string; test: Expr; body: Stmt[] }
    | { kind: "do-while"; label?: string; test: Expr; body: Stmt[] }
    | { kind: "for"; label?: string; start?: Stmt; test?: Expr; step?: Expr[]; body: Stmt[] }
    | { kind: "switch"; label?: string; subject: Expr; cases: SwitchCase[] }
    | { kind: "block"; label?: string; body: Stmt[] }
    | { kind: "break" | "continue"; label?: string }
    | { kind: "return"; value?: Expr }
    /** Writes only its comments. */
    | { kind: "empty" }
  );

/** Types are text, but for those that must be imported. */
export type TypeName = string | { name: string; from: string };

export interface Method extends Annotated {
  kind: "method";
  /** Such as `private`. */
  modifiers?: string;
  name: string;
  generator?: boolean;
  parameters: { name: string; type: TypeName; optional?: boolean }[];
  returns: TypeName;
  /** The lines of the doc comment. */
  doc?: string[];
  body: Stmt[];
}

export interface ClassProperty extends Annotated {
  kind: "class-property";
  /** Such as `private readonly`. */
  modifiers?: string;
  name: string;
  type?: TypeName;
  value: Expr;
}

export interface ClassDeclaration extends Annotated {
  kind: "class";
  name: string;
  base: Expr;
  doc?: string[];
  members: (ClassProperty | Method)[];
}

export interface ExportedConstant extends Annotated {
  kind: "export";
  name: string;
  value: Expr;
}

export interface Module {
  /** In the project, without extension: `src/copybooks/account`. */
  path: string;
  body: (ClassDeclaration | ExportedConstant | Stmt)[];
}
