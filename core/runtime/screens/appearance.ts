import { Decimal, type Field, fieldOf, type Machine, move } from "../data/index.js";
import type { Picture } from "../data/layout/index.js";
import { pictureField } from "../text/picture-field.js";
import { isItem, type ScreenItem, type Shown } from "./items.js";

/** The field in which an item's value takes the shape that the screen shows. */
export function shapeOf(item: ScreenItem, value: Shown, machine: Machine): Field {
  const { blankWhenZero, justified, sign } = item;
  if (item.picture) {
    const declared = pictureField(machine, { picture: item.picture, justified, sign });
    const { category, picture } = declared.placement;
    if (category === "numeric" && picture) return numberShape(item, picture, machine);
    return blankWhenZero
      ? pictureField(machine, { picture: item.picture, blankWhenZero })
      : declared;
  }
  const field = isItem(value) ? fieldOf(value) : undefined;
  const { category, picture } = field?.placement ?? {};
  if (!item.raw && field && category === "numeric") {
    if (picture) return numberShape(item, widened(picture, field.value), machine);
    return pictureField(machine, { picture: `-(11)9${pointOf(machine)}9(6)` });
  }
  if (!item.raw && picture && (category?.endsWith("edited") || category === "alphabetic")) {
    return pictureField(machine, { picture: picture.symbols, blankWhenZero });
  }
  const length = item.size || (field?.length ?? (typeof value === "string" ? value.length : 1));
  return pictureField(machine, { picture: `X(${Math.max(1, length)})`, justified });
}

export function pointOf(machine: Machine): string {
  return machine.traits.decimalComma ? "," : ".";
}

/** A binary item may hold more than its picture says, and none of that may be hidden. */
function widened(picture: Picture, value: Decimal): Picture {
  const whole = value.abs().truncate(0).toString().replace(/^0/, "").length;
  return { ...picture, digits: Math.max(picture.digits, whole + picture.scale) };
}

/** A plain number has no place for a point or a sign. Its sign gets one, so that it is never lost. */
function numberShape(item: ScreenItem, plain: Picture, machine: Machine): Field {
  const places = Math.max(0, plain.scale);
  const whole = Math.max(0, plain.digits - plain.scale);
  const suppressed = item.spaceFill || item.convert ? Math.max(0, whole - 1) : 0;
  const floats = item.convert && plain.signed;
  const leading = floats || item.sign?.startsWith("leading");
  const point = item.convert ? pointOf(machine) : "V";
  const picture = [
    plain.signed && leading ? "-" : "",
    (floats ? "-" : "Z").repeat(suppressed) + "9".repeat(whole - suppressed),
    places > 0 ? point + "9".repeat(places) : "",
    plain.signed && !leading ? "-" : "",
  ].join("");
  return pictureField(machine, { picture, blankWhenZero: item.blankWhenZero });
}

/** Puts a value into its shape. An edited item without a picture of its own is already in it. */
export function shaped(item: ScreenItem, value: Shown, shape: Field): string {
  const field = isItem(value) ? fieldOf(value) : undefined;
  const asStored = field && !item.picture && (item.raw || field.category !== "numeric");
  if (asStored) return field.text;
  move(value, shape);
  return shape.text;
}

/** The characters that DISPLAY shows for an item. */
export function appearance(item: ScreenItem, machine: Machine): string {
  const value = item.shows ?? item.edits;
  let text = item.text ?? "".padEnd(item.size ?? 1, item.fill ?? "");
  if (
    value !== undefined &&
    !item.picture &&
    (value instanceof Decimal || typeof value !== "object")
  ) {
    text = value.toString();
  } else if (value !== undefined) {
    const shape = shapeOf(item, value, machine);
    text = shaped(item, value, shape);
    // The place that was added for a sign must not wipe what follows a positive number.
    const plain = isItem(value) && fieldOf(value).category === "numeric" && !item.picture;
    if (plain && shape.placement.picture?.symbols.endsWith("-")) text = text.replace(/ $/, "");
    if (item.prompt && !item.edits && /^( *|0*)$/.test(text))
      text = item.prompt.repeat(text.length);
  } else if (item.into) {
    text = " ".repeat(shapeOf(item, item.into, machine).length);
  }
  if (item.secure) text = " ".repeat(text.length);
  return item.size ? text.padEnd(item.size).slice(0, item.size) : text;
}
