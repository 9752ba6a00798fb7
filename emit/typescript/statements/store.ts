import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { literal, method } from "../build.js";
import type { Context } from "../context.js";
import * as messages from "../messages.js";
import {
  asArgument,
  asDecimal,
  decimalOf,
  holdsInteger,
  integerOf,
  truncatedInteger,
  type Numeric,
} from "../numbers.js";
import { described, place } from "../operands.js";
import type { Place } from "../places.js";
import type { Expr } from "../tree.js";
import { shortened } from "./compound.js";

export function takesNumbers({ category }: DataItem): boolean {
  return category === "numeric" || category === "numeric-edited" || category === "index";
}

/** Stores a number as MOVE does, cutting what does not fit. */
export function store(target: Ast.Reference, value: Numeric, ctx: Context): Expr {
  const found = receiver(target, ctx);
  const { item } = found;
  if (item.category === "numeric-edited") return found.assign(asArgument(value));
  if (!holdsInteger(item)) return shortened(found.assign(asDecimal(value)));
  if (value.type === "integer" || value.quotient || cutsDecimalDigits(item)) {
    return shortened(found.assign(truncatedInteger(value)));
  }
  return method(found.field, "set", asArgument(value));
}

/** Stores a number unless that is a size error, and says whether it did. */
export function tryStore(target: Ast.Reference, value: Numeric, ctx: Context): Expr {
  const { item, field } = receiver(target, ctx);
  const whole = holdsInteger(item) && value.quotient;
  return method(field, "trySet", whole ? truncatedInteger(value) : asArgument(value));
}

/** The value rounded to the item's last place. */
export function rounded(value: Numeric, { picture }: DataItem): Numeric {
  if (!picture || (value.type === "integer" && picture.scale >= 0)) return value;
  return decimalOf(method(asDecimal(value), "round", literal(picture.scale)));
}

/** The value truncated at the item's last place. */
export function truncated(value: Numeric, { picture }: DataItem, bound: number): Numeric {
  if (!picture) return value;
  if (picture.scale === 0 && value.quotient) return integerOf(truncatedInteger(value), bound);
  return decimalOf(method(asDecimal(value), "truncate", literal(picture.scale)));
}

function receiver(target: Ast.Reference, ctx: Context): Place {
  const found = place(target, ctx);
  if (takesNumbers(found.item) && !target.slice) return found;
  throw new Refusal(messages.badReceiver(target.at, described(target)));
}

/** Only then are the low 15 digits of a value all that the item can tell. */
function cutsDecimalDigits({ format }: DataItem): boolean {
  return format.kind !== "binary" || format.range === "picture";
}
