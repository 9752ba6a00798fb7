import type * as Ast from "../../../core/ast/index.js";
import { colours } from "../../../core/runtime/screens/look.js";
import { flag, literal, property, unary } from "../build.js";
import type { Context } from "../context.js";
import { integer, isNumeric } from "../numbers.js";
import { field, text } from "../operands.js";
import type { Expr } from "../tree.js";

export type Properties = Record<string, Expr | undefined>;

const effects = ["highlight", "lowlight", "blink", "reverse", "underline", "overline"] as const;

const flags = [
  ...effects,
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

/** Leaves out what only bears on an item's value. */
export function onlyForText(attributes: Ast.ScreenAttributes): Ast.ScreenAttributes {
  const off = { spaceFill: false, blankWhenZero: false, convert: false, justified: false };
  return { ...attributes, ...off, prompt: undefined };
}

/** The colours and effects that are known before the run. */
export function fixedLook(attributes: Ast.ScreenAttributes): Ast.ScreenAttributes {
  const { foreground, background } = attributes;
  return {
    ...(foreground?.kind === "number" && { foreground }),
    ...(background?.kind === "number" && { background }),
    ...Object.fromEntries(effects.filter((name) => attributes[name]).map((name) => [name, true])),
  };
}

/** What `attributes` says beyond `look`. */
export function beyond(
  look: Ast.ScreenAttributes,
  attributes: Ast.ScreenAttributes,
): Ast.ScreenAttributes {
  const given = new Map(Object.entries(look));
  return Object.fromEntries(
    Object.entries(attributes).filter(([name, value]) => value !== given.get(name)),
  );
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
  if (packed?.kind === "number") {
    const [place, base] = [Number(packed.value), packed.value.length > 4 ? 1000 : 100];
    return { line: literal(Math.floor(place / base)), column: literal(place % base) };
  }
  if (packed) {
    const item = packed.kind === "reference" ? ctx.model.item(packed) : undefined;
    const digits = item?.picture?.length ?? item?.length;
    return { [(digits ?? 4) > 4 ? "atWide" : "at"]: amount(packed, ctx) };
  }
  const distance = ({ value, relative }: Ast.Coordinate): Expr =>
    relative === "minus" ? unary("-", amount(value, ctx)) : amount(value, ctx);
  return {
    [line?.relative ? "down" : "line"]: line && distance(line),
    [column?.relative ? "skip" : "column"]: column && distance(column),
  };
}
