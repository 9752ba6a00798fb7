import type { DataItem } from "../../core/analysis/model.js";
import type * as Ast from "../../core/ast/index.js";
import { Refusal } from "../../core/diagnostics/diagnostic.js";
import { callRuntime, literal, method, property } from "./build.js";
import { constantSource, constantText, isConstant } from "./constants.js";
import type { Context } from "./context.js";
import { fileAttribute } from "./files/index.js";
import { functionType, numericFunction, textFunction } from "./functions/index.js";
import * as messages from "./messages.js";
import { withNameOf } from "./named-constants.js";
import { integer } from "./numbers.js";
import { placeOf, type Place } from "./places.js";
import type { Expr } from "./tree.js";

/** The item that a reference names, with its subscripts and without its reference modification. */
export function place(reference: Ast.Reference, ctx: Context): Place {
  return placeOf(ctx.model.item(reference), subscriptsOf(reference, ctx), ctx);
}

export function subscriptsOf({ subscripts = [] }: Ast.Reference, ctx: Context): Expr[] {
  return subscripts.map((subscript) => integer(subscript, ctx));
}

/** The storage that a reference names, as an `Item`. */
export function handle(reference: Ast.Reference, ctx: Context): Expr {
  return reference.slice ? field(reference, ctx) : place(reference, ctx).handle;
}

export function handleOf(item: DataItem, ctx: Context): Expr {
  return placeOf(item, [], ctx).handle;
}

/** The storage that a reference names, as a `Field`. */
export function field(reference: Ast.Reference, ctx: Context): Expr {
  const whole = place(reference, ctx);
  if (!reference.slice) return whole.field;
  const bounds = sliceBounds(reference.slice, ctx);
  if (!whole.parent) return callRuntime("fieldPart", whole.handle, ...bounds);
  return method(whole.field, "part", ...bounds);
}

function sliceBounds({ start, length }: NonNullable<Ast.Reference["slice"]>, ctx: Context): Expr[] {
  return (length ? [start, length] : [start]).map((bound) => integer(bound, ctx));
}

/** Whether the item's property is a string. */
export function isTextItem({ category }: DataItem): boolean {
  return (
    category === "alphanumeric" || category === "alphabetic" || category === "alphanumeric-edited"
  );
}

/** Whether the item's characters are coded otherwise than the machine's. */
export function hasOwnCharset({ format }: DataItem): boolean {
  return format.kind === "characters" && format.charset !== undefined;
}

/** An operand as a `Source`: a string, an item or a figurative constant. */
export function source(operand: Ast.Expression, ctx: Context): Expr {
  if (operand.kind === "text" && !operand.coded) return text(operand, ctx);
  if (isConstant(operand, ctx)) return constantSource(operand, ctx);
  return operand.kind === "reference" ? handle(operand, ctx) : text(operand, ctx);
}

/** An operand's characters as a string. A figurative constant is one character. */
export function text(operand: Ast.Expression, ctx: Context): Expr {
  if (operand.kind === "text") return withNameOf(operand, literal(constantText(operand, ctx)));
  if (isConstant(operand, ctx)) return literal(constantText(operand, ctx));
  if (operand.kind === "function") {
    if (functionType(operand, ctx) === "text") return textFunction(operand, ctx);
    return callRuntime("numberText", numericFunction(operand, ctx).expr);
  }
  if (operand.kind === "file-attribute" && operand.attribute === "title") {
    return fileAttribute(operand, ctx);
  }
  if (operand.kind !== "reference") {
    throw new Refusal(messages.notText(operand.at, "an arithmetic expression"));
  }
  const found = place(operand, ctx);
  if (operand.slice) {
    if (!found.parent) return property(field(operand, ctx), "text");
    return method(found.field, "textAt", ...sliceBounds(operand.slice, ctx));
  }
  if (isTextItem(found.item)) return found.value;
  if (found.item.category === "numeric") return property(found.field, "digits");
  return found.parent ? property(found.field, "text") : callRuntime("textOf", found.handle);
}

/** How many characters `text` gives, where that is known before the run. */
export function fixedLength(operand: Ast.Expression, ctx: Context): number | undefined {
  if (isConstant(operand, ctx)) return constantText(operand, ctx).length;
  if (operand.kind !== "reference") return undefined;
  const length = operand.slice?.length;
  if (operand.slice) return length?.kind === "number" ? Number(length.value) : undefined;
  const item = ctx.model.item(operand);
  return isTextItem(item) || item.category === "numeric-edited" ? item.length : undefined;
}

/** An operand as a message names it. */
export function described(operand: Ast.Expression): string {
  switch (operand.kind) {
    case "reference":
      return operand.slice ? `a part of ${operand.name}` : operand.name;
    case "function":
      return `FUNCTION ${operand.name}`;
    case "figurative":
      return operand.name.toUpperCase();
    case "number":
      return operand.value;
    case "text":
      return `"${operand.value}"`;
    default:
      return "this operand";
  }
}
