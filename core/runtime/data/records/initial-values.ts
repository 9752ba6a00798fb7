import { copyBits, fillCells } from "../cells.js";
import { Decimal } from "../decimal/decimal.js";
import { writeText } from "../text/characters.js";
import { Figurative, ZEROS } from "../text/figuratives.js";
import type { Area } from "./area.js";
import type { Constant } from "./declarations.js";
import { Field, fieldOf, Group, type Item } from "./field.js";
import type { Member } from "./member.js";

/** Gives a record, a part of one or a set of loose items its initial values again. */
export function reset(item: Item): void {
  if (item instanceof Group && item.$areas) return item.$areas.forEach(setInitialValues);
  const { member, area, offset } = fieldOf(item);
  if (area.owner !== area) return;
  // The other occurrences must keep their values.
  if (member.id === 0) area.pin(member);
  clear(member, area, offset, member.size);
  start(member, area, offset, true);
}

/** Storage that is bound to another's is left alone. */
export function setInitialValues(area: Area): void {
  if (area.owner !== area || area.reach === 0) return;
  clear(area.roots[0], area, 0, area.size);
  area.roots.forEach((root, i) => start(root, area, root.placement.offset, i === 0));
}

function clear({ held, machine }: Member, area: Area, offset: number, size: number): void {
  const { fill } = machine.traits;
  const at = area.locate(offset, size);
  const code = fill === "by-category" ? machine.charset.space : fill;
  fillCells(area.cells, Math.ceil(at / 8), (at + size) >>> 3, code);
  for (const { slot } of held) slot?.empty(area);
}

/** Without `defaults`, as in a redefinition, only VALUE clauses count. */
function start(member: Member, area: Area, offset: number, defaults: boolean): void {
  const { clauses, occurs, machine } = member;
  if (occurs) return startTable(member, occurs.max, area, offset, defaults);
  if (clauses.value !== undefined) return storeValue(member, area, offset, clauses.value);
  for (const inner of member.members) {
    const innerOffset = offset + inner.placement.offset - member.placement.offset;
    start(inner, area, innerOffset, defaults && inner.clauses.redefines === undefined);
  }
  if (!defaults || (machine.traits.fill !== "by-category" && member.category !== "index")) return;
  member.number?.set(area, offset, 0);
  member.text?.setText(area, offset, "");
}

function startTable(
  table: Member,
  max: number,
  area: Area,
  offset: number,
  defaults: boolean,
): void {
  const [element] = table.members;
  const { stride } = element.placement;
  if (!defaults) {
    if (hasValue(element))
      for (let i = 0; i < max; i++) start(element, area, offset + i * stride, false);
    return;
  }
  area.inBytes(element, () => start(element, area, offset, true));
  const at = area.locate(offset, table.size);
  for (let done = stride; done < table.size; done *= 2) {
    copyBits(area.cells, at, area.cells, at + done, Math.min(done, table.size - done));
  }
}

function hasValue({ clauses, members }: Member): boolean {
  return clauses.value !== undefined || members.some(hasValue);
}

/** Text in a VALUE clause is neither edited nor justified. */
export function storeValue(member: Member, area: Area, offset: number, value: Constant): void {
  const { number, charset, size, machine } = member;
  const length = size / charset.bits;
  if (number && value === ZEROS) return number.set(area, offset, 0);
  if (typeof value === "number" || value instanceof Decimal) {
    if (number) return number.set(area, offset, value);
    return new Field(member, area, offset, size).set(value);
  }
  const text = value instanceof Figurative ? value.textFor(length, machine, charset) : value;
  if (member.text) member.text.store(area, offset, text);
  else writeText(area.cells, area.locate(offset, size), length, charset, text);
}
