import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { not, property, statement } from "../build.js";
import { isConstant } from "../constants.js";
import type { Action, Context } from "../context.js";
import { isNumeric } from "../numbers.js";
import { field, text } from "../operands.js";
import type { Expr } from "../tree.js";
import * as messages from "./messages.js";

/** An operand's characters as they are stored. `unsigned` leaves out the sign of a number. */
export function characters(operand: Ast.Expression, ctx: Context, unsigned = false): Expr {
  if (operand.kind !== "reference" || operand.slice || isConstant(operand, ctx)) {
    return text(operand, ctx);
  }
  const { category, format, picture } = ctx.model.item(operand);
  const onlyDigits =
    format.kind === "characters" &&
    !picture?.symbols.includes("P") &&
    (unsigned || !picture?.signed);
  if (category !== "numeric" || onlyDigits) return text(operand, ctx);
  return property(field(operand, ctx), "text");
}

export function counter(reference: Ast.Reference, ctx: Context): Expr {
  if (isNumeric(reference, ctx)) return field(reference, ctx);
  throw new Refusal(messages.notCounter(reference.at, reference.name));
}

/** The references under `root` to one of these items. */
export function mentions(root: object, items: DataItem[], ctx: Context): Ast.Reference[] {
  const found: Ast.Reference[] = [];
  walk(root, {
    reference(reference) {
      if (items.some((item) => item === ctx.model.meaning(reference))) found.push(reference);
    },
  });
  return found;
}

/** `work` gives whether everything fitted. */
export function withOverflow(work: Expr, node: Ast.Branching): Action {
  if (node.onException || node.onSuccess) return { statements: [], failed: not(work) };
  return { statements: [statement(work)] };
}
