import { type Description, LayoutError, type Placement } from "../description.js";
import {
  characterBits,
  describeElementary,
  type Elementary,
  formatOf,
  magnitudeBits,
} from "./elementary.js";
import type { Format, MachineTraits } from "../machine-traits.js";

/** Offsets in bits stay small integers. */
const MOST_BITS = 2 ** 31 - 8;

interface Placed {
  placement: Placement;
  /** Where the item's turn began: padding before it lies between here and its offset. */
  from: number;
  /** After its last occurrence and any padding that it owns. */
  end: number;
  /** The widest boundary that anything in it needs. */
  boundary: number;
}

/** Places a record and all that is in it. */
export function layOut(description: Description, traits: MachineTraits): Placement {
  return place(description, 0, false, traits).placement;
}

/** The largest magnitude that a numeric item can hold, in units of its scale. */
export function largestValue(placement: Placement): number {
  const { format, picture, byteBits } = placement;
  if (format.kind === "float") return Infinity;
  if (format.kind === "index") return 2 ** Math.min(magnitudeBits(placement, byteBits), 31);
  if (format.kind === "binary" && format.range === "storage") {
    return 2 ** magnitudeBits(placement, byteBits);
  }
  // Text reads as an unsigned integer of as many digits as it has characters.
  return 10 ** (picture?.digits || placement.size / 8) - 1;
}

function place(item: Description, from: number, inTable: boolean, traits: MachineTraits): Placed {
  try {
    const repeated = inTable || item.occurs !== undefined;
    const one = item.members?.length
      ? placeGroup(item, item.members, from, repeated, traits)
      : placeElementary(item, from, repeated, traits);
    const all = item.occurs === undefined ? one : repeat(one, item.occurs, traits);
    if (all.end > MOST_BITS) throw new LayoutError("the record is larger than 256 megabytes");
    return all;
  } catch (error) {
    if (error instanceof LayoutError) error.description ??= item;
    throw error;
  }
}

function placeGroup(
  item: Description,
  members: Description[],
  from: number,
  inTable: boolean,
  traits: MachineTraits,
): Placed {
  if (item.picture) throw new LayoutError("a group cannot have a PICTURE");
  const usage = formatOf(item, traits);
  const ownUnit = usage.kind === "characters" || (usage.kind === "packed" && usage.digitGroups);
  const format: Format = ownUnit && item.usage !== "index" ? usage : { kind: "characters" };
  const unit = unitOf(format);
  const offset = roundUp(from, unit);
  const starts = new Map<string, number>();
  const placements: Placement[] = [];
  let end = offset;
  let boundary = unit;
  for (const member of members) {
    const start = member.redefines === undefined ? end : starts.get(member.redefines);
    if (start === undefined) {
      throw new LayoutError(`REDEFINES must name an earlier item of the same group`, member);
    }
    const placed = place(member, start, inTable, traits);
    starts.set(member.name, member.redefines === undefined ? placed.placement.offset : start);
    placements.push(placed.placement);
    end = Math.max(end, placed.end);
    boundary = commonMultiple(boundary, placed.boundary);
  }
  const size = roundUp(end - offset, unit);
  const placement: Placement = {
    category: "group",
    format,
    offset,
    size,
    stride: size,
    byteBits: traits.byteBits,
    members: placements,
  };
  return { placement, from: offset, end: offset + size, boundary };
}

function placeElementary(
  item: Description,
  from: number,
  inTable: boolean,
  traits: MachineTraits,
): Placed {
  const elementary = describeElementary(item, traits);
  const { category, format, picture, sign, size } = elementary;
  const { boundary, room, lead } = alignmentOf(item, elementary, inTable, traits);
  const start = roundUp(from, boundary);
  const placement: Placement = {
    category,
    format,
    picture,
    sign,
    size,
    offset: start + lead,
    stride: room,
    byteBits: traits.byteBits,
    members: [],
  };
  return { placement, from: start, end: start + room, boundary };
}

/** An item starts `lead` bits into `room` bits of its own, which start on a `boundary`. */
function alignmentOf(
  item: Description,
  { format, size }: Elementary,
  inTable: boolean,
  traits: MachineTraits,
): { boundary: number; room: number; lead: number } {
  const plain = { boundary: format.align ? format.align * 8 : unitOf(format), room: size, lead: 0 };
  const rule = format.sync ?? traits.sync;
  if (!(item.sync || traits.syncAll) || rule === "ignored") return plain;
  if (rule === "natural") {
    const inWords = format.kind !== "characters" && format.kind !== "packed";
    const powerOfTwo = (size & (size - 1)) === 0;
    return inWords && powerOfTwo ? { ...plain, boundary: Math.min(size, 64) } : plain;
  }
  if (inTable && rule.notInTables) {
    return { ...plain, boundary: plain.boundary === 4 ? 8 : plain.boundary };
  }
  const word = (item.syncBytes ?? rule.wordBytes) * 8;
  const room = roundUp(size, word);
  const side = format.sync || item.sync === "default" ? rule.side : item.sync;
  return { boundary: word, room, lead: side === "right" ? room - size : 0 };
}

/** Every occurrence must align as the first does. */
function repeat(one: Placed, occurs: number, traits: MachineTraits): Placed {
  const { placement, from, boundary } = one;
  const room = one.end - from;
  const stride = roundUp(room, boundary);
  const padded = traits.tablePadding === "within";
  const size = padded && placement.category === "group" ? stride : placement.size;
  const end = from + (occurs - 1) * stride + (padded ? stride : room);
  return { placement: { ...placement, size, stride }, from, end, boundary };
}

function unitOf(format: Format): number {
  if (format.kind === "characters") return characterBits(format);
  return format.kind === "packed" && format.halfBytes ? 4 : 8;
}

function roundUp(bits: number, boundary: number): number {
  return Math.ceil(bits / boundary) * boundary;
}

function commonMultiple(a: number, b: number): number {
  let multiple = a;
  while (multiple % b !== 0) multiple += a;
  return multiple;
}
