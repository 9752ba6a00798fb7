import { type Description, LayoutError, type Picture, type Placement } from "../description.js";
import type {
  BinaryFormat,
  CharacterFormat,
  FloatFormat,
  Format,
  MachineTraits,
  PackedFormat,
} from "../machine-traits.js";
import { asEdited, parsePicture } from "./picture.js";

/** What an item is, wherever it lies. */
export type Elementary = Pick<Placement, "category" | "format" | "picture" | "size" | "sign">;

export function formatOf({ usage = "display" }: Description, traits: MachineTraits): Format {
  const format = traits.usages[usage];
  if (!format) throw new LayoutError(`USAGE ${usage.toUpperCase()} is not known in this dialect`);
  return format;
}

export function characterBits(format: CharacterFormat): number {
  return format.charset === "six-bit" ? 6 : 8;
}

export function describeElementary(item: Description, traits: MachineTraits): Elementary {
  const format = formatOf(item, traits);
  const notation = format.kind === "characters" ? floatNotation(item.picture) : undefined;
  if (notation) {
    const bytes = notation.replace("V", "").length;
    const floating: FloatFormat = { kind: "float", bytes, byteOrder: "big", notation };
    return { category: "numeric", format: floating, size: bytes * 8 };
  }
  const written = item.picture ? parsePicture(item.picture, traits) : undefined;
  if (item.blankWhenZero && format.kind !== "characters") {
    throw new LayoutError("BLANK WHEN ZERO needs USAGE DISPLAY");
  }
  if (written && (item.usage === "index" || format.kind === "index" || format.kind === "pointer")) {
    throw new LayoutError(`an item of USAGE ${usageOf(item)} has no PICTURE`);
  }
  switch (format.kind) {
    case "characters":
      return characters(item, format, required(written));
    case "packed":
      return item.usage === "index"
        ? { ...packed(item, format, parsePicture("S9(7)", traits)), category: "index" }
        : packed(item, format, numeric(item, written));
    case "binary":
      return binary(item, format, written, traits);
    case "float":
      return float(item, format, written);
    default:
      return { category: format.kind, format, size: format.bytes * 8 };
  }
}

/** `+9.9(2)E+99` is a floating number that is stored as characters. */
function floatNotation(picture = ""): string | undefined {
  if (!/E[+-]9/i.test(picture)) return undefined;
  const symbols = picture.toUpperCase().replace(/9\((\d\d?)\)/g, (_, count) => "9".repeat(+count));
  return /^[+-](?=.?9)9*[.,V]?9*E[+-]99$/.test(symbols) ? symbols : undefined;
}

function usageOf(item: Description): string {
  return (item.usage ?? "display").toUpperCase();
}

function required(picture: Picture | undefined): Picture {
  if (!picture) throw new LayoutError("an elementary item needs a PICTURE");
  return picture;
}

function numeric(item: Description, written: Picture | undefined): Picture {
  const picture = required(written);
  if (picture.category !== "numeric") {
    throw new LayoutError(`USAGE ${usageOf(item)} needs a PICTURE of 9, S, V and P only`);
  }
  return picture;
}

function characters(item: Description, format: CharacterFormat, written: Picture): Elementary {
  if (item.blankWhenZero && !written.category.startsWith("numeric")) {
    throw new LayoutError("BLANK WHEN ZERO needs a numeric or numeric-edited PICTURE");
  }
  const plain = written.category === "numeric";
  if (item.blankWhenZero && plain && written.signed) {
    throw new LayoutError("BLANK WHEN ZERO cannot go with S; use an edited sign such as -");
  }
  const picture = item.blankWhenZero && plain ? asEdited(written) : written;
  const sign = plain && picture.signed ? (item.sign ?? { place: "trailing" as const }) : undefined;
  const size = (picture.length + (sign?.separate ? 1 : 0)) * characterBits(format);
  return { category: picture.category, format, picture, size, sign };
}

function packed(item: Description, format: PackedFormat, picture: Picture): Elementary {
  const halves = picture.digits + (picture.signed || format.unsignedMark ? 1 : 0);
  const size = format.halfBytes ? halves * 4 : Math.ceil(halves / 2) * 8;
  const place = (format.digitGroups && item.sign?.place) || format.signPlace;
  return {
    category: "numeric",
    format,
    picture,
    size,
    sign: picture.signed ? { place } : undefined,
  };
}

function binary(
  item: Description,
  format: BinaryFormat,
  written: Picture | undefined,
  traits: MachineTraits,
): Elementary {
  if (format.bytePictures && written && /^X{1,16}$/.test(written.symbols)) {
    const digits = String(256n ** BigInt(written.length)).length;
    return {
      category: "numeric",
      format: { ...format, range: "storage", sizeError: "storage" },
      picture: parsePicture(`9(${Math.min(digits, 38)})`, traits),
      size: written.length * 8,
    };
  }
  const implied = format.impliedPicture ? parsePicture(format.impliedPicture, traits) : undefined;
  const given = numeric(item, written ?? implied);
  const picture = format.alwaysSigned ? { ...given, signed: true } : given;
  const sizes = (!picture.signed && format.unsignedSizes) || format.sizes;
  const bytes = (!written && format.impliedBytes) || bytesFor(item, picture, sizes);
  return { category: "numeric", format, picture, size: bytes * 8 };
}

function float(item: Description, format: FloatFormat, written: Picture | undefined): Elementary {
  if (!written) return { category: "numeric", format, size: format.bytes * 8 };
  if (!format.sizes) throw new LayoutError(`an item of USAGE ${usageOf(item)} has no PICTURE`);
  const bytes = bytesFor(item, numeric(item, written), format.sizes);
  return { category: "numeric", format: { ...format, bytes }, size: bytes * 8 };
}

function bytesFor(item: Description, picture: Picture, sizes: [number, number][]): number {
  const size = sizes.find(([digits]) => picture.digits <= digits);
  if (!size) {
    throw new LayoutError(`USAGE ${usageOf(item)} holds at most ${sizes.at(-1)?.[0]} digits`);
  }
  return size[1];
}

/** The bits of magnitude in a binary item or an index. */
export function magnitudeBits({ format, picture, size }: Elementary, byteBits: number): number {
  if (format.kind === "binary" && format.coding === "magnitude-words") return (size / 48) * 39;
  const signed = picture?.signed ?? format.kind === "index";
  return (size / 8) * byteBits - (signed ? 1 : 0);
}
