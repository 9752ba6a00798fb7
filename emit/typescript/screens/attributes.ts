import type * as Ast from "../../../core/ast/index.js";
import { colours } from "../../../core/runtime/screens/look.js";
import { flag, literal, property, unary } from "../build.js";
import type { Context } from "../context.js";
import { integer, isNumeric } from "../numbers.js";
import { field, text } from "../operands.js";
import type { Expr } from "../tree.js";

export type Properties = Record<string, Expr | undefined>;

const flags = [
  "highlight",
  "lowlight",
  "blink",
  "reverse",
  "underline",
  "overline",
  "bell",
  "justified",
  "blankWhenZero",
  "spaceFill",
  "zeroFill",
  "convert",
  "transient",
  "keepShown",
  "unbounded",
  "arrowsEdit",
  "auto",
  "secure",
  "required",
  "full",
] as const;

/** The attributes as properties of the runtime's `ScreenItem`. */
export function attributeProperties(attributes: Ast.ScreenAttributes, ctx: Context): Properties {
  const { erase, foreground, background, size, prompt, control, letterCase } = attributes;
  return {
    erase: erase && literal(erase.replaceAll("-", " ")),
    size: size && amount(size, ctx),
    foreground: foreground && colour(foreground, ctx),
    background: background && colour(background, ctx),
    ...Object.fromEntries(flags.map((name) => [name, flag(attributes[name])])),
    prompt: prompt && text(prompt, ctx),
    letterCase: letterCase && literal(letterCase),
    control: control && text(control, ctx),
  };
}

function colour(value: Ast.Expression, ctx: Context): Expr {
  const name = value.kind === "number" ? colours[Number(value.value)] : undefined;
  return name ? literal(name) : amount(value, ctx);
}

/** A number, also from an item that is only digits by custom, such as a group of line and column. */
export function amount(value: Ast.Expression, ctx: Context): Expr {
  if (value.kind !== "reference" || isNumeric(value, ctx)) return integer(value, ctx);
  return property(field(value, ctx), "integer");
}

/** The runtime's `Place`. */
export function placeProperties(
  { line, column, packed }: Ast.ScreenPlace,
  ctx: Context,
): Properties {
  if (packed) {
    const item = packed.kind === "reference" ? ctx.model.item(packed) : undefined;
    const digits =
      packed.kind === "number" ? packed.value.length : (item?.picture?.length ?? item?.length);
    return { [(digits ?? 4) > 4 ? "atWide" : "at"]: amount(packed, ctx) };
  }
  const distance = ({ value, relative }: Ast.Coordinate): Expr =>
    relative === "minus" ? unary("-", amount(value, ctx)) : amount(value, ctx);
  return {
    [line?.relative ? "down" : "line"]: line && distance(line),
    [column?.relative ? "skip" : "column"]: column && distance(column),
  };
}
