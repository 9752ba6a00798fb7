import type * as Ast from "../../../core/ast/index.js";
import { assignment, call, identifier, property, statement } from "../build.js";
import type { Action, Context } from "../context.js";
import { integer } from "../numbers.js";
import { text } from "../operands.js";
import type { Expr } from "../tree.js";
import { demand, fileNamed } from "./target.js";

const properties: Record<Ast.FileAttribute["attribute"], string> = {
  title: "title",
  "page-size": "pageSize",
  present: "isPresent",
  open: "isOpen",
  "at-end": "atEnd",
};

/** A string for the title, and a number for any other attribute. */
export function fileAttribute(node: Ast.FileAttribute, ctx: Context): Expr {
  const value = attributeOf(node, ctx);
  const isFlag = node.attribute !== "title" && node.attribute !== "page-size";
  return isFlag ? call(identifier("Number"), value) : value;
}

export function setFileAttribute(node: Ast.SetFileAttribute, ctx: Context): Action {
  const value = node.attribute === "title" ? text(node.value, ctx) : integer(node.value, ctx);
  return { statements: [statement(assignment(attributeOf(node, ctx), value))] };
}

function attributeOf(
  { file: name, attribute }: Ast.FileAttribute | Ast.SetFileAttribute,
  ctx: Context,
): Expr {
  const file = fileNamed(name, "an attribute", ctx);
  if (attribute === "page-size") demand(file, "a sequential file", "a page size", name.at);
  return property(ctx.file(file), properties[attribute]);
}
