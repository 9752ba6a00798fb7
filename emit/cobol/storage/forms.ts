import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import type { BinaryFormat, MachineTraits } from "../../../core/runtime/data/index.js";
import { layOut } from "../../../core/runtime/data/layout/index.js";
import { magnitudeBits } from "../../../core/runtime/data/layout/elementary.js";
import { limits } from "../standard.js";
import { numberPicture } from "../tree/build.js";
import type { Batch } from "../work.js";

/** How an elementary item is declared in the standard, so that it holds the same values. */
export interface ValueForm {
  clauses: Pick<Ast.DataEntry, "picture" | "usage" | "sign">;
  /** Every value has the same bytes as before, so no program can tell. */
  native: boolean;
  keepsSize: boolean;
}

const MOST_BINARY_DIGITS = 18;

export function machineOf(item: DataItem): MachineTraits {
  return item.program.traits.machine;
}

/** A binary item that holds all that its storage does, whatever its picture says. */
export function isWide(item: DataItem | undefined): item is DataItem & { format: BinaryFormat } {
  return (
    item?.format.kind === "binary" && item.format.range === "storage" && item.category === "numeric"
  );
}

/** An unsigned item that stores a negative value as its complement. */
export function wrapsNegatives({ format, picture }: DataItem): boolean {
  return format.kind === "binary" && format.wrapsNegatives === true && !picture?.signed;
}

export function isZoned({ category, format }: DataItem): boolean {
  return category === "numeric" && format.kind === "characters";
}

export function bitsOf({ placement }: DataItem): number {
  return magnitudeBits(placement, placement.byteBits);
}

/** The digits that an item has once it is standard. */
export function digitsOf(item: DataItem, { std }: Batch): number {
  const declared = item.picture?.digits ?? 0;
  if (!isWide(item)) return declared;
  const held = `${2n ** BigInt(bitsOf(item))}`.length;
  if (declared <= MOST_BINARY_DIGITS) return Math.max(declared, Math.min(held, MOST_BINARY_DIGITS));
  // Where the usage implies the picture, the author has not asked for so many digits.
  const implied = !item.entry.picture?.includes("9") || /X/i.test(item.entry.picture);
  return Math.min(
    Math.max(held, declared),
    implied ? limits[std].digits : Math.max(declared, limits[std].digits),
  );
}

export function valueForm(item: DataItem, batch: Batch): ValueForm {
  const clauses = clausesOf(item, batch);
  const { format, size } = item;
  const target = batch.target.machine;
  const { charset, overpunch } = machineOf(item);
  if (format.kind === "characters") {
    const embedded = item.placement.sign !== undefined && !item.placement.sign.separate;
    return { clauses, native: !embedded || overpunch === target.overpunch, keepsSize: true };
  }
  const fits =
    format.kind !== "binary" ||
    clauses.usage === "packed" ||
    (item.picture?.digits ?? 0) <= MOST_BINARY_DIGITS;
  const keepsSize = fits && standardSize(clauses, target) === size && isOnBytes(item);
  return {
    clauses,
    native: keepsSize && charset === target.charset && isCodedAlike(item, clauses),
    keepsSize,
  };
}

export function isOnBytes({ offset, size, stride, tables }: DataItem): boolean {
  return [offset, size, stride, ...tables.map((table) => table.stride)].every(
    (bits) => bits % 8 === 0,
  );
}

/** Whether the item lies in a group that is a string of half-byte digits. */
export function isInDigits({ parent }: DataItem): boolean {
  return parent?.format.kind === "packed";
}

function clausesOf(item: DataItem, batch: Batch): ValueForm["clauses"] {
  const { format, entry, picture, category } = item;
  if (category === "index" || category === "pointer") return { usage: category };
  if (format.kind === "characters")
    return { picture: entry.picture, sign: item.placement.sign && item.sign };
  if (format.kind === "float") return { usage: item.size > 32 ? "float-long" : "float-short" };
  const { digits = 0, scale = 0, signed = false, symbols = "" } = picture ?? {};
  const wanted = digitsOf(item, batch);
  const asWritten =
    entry.picture !== undefined &&
    wanted === digits &&
    signed === symbols.startsWith("S") &&
    !/X/i.test(entry.picture);
  const spelled = asWritten ? entry.picture : numberPicture(wanted, scale, signed);
  if (isInDigits(item)) return { picture: spelled };
  const packed = wanted > MOST_BINARY_DIGITS || (format.kind === "packed" && batch.std !== "74");
  return { picture: spelled, usage: packed ? "packed" : "binary" };
}

function standardSize(clauses: ValueForm["clauses"], target: MachineTraits): number {
  return layOut({ name: "", ...clauses }, target).size;
}

function isCodedAlike(item: DataItem, { usage }: ValueForm["clauses"]): boolean {
  const { format, placement } = item;
  switch (format.kind) {
    case "packed": {
      const signLast = placement.sign ? placement.sign.place === "trailing" : format.unsignedMark;
      const otherMinus = placement.sign !== undefined && (format.signs?.minus.length ?? 1) > 1;
      return usage === "packed" && signLast && !otherMinus;
    }
    case "binary": {
      const ordered = format.byteOrder === "big" || item.size === 8;
      return (
        ordered &&
        format.coding === "twos-complement" &&
        format.range === "picture" &&
        placement.byteBits === 8
      );
    }
    case "characters":
      return true;
    default:
      return format.byteOrder === "little";
  }
}

/** Items with the same key hold the same value in the same bytes, before and after. */
export function storageKey(item: DataItem, batch: Batch): string {
  const { format, size, placement } = item;
  const { charset, overpunch } = machineOf(item);
  const { usage } = clausesOf(item, batch);
  return JSON.stringify([
    format,
    size,
    placement.sign,
    item.picture?.signed,
    digitsOf(item, batch),
    usage,
    charset,
    overpunch,
    item.category,
  ]);
}
