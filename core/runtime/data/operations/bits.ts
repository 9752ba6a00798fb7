/** Statements and functions that see the bits of a binary item. Bit 0 is the rightmost. */
import { RuntimeFault } from "../../fault.js";
import { readBits, writeBits } from "../cells.js";
import { Decimal, toDecimal } from "../decimal/decimal.js";
import { bigUnits } from "../decimal/large.js";
import { type Field, fieldOf, type Item } from "../records/field.js";

const wordBits = 48;

/** A run of bits, by its highest bit in the sender and in the receiver. */
export interface BitField {
  from: number;
  to: number;
  count: number;
}

/** Replaces a run of the target's bits, and leaves the others. */
export function moveBits(source: Item, target: Item, { from, to, count }: BitField): void {
  const [sender, receiver] = [fieldOf(source), fieldOf(target)];
  copyRun(sender, offsetOf(sender, from, count), receiver, offsetOf(receiver, to, count), count);
}

/** Puts as many characters as the target has bytes at its right end, unconverted, and zeros above. */
export function moveRaw(source: Item, target: Item): void {
  const [sender, receiver] = [fieldOf(source), fieldOf(target)];
  const characterBits = sender.placement.format.kind === "packed" ? 4 : sender.charset.bits;
  const count = Math.min(sender.size, (receiver.size / 8) * characterBits);
  const zeros = receiver.size - count;
  copyRun(sender, 0, receiver, zeros, count);
  const start = receiver.locate(receiver.size);
  for (let bit = 0; bit < zeros; bit++) writeBits(receiver.area.cells, start + bit, 1, 0);
}

export function oneBits(operand: Item | Decimal | number): number {
  return binaryDigits(operand).replaceAll("0", "").length;
}

/** Counted from 1, so that 0 stands for none. Of a double word, only the first is looked at. */
export function highestBit(operand: Item | Decimal | number): number {
  return binaryDigits(operand).slice(0, wordBits).replace(/^0+/, "").length;
}

function offsetOf({ size, member }: Field, highest: number, count: number): number {
  if (highest < size && count >= 0 && count <= highest + 1) return size - 1 - highest;
  throw new RuntimeFault(
    "bit-range",
    `${count} bits from bit ${highest} down are not among bits ${size - 1} to 0 of ${member.name}`,
  );
}

function copyRun(sender: Field, skipped: number, receiver: Field, at: number, count: number): void {
  const bits = bitsOf(sender, skipped, count);
  const start = receiver.locate(receiver.size) + at;
  for (const [place, bit] of bits.entries()) writeBits(receiver.area.cells, start + place, 1, bit);
}

function bitsOf(field: Field, skipped: number, count: number): number[] {
  const start = field.locateToRead(field.size) + skipped;
  return Array.from({ length: count }, (_, place) => readBits(field.area.cells, start + place, 1));
}

/** A number that has no storage counts as the magnitude of its integer part. */
function binaryDigits(operand: Item | Decimal | number): string {
  if (typeof operand === "number" || operand instanceof Decimal) {
    return bigUnits(toDecimal(operand).abs().truncate(0)).toString(2);
  }
  const field = fieldOf(operand);
  return bitsOf(field, 0, field.size).join("");
}
