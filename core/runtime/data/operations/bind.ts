import { RuntimeFault } from "../../fault.js";
import { copyBits, newCells } from "../cells.js";
import { Decimal, toDecimal } from "../decimal/decimal.js";
import { defined, settled } from "../decimal/large.js";
import { digitsOf } from "../decimal/spelling.js";
import { layOut } from "../layout/layout.js";
import { type Machine, standardMachine } from "../machine.js";
import { Area, Holdings } from "../records/area.js";
import { Field, fieldOf, type Item, type Source } from "../records/field.js";
import { Member } from "../records/member.js";
import { Figurative } from "../text/figuratives.js";

/**
 * Lays the target's whole level-01 area over the storage that starts at the source.
 * It may reach to the end of the source's record, as on the original machines. Using more than
 * that is a fault, and so is any use after binding to nothing.
 */
export function bind(target: Item, source: Item | undefined): void {
  const { area, charset } = fieldOf(target);
  area.pinAll();
  if (source === undefined) {
    area.reach = 0;
    return;
  }
  const from = fieldOf(source);
  const base = from.locate(0);
  if (area.size > from.room) from.area.pinAll();
  if (charset.bits === 8 && (base & 7) !== 0) refuseSplitByte(from);
  area.reach = from.area.reach - from.offset;
  area.owner = from.area.owner;
  area.cells = from.area.cells;
  area.base = base;
}

function refuseSplitByte({ member }: Field): never {
  throw new RuntimeFault(
    "storage-alignment",
    `${member.name} starts in the middle of a byte, so an item of whole bytes cannot lie over it`,
  );
}

/** A copy in storage of its own, as for BY CONTENT. A number becomes a DISPLAY item. */
export function copyOf(source: Source | Decimal | number, machine = standardMachine): Field {
  if (typeof source === "number" || source instanceof Decimal) {
    const value = settled(defined(toDecimal(source)));
    const copy = newItem(pictureFor(value), machine);
    copy.set(value);
    return copy;
  }
  if (typeof source === "string" || source instanceof Figurative) {
    const text = typeof source === "string" ? source : source.text(machine);
    const copy = newItem(`X(${text.length || 1})`, machine);
    copy.text = text;
    return copy;
  }
  const from = fieldOf(source);
  const { size } = from;
  const copy = newField(from.member.detached, size);
  copyBits(from.area.cells, from.locateToRead(size), copy.area.cells, 0, size);
  return copy;
}

/** Zeroed storage of its own, described as the item is. */
export function blankLike(item: Item): Field {
  const { member, area } = fieldOf(item);
  // A redefinition may be longer than the item, and lies over the same storage.
  return newField(member.detached, member.size, Math.max(area.size, member.size));
}

/** Zeroed storage of so many bytes, as text. */
export function blankText(bytes: number, machine: Machine): Field {
  return newField(newItem("X", machine).member.characters, bytes * 8);
}

function pictureFor(value: Decimal): string {
  const exact = Math.max(value.scale, 0);
  const whole = Math.max(digitsOf(value.withScale(exact), 1).length - exact, exact > 0 ? 0 : 1);
  const places = Math.max(Math.min(exact, 38 - whole), 0);
  return `${value.lt(0) ? "S" : ""}${"9".repeat(Math.min(whole, 38))}V${"9".repeat(places)}`;
}

const literals = new WeakMap<Machine, Map<string, Member>>();
const nothingHeld = new WeakMap<Machine, Holdings>();

function newItem(picture: string, machine: Machine): Field {
  const known = literals.get(machine) ?? new Map<string, Member>();
  let member = known.get(picture);
  if (!member) {
    const placement = layOut({ name: "a literal", picture }, machine.traits);
    member = new Member("a literal", { kind: "text" }, placement, machine);
    literals.set(machine, known.set(picture, member));
  }
  return newField(member, member.size);
}

/** Zeroed storage for a member that stands alone. */
function newField(member: Member, size: number, room = size): Field {
  const { machine } = member;
  let holdings = nothingHeld.get(machine);
  if (!holdings) nothingHeld.set(machine, (holdings = new Holdings(0, 1, machine.collation)));
  const cells = newCells(room, machine.traits.byteBits);
  return new Field(member, new Area(holdings, [member], cells, 0, cells.length * 8), 0, size);
}
