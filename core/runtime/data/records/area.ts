import { RuntimeFault } from "../../fault.js";
import type { Cells } from "../cells.js";
import type { Decimal } from "../decimal/decimal.js";
import type { Collation } from "../text/collation.js";
import type { Field } from "./field.js";
import type { Member } from "./member.js";

/**
 * An item with a slot keeps its value there, and its bytes go stale, until something needs those
 * bytes. That pins it: the value is written out, the slot becomes `null`, and the item lives in its
 * bytes from then on. `undefined` means that the bytes are current, and the slot free to be used.
 */
export type Held = number | Decimal | string | undefined | null;

/** What the areas of one record, or of one set of loose items, have in common. */
export class Holdings {
  readonly held: Held[] = [null];
  /** The handles and views taken so far, by the id of their member. */
  readonly handles: (Field | undefined)[] = [];
  readonly views: (object | undefined)[] = [];
  readonly areas: Area[] = [];

  /** `collation` orders the ranges of level 88s. Slot 0 stands for all items that have none. */
  constructor(
    slots: number,
    members: number,
    readonly collation: Collation,
  ) {
    // Pushed one by one, so that the engine knows the arrays to be without holes.
    while (this.held.length < slots) this.held.push(undefined);
    while (this.handles.length < members) this.handles.push(undefined);
    while (this.views.length < members) this.views.push(undefined);
  }
}

/** The storage of one level-01 item and its redefinitions. All measures are in bits. */
export class Area {
  readonly held: Held[];
  readonly handles: (Field | undefined)[];
  readonly views: (object | undefined)[];
  readonly collation: Collation;
  /** The area that has this storage as its own; another one after `bind`. */
  owner: Area = this;
  /** Where its own storage is, which `bind` does not change. */
  readonly home: { cells: Cells; base: number };
  /** How much of the storage may be reached. */
  reach: number;
  private allPinned = false;

  constructor(
    readonly holdings: Holdings,
    readonly roots: readonly Member[],
    public cells: Cells,
    public base: number,
    readonly size: number,
  ) {
    this.held = holdings.held;
    this.views = holdings.views;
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
      if (this.held[held.slot] === null) continue;
      held.flush(this, held.placement.offset);
      this.held[held.slot] = null;
    }
  }

  pinAll(): void {
    if (this.allPinned) return;
    for (const root of this.roots) this.pin(root);
    this.allPinned = true;
  }

  /** Drops a held value, so that the bytes count. */
  forget(slot: number): void {
    if (this.held[slot] !== null) this.held[slot] = undefined;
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
