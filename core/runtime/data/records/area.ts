import { RuntimeFault } from "../../fault.js";
import type { Cells } from "../cells.js";
import type { Collation } from "../text/collation.js";
import type { Field } from "./field.js";
import type { Member } from "./member.js";
import type { Held } from "./slot.js";

/** What the areas of one record, or of one set of loose items, have in common. */
export class Holdings {
  /** By the index of each `Slot` and `Rows`, and by each member's `mark`. The first is always `null`. */
  readonly held: Held[] = [null];
  /** The handles taken so far, by the id of their member. */
  readonly handles: (Field | undefined)[] = [];
  readonly areas: Area[] = [];

  /** `collation` orders the ranges of level 88s. */
  constructor(
    slots: number,
    members: number,
    readonly collation: Collation,
  ) {
    // Pushed one by one, so that the engine knows the arrays to be without holes.
    while (this.held.length < slots) this.held.push(undefined);
    while (this.handles.length < members) this.handles.push(undefined);
  }
}

/** The storage of one level-01 item and its redefinitions. All measures are in bits. */
export class Area {
  readonly held: Held[];
  readonly handles: (Field | undefined)[];
  readonly collation: Collation;
  /** The area that has this storage as its own; another one after `bind`. */
  owner: Area = this;
  /** Where its own storage is, which `bind` does not change. */
  readonly home: { cells: Cells; base: number };
  /** How much of the storage may be reached. */
  reach: number;
  isAllPinned = false;

  constructor(
    readonly holdings: Holdings,
    readonly roots: readonly Member[],
    public cells: Cells,
    public base: number,
    readonly size: number,
  ) {
    this.held = holdings.held;
    this.collation = holdings.collation;
    this.handles = holdings.handles;
    this.home = { cells, base };
    this.reach = size;
  }

  /** Where a part of the area lies in `cells`. */
  locate(offset: number, size: number): number {
    if (offset + size > this.reach) this.refuse(offset + size);
    return this.base + offset;
  }

  pin(member: Member): void {
    for (const held of member.held) {
      if (!held.slot || held.slot.isPinned(this)) continue;
      held.slot.empty(this, (offset) => held.flush(this, offset));
      held.slot.pin(this);
    }
    this.held[member.mark] = null;
  }

  pinAll(): void {
    if (this.isAllPinned) return;
    for (const root of this.roots) this.pin(root);
    this.isAllPinned = true;
  }

  /** For a use that strays from its item into others, here or in the storage that this lies over. */
  pinAround(): void {
    this.pinAll();
    this.owner.pinAll();
  }

  /** Stores into items that hold no value as if they were pinned, and leaves them as free as before. */
  inBytes(member: Member, store: () => void): void {
    const free = member.held.flatMap(({ slot }) =>
      slot && !slot.isPinned(this) ? slot.index : [],
    );
    for (const index of free) this.held[index] = null;
    store();
    for (const index of free) this.held[index] = undefined;
  }

  private refuse(end: number): never {
    const { name } = this.roots[0];
    if (this.reach === 0) {
      throw new RuntimeFault(
        "no-storage",
        `${name} has no storage: no argument was passed for it, and no address was set`,
      );
    }
    throw new RuntimeFault(
      "storage-too-short",
      `${name} is used up to byte ${Math.ceil(end / 8)}, but the storage given to it ends at byte ${this.reach >>> 3}`,
    );
  }
}
