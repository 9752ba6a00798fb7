import { digitsOf } from "../decimal/spelling.js";
import type { Picture } from "../description.js";
import { magnitudeBits } from "../layout/elementary.js";
import { type Field, fieldOf, type Item } from "../records/field.js";

const INDEX_PICTURE = { symbols: "S", digits: 9, scale: 0, signed: true };

/** The text that DISPLAY writes for an item. */
export function shown(item: Item): string {
  const field = fieldOf(item);
  const { category, machine, placement } = field;
  const { shownNumbers: style, decimalComma } = machine.traits;
  const { format, sign } = placement;
  if (category === "pointer")
    return `0x${field.integer.toString(16).padStart(placement.size / 4, "0")}`;
  if ((category !== "numeric" && category !== "index") || style === "raw") return field.text;
  if (style === "stored" && format.kind === "characters") return field.text;
  const point = decimalComma ? "," : ".";
  if (format.kind === "float" && format.notation) return field.text;
  if (format.kind === "float") return field.value.toString().replace(".", point);

  const picture = placement.picture ?? INDEX_PICTURE;
  const digits = digitsToShow(field, picture.digits);
  const negative = picture.signed && field.value.lt(0);
  if (style === "stored") return picture.signed ? overpunched(digits, negative, field) : digits;
  const signed = style === "pointed" ? negative || picture.symbols.startsWith("S") : picture.signed;
  const mark = !signed ? "" : negative ? "-" : "+";
  const body = style === "pointed" ? pointed(digits, picture, point) : digits;
  const trails = style === "trailing-sign" || (sign?.separate && sign.place === "trailing");
  return trails ? body + mark : mark + body;
}

/** A binary item that is not cut to its picture shows all the digits that it holds. */
function digitsToShow(field: Field, pictureDigits: number): string {
  const { placement, member, machine } = field;
  const { format } = placement;
  if (format.kind !== "binary" || format.range === "picture") {
    return member.number?.digits(field.area, field.offset) ?? "";
  }
  const widened = format.bytePictures && machine.traits.shownNumbers === "leading-sign";
  const storageDigits = Math.ceil(magnitudeBits(placement, placement.byteBits) * Math.log10(2));
  return digitsOf(field.value, widened ? storageDigits : pictureDigits);
}

function pointed(digits: string, { scale }: Pick<Picture, "scale">, point: string): string {
  if (scale <= 0) return digits + "0".repeat(-scale);
  const padded = digits.padStart(scale, "0");
  return padded.slice(0, -scale) + point + padded.slice(-scale);
}

function overpunched(digits: string, negative: boolean, { machine }: Field): string {
  const { zones, charset } = machine;
  const code = (negative ? zones.minus : zones.plus)[Number(digits.at(-1))];
  return digits.slice(0, -1) + String.fromCharCode(charset.toChar[code]);
}
