import { newCells } from "../cells.js";
import { type Description, LayoutError, type Placement } from "../description.js";
import { layOut } from "../layout/layout.js";
import type { Machine } from "../machine.js";
import type { Collation } from "../text/collation.js";
import { Area, Holdings } from "./area.js";
import type { Clauses } from "./declarations.js";
import { setInitialValues } from "./initial-values.js";
import { Member } from "./member.js";
import { Occurs } from "./occurs.js";
import { Rows, Slot } from "./slot.js";
import type { Shape } from "./view-types.js";

/** Longer text is mostly worked on in parts, which needs its bytes. */
const LONGEST_HELD_TEXT = 256;

type Entry = [name: string, clauses: Clauses];

interface Surroundings {
  /** Its place changes with a subscript or a count. */
  moves: boolean;
  /** Another name can reach its bytes unseen, or a count decides which bytes they are. */
  aliased: boolean;
  /** Of the innermost table around it. */
  rows?: Rows;
}

/** Level-01 items, laid out once for all their instances. */
export class Plan {
  readonly roots: Member[] = [];
  /** The roots that share each area: an item and its redefinitions. */
  private readonly sharing: Member[][] = [];
  private readonly areaIndexes = new Map<string, number>();
  private slots = 1;
  private ids = 1;

  constructor(
    shape: Shape,
    private readonly machine: Machine,
  ) {
    const entries = entriesOf(shape);
    const overlaid = overlaidNames(entries);
    for (const [name, clauses] of entries) {
      const placement = layOut(describe([name, clauses]), machine.traits);
      const around = { moves: false, aliased: overlaid.has(name) };
      const root = this.member([name, clauses], placement, around);
      const index = this.areaIndexes.get(clauses.redefines ?? name) ?? this.sharing.length;
      this.areaIndexes.set(name, index);
      (this.sharing[index] ??= []).push(root);
      this.roots.push(root);
    }
    for (const root of this.roots) this.linkCounts(root, root);
  }

  areaIndexOf(root: Member): number {
    return this.areaIndexes.get(root.name) ?? 0;
  }

  /** Fresh storage with its initial values. */
  instantiate(collation: Collation): Area[] {
    const holdings = new Holdings(this.slots, this.ids, collation);
    const sizes = this.sharing.map((roots) =>
      Math.max(...roots.map(({ placement }) => placement.offset + placement.size)),
    );
    const rooms = sizes.map((size) => Math.ceil(size / 8) * 8);
    const total = rooms.reduce((sum, room) => sum + room, 0);
    const { byteBits } = this.machine.traits;
    const shared = total < 2 ** 31 ? newCells(total, byteBits) : undefined;
    let base = 0;
    for (const [i, roots] of this.sharing.entries()) {
      const area = new Area(
        holdings,
        roots,
        shared ?? newCells(rooms[i], byteBits),
        base,
        rooms[i],
      );
      holdings.areas.push(area);
      if (shared) base += rooms[i];
    }
    for (const area of holdings.areas) setInitialValues(area);
    return holdings.areas;
  }

  private member(entry: Entry, placement: Placement, around: Surroundings): Member {
    const [name, clauses] = entry;
    if (!clauses.occurs) return this.element(entry, placement, around);
    const { max, dependingOn, fixedSize } = clauses.occurs;
    const element = this.element(entry, placement, {
      moves: true,
      aliased: around.aliased || hasCount({ ...clauses, occurs: undefined }),
      rows: new Rows(this.slots++, [
        ...(around.rows?.dimensions ?? []),
        { count: max, stride: placement.stride },
      ]),
    });
    const elementVaries = element.varies && this.machine.traits.slidingItems;
    const size = (max - 1) * placement.stride + placement.size;
    const format = element.charset === this.machine.charset ? undefined : placement.format;
    const whole = groupPlacement(placement, size, format);
    const table = new Member(
      name,
      { kind: "group", redefines: clauses.redefines },
      whole,
      this.machine,
      {
        id: around.moves ? 0 : this.ids++,
        mark: this.slots++,
        members: [element],
        occurs: new Occurs(element, max, elementVaries, fixedSize),
      },
    );
    table.varies = elementVaries || (dependingOn !== undefined && !fixedSize);
    return table;
  }

  private element([name, clauses]: Entry, placement: Placement, around: Surroundings): Member {
    const { machine } = this;
    const { rows } = around;
    const id = around.moves ? 0 : this.ids++;
    if (!clauses.shape) {
      const isHeld = !around.aliased && !rows?.isFull && canBeHeld(placement);
      const slot = isHeld ? new Slot(this.slots++, placement.offset, rows) : undefined;
      return new Member(name, clauses, placement, machine, { id, slot, rows });
    }
    const entries = entriesOf(clauses.shape);
    const overlaid = overlaidNames(entries);
    const members: Member[] = [];
    let varying: Member[] = [];
    for (const [i, entry] of entries.filter(takesRoom).entries()) {
      const member = this.member(entry, placement.members[i], {
        moves: around.moves || varying.length > 0,
        aliased: around.aliased || overlaid.has(entry[0]) || varying.length > 0,
        rows,
      });
      member.slidesWith = varying;
      if (member.varies && machine.traits.slidingItems) varying = [...varying, member];
      members.push(member);
    }
    const standing = { id, mark: this.slots++, rows, members };
    const group = new Member(name, clauses, placement, machine, standing);
    group.shrinking = varying.length > 0 ? varying : members.slice(-1).filter((m) => m.varies);
    group.varies = group.shrinking.length > 0;
    for (const entry of entries) if (!takesRoom(entry)) members.push(this.renaming(entry, group));
    return group;
  }

  private renaming([name, clauses]: Entry, record: Member): Member {
    const [first, last] = [clauses.renames?.from, clauses.renames?.through].map((path = "") => {
      const found = find(record.members, path);
      if (!found) throw new LayoutError(`${name} renames ${path}, which is not in its record`);
      return found.placement;
    });
    const end = last.offset + last.size;
    const placement = groupPlacement(first, end - first.offset, record.placement.format);
    const standing = { id: this.ids++, mark: this.slots++ };
    const renaming = new Member(name, clauses, placement, this.machine, standing);
    renaming.held = record.held.filter(
      ({ placement: { offset } }) => offset >= first.offset && offset < end,
    );
    return renaming;
  }

  /** Finds each table's count. Returns the offsets of those that lie in the same record. */
  private linkCounts(member: Member, root: Member): number[] {
    const offsets = member.members.flatMap((inner) => this.linkCounts(inner, root));
    const dependingOn = member.occurs?.element.clauses.occurs?.dependingOn;
    if (member.occurs && typeof dependingOn === "function") member.occurs.counter = dependingOn;
    if (member.occurs && typeof dependingOn === "string") {
      const near = find(root.members, dependingOn);
      const count = near ?? find(this.roots, dependingOn);
      const number = count?.number;
      if (!count || !number) {
        throw new LayoutError(
          `${member.name} depends on ${dependingOn}, which is not a number here`,
        );
      }
      const index = this.areaIndexes.get(near ? root.name : dependingOn.split(".")[0]) ?? 0;
      const { offset } = count.placement;
      member.occurs.counter = (area) => number.integer(area.holdings.areas[index], offset);
      if (index === this.areaIndexOf(root)) offsets.push(offset);
    }
    const { offset: start, size } = member.placement;
    member.receivesWhole =
      this.machine.traits.variableReceiver === "maximum" &&
      offsets.some((offset) => offset >= start && offset < start + size);
    return offsets;
  }
}

function entriesOf(shape: Shape): Entry[] {
  return Object.entries(shape).map(([name, member]) => [
    name,
    "clauses" in member ? member.clauses : { kind: "group", shape: member.shape },
  ]);
}

function takesRoom([, clauses]: Entry): boolean {
  return clauses.kind !== "renames";
}

function overlaidNames(entries: Entry[]): Set<string> {
  return new Set(entries.flatMap(([name, { redefines }]) => (redefines ? [name, redefines] : [])));
}

function hasCount({ occurs, shape = {} }: Clauses): boolean {
  return occurs?.dependingOn !== undefined || entriesOf(shape).some(([, each]) => hasCount(each));
}

function describe([name, clauses]: Entry): Description {
  const { picture, usage, sign, blankWhenZero, sync, syncBytes, redefines, shape } = clauses;
  return {
    name,
    picture,
    usage,
    sign: sign && {
      place: sign.startsWith("leading") ? "leading" : "trailing",
      separate: sign.endsWith("separate"),
    },
    blankWhenZero,
    sync,
    syncBytes,
    occurs: clauses.occurs?.max,
    redefines,
    members: shape && entriesOf(shape).filter(takesRoom).map(describe),
  };
}

function canBeHeld({ category, format, size }: Placement): boolean {
  if (category === "numeric" || category === "index") return format.kind !== "float";
  const translates = format.kind === "characters" && format.charset === "six-bit";
  const plain = category === "alphanumeric" || category === "alphabetic";
  return plain && !translates && size <= LONGEST_HELD_TEXT * 8;
}

function groupPlacement(
  { offset, byteBits }: Placement,
  size: number,
  format: Placement["format"] = { kind: "characters" },
): Placement {
  return { category: "group", format, offset, size, stride: size, byteBits, members: [] };
}

function find(members: Member[], path: string): Member | undefined {
  let found: Member | undefined;
  for (const name of path.split(".")) {
    found = (found?.members ?? members).find((member) => member.name === name);
    if (!found) return undefined;
  }
  return found;
}
