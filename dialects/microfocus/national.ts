import type * as Ast from "../../core/ast/index.js";
import type { Token } from "../../core/source/token.js";
import type { Parsing } from "../standard/parsing.js";
export function nationalLiteral(_p: Parsing, { text, at }: Token): Ast.TextLiteral {
  return { kind: "text", value: text, at };
}
export function storeAsBytes(_program: Ast.Program): void {}
