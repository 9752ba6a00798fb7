// The usual INITIALIZE of a group of fixed length, with all that can be worked out once.
import { type Cells, copyCells, newCells } from "../cells.js";
import type { Field } from "../records/field.js";
import type { Member } from "../records/member.js";

/** Offsets are from the start of the group: an item's in bits, and a stretch's in cells. */
interface Clearing {
  items: { member: Member; offset: number }[];
  /** What clearing has been seen to write into pinned storage, which is copied from then on. */
  stretches?: { start: number; cells: Cells }[];
  inWholeBytes: boolean;
  /** Whether no count decides which items there are. */
  isFixed: boolean;
}

/** A longer list would take more memory than it is worth. In bits. */
const LONGEST_GROUP = 2 ** 19;

const known = new WeakMap<Member, Clearing>();

/** False, with nothing done, if the item is not such a group. */
export function clear(group: Field): boolean {
  const { area, member, offset, room } = group;
  if (member.members.length === 0 || room > LONGEST_GROUP || offset + room > area.reach)
    return false;
  const clearing = known.get(member) ?? clearingOf(member);
  if (clearing.isFixed) apply(clearing, group);
  return clearing.isFixed;
}

function apply(clearing: Clearing, group: Field): void {
  const { area, offset: start } = group;
  if (clearing.stretches && group.isInCells) {
    const at = area.locate(start, group.room) >>> 3;
    for (const { start, cells } of clearing.stretches) {
      copyCells(cells, 0, area.cells, at + start, cells.length);
    }
    return;
  }
  for (const { member, offset } of clearing.items) {
    if (member.number) member.number.set(area, start + offset, 0);
    else member.text?.setText(area, start + offset, "");
  }
  if (clearing.inWholeBytes && group.isInCells) clearing.stretches = stretchesOf(clearing, group);
}

function clearingOf(group: Member): Clearing {
  const items: Clearing["items"] = [];
  let isFixed = true;
  const add = (member: Member, offset: number): void => {
    const { occurs, category, placement } = member;
    if (member.varies) isFixed = false;
    else if (occurs) {
      for (let i = 0; i < occurs.max; i++) add(occurs.element, offset + i * occurs.stride);
    } else if (category === "group") {
      for (const inner of member.members.filter(({ clauses }) => clauses.redefines === undefined)) {
        add(inner, offset + inner.placement.offset - placement.offset);
      }
    } else if (!member.isFiller && category !== "index") items.push({ member, offset });
  };
  add(group, 0);
  const inWholeBytes = items.every(({ member, offset }) => ((offset | member.size) & 7) === 0);
  const clearing = { items, inWholeBytes, isFixed };
  known.set(group, clearing);
  return clearing;
}

function stretchesOf(
  { items }: Clearing,
  { member: group, cells, start }: Field,
): Clearing["stretches"] {
  const spans: { from: number; to: number }[] = [];
  for (const { member, offset } of items) {
    const last = spans.at(-1);
    if (last?.to === offset) last.to += member.size;
    else spans.push({ from: offset, to: offset + member.size });
  }
  return spans.map(({ from, to }) => {
    const copy = newCells(to - from, group.placement.byteBits);
    copyCells(cells, start + from / 8, copy, 0, copy.length);
    return { start: from / 8, cells: copy };
  });
}
