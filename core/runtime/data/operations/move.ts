import { copyBits, copyCells, fillCells } from "../cells.js";
import { Decimal } from "../decimal/decimal.js";
import { Field, fieldOf, type Item, type Source } from "../records/field.js";
import { Figurative, HIGH_VALUES, QUOTES, SPACES, ZEROS } from "../text/figuratives.js";

/** The MOVE statement. */
export function move(source: Source | Decimal | number, target: Item): void {
  const to = fieldOf(target);
  if (source instanceof Field) moveField(source, to);
  else if (typeof source === "string") to.text = source;
  else if (typeof source === "number" || source instanceof Decimal) to.set(source);
  else if (source instanceof Figurative) moveFigurative(source, to);
  else moveField(source.$field, to);
}

function moveField(from: Field, to: Field): void {
  if (from.isInCells && to.isInCells && from.charset === to.charset) copyCharacters(from, to);
  else convert(from, to);
}

function copyCharacters(from: Field, to: Field): void {
  const { cells } = to.area;
  const size = Math.min(from.room, to.room);
  const at = to.area.locate(to.offset, to.room) >>> 3;
  copyCells(from.area.cells, from.area.locate(from.offset, size) >>> 3, cells, at, size >>> 3);
  if (size < to.room) fillCells(cells, at + (size >>> 3), at + (to.room >>> 3), to.charset.space);
}

function convert(from: Field, to: Field): void {
  const sender = from.member;
  if (sender.category === "group" || to.category === "group") moveGroup(from, to);
  else if (sender.number && to.member.number) moveNumber(from, to);
  else if (sender.number || to.member.number || from.mayBeHeld) to.text = from.digits;
  else if (from.charset === to.charset && to.member.text?.isPlain !== false) copy(from, to);
  else to.text = from.text;
}

function moveNumber(from: Field, to: Field): void {
  const keepsCodes = to.machine.traits.figurativesToNumber === "codes";
  if (
    keepsCodes &&
    isZoned(from) &&
    isZoned(to) &&
    !from.member.number?.isValid(from.area, from.offset)
  ) {
    const { picture, sign } = to.placement;
    // Bad digits stay bad, so that a NUMERIC test after the move still finds them.
    if (picture?.scale === from.placement.picture?.scale && !sign?.separate) {
      const digits = from.member.number?.digits(from.area, from.offset) ?? "";
      if (/\D/.test(digits)) return to.overwrite(digits.padStart(to.length, "0").slice(-to.length));
    }
  }
  to.set(from.value);
}

function isZoned({ member }: Field): boolean {
  return member.category === "numeric" && member.placement.format.kind === "characters";
}

/** No conversion and no editing, unless the machine translates between usages. */
function moveGroup(from: Field, to: Field): void {
  const translates = from.machine.traits.groupMoves === "translated";
  const { text } = to.member;
  if (translates && from.category === "numeric" && !isZoned(from)) to.overwrite(from.digits);
  else if (text?.isPlain === false) to.overwrite(text.justify(from.text));
  else if (translates && from.charset !== to.charset) to.overwrite(from.text);
  else copy(from, to);
}

/** Copies storage from the left, and pads with spaces. */
function copy(from: Field, to: Field): void {
  const sent = from.size;
  const room = to.receivingSize;
  const size = Math.min(sent, room);
  const start = from.locateToRead(size);
  const at = to.locate(room);
  const { cells } = to.area;
  if (to.charset.bits === 8 && ((start | size) & 7) === 0) {
    copyCells(from.area.cells, start >>> 3, cells, at >>> 3, size >>> 3);
    return fillCells(cells, (at + size) >>> 3, (at + room) >>> 3, to.charset.space);
  }
  const before = from.area.cells.slice(start >>> 3, Math.ceil((start + size) / 8));
  to.overwrite("");
  copyBits(before, start & 7, cells, at, size);
}

function moveFigurative(figurative: Figurative, to: Field): void {
  const { member, machine, charset } = to;
  if (figurative === SPACES && member.isCharacters) return to.overwrite("");
  const once = figurative.text(machine, charset);
  if (member.number) return moveFigurativeToNumber(figurative, once, to);
  const size = to.receivingSize;
  if (figurative.repeated && once.length === 1 && charset.bits === 8 && !member.text) {
    const start = to.locate(size) >>> 3;
    fillCells(to.area.cells, start, start + (size >>> 3), charset.encode(once.charCodeAt(0)));
  } else to.text = figurative.textFor(size / charset.bits, machine, charset);
}

function moveFigurativeToNumber(figurative: Figurative, once: string, to: Field): void {
  const { machine, charset, placement, length } = to;
  const { digits = 0, scale = 0 } = placement.picture ?? {};
  if (figurative === ZEROS) to.set(0);
  else if (!figurative.repeated) to.text = once;
  else if (/^\d+$/.test(once)) to.text = "".padEnd(digits, once);
  else if (
    machine.traits.figurativesToNumber === "digits" &&
    (to.category === "numeric" || figurative !== SPACES)
  ) {
    const digit = figurative === HIGH_VALUES ? "9" : figurative === QUOTES ? "7" : "0";
    to.set(Decimal.of(BigInt(digit.repeat(digits)), scale));
  } else to.overwrite(figurative.textFor(length, machine, charset));
}
