import type { Field } from "../../data/index.js";
import type { Block } from "../system/block.js";

/** Writes an item's value as bytes that compare as the values do. */
export interface KeyPart {
  readonly length: number;
  write(target: Block, at: number): void;
}

export interface KeyOrder {
  /** Numbers count by value. Otherwise only their stored bytes do. */
  byValue: boolean;
  descending?: boolean;
  /** The place of each code in the collating sequence. */
  weights?: Uint16Array;
}

export function keyPart(field: Field, order: KeyOrder): KeyPart {
  const { category, format, picture, offset, size } = field.placement;
  const wholeBytes = offset % 8 === 0 && size % 8 === 0;
  const flip = order.descending ? 0xff : 0;
  if (category === "numeric" && (order.byValue || !wholeBytes)) {
    if (
      format.kind === "characters" &&
      wholeBytes &&
      field.charset.bits === 8 &&
      !picture?.signed
    ) {
      return cellPart(field, (code) => code & 15, flip);
    }
    const wide =
      format.kind === "binary" ? size > 48 : format.kind !== "float" && (picture?.digits ?? 0) > 15;
    return wide ? widePart(field, flip) : floatPart(field, flip);
  }
  if (!wholeBytes || field.charset.bits !== 8) return textPart(field, flip);
  const weights = field.charset === field.machine.charset ? order.weights : undefined;
  return cellPart(field, (code) => weights?.[code] ?? code, flip);
}

function cellPart(field: Field, weigh: (code: number) => number, flip: number): KeyPart {
  const { cells, start } = field;
  const count = field.placement.size / 8;
  if (cells.BYTES_PER_ELEMENT === 1) {
    const table = Uint8Array.from({ length: 256 }, (_, code) => weigh(code) ^ flip);
    return {
      length: count,
      write({ bytes }, at) {
        for (let i = 0; i < count; i++) bytes[at + i] = table[cells[start + i]];
      },
    };
  }
  return {
    length: count * 2,
    write({ view }, at) {
      for (let i = 0; i < count; i++)
        view.setUint16(at + 2 * i, weigh(cells[start + i]) ^ (flip * 0x101));
    },
  };
}

/** Characters of less than a byte. */
function textPart(field: Field, flip: number): KeyPart {
  const { length } = field.text;
  return {
    length,
    write({ bytes }, at) {
      const { text, charset } = field;
      for (let i = 0; i < length; i++) bytes[at + i] = charset.toCell[text.charCodeAt(i)] ^ flip;
    },
  };
}

/** A double tells apart all numbers of up to fifteen digits, and keeps their order. */
function floatPart(field: Field, flip: number): KeyPart {
  const sign = flip ? -1 : 1;
  return {
    length: 8,
    write({ view }, at) {
      const value = sign * field.value.toNumber() + 0;
      view.setFloat64(at, value);
      view.setInt32(at, view.getInt32(at) ^ (value < 0 ? -1 : 1 << 31));
      if (value < 0) view.setInt32(at + 4, ~view.getInt32(at + 4));
    },
  };
}

function widePart(field: Field, flip: number): KeyPart {
  const { picture, size, format } = field.placement;
  const scale = picture?.scale ?? 0;
  const digits = format.kind === "binary" ? size * 0.35 : (picture?.digits ?? 0);
  const words = Math.ceil(((digits + Math.max(0, -scale)) * 3.33 + 2) / 64);
  const middle = 1n << BigInt(words * 64 - 1);
  return {
    length: words * 8,
    write({ view }, at) {
      const [whole, fraction = ""] = field.value.toString().split(".");
      const units = BigInt(whole + fraction.padEnd(scale, "0"));
      let rest = flip ? middle - units : middle + units;
      for (let word = words - 1; word >= 0; word--, rest >>= 64n)
        view.setBigUint64(at + word * 8, rest);
    },
  };
}
