import { RuntimeFault } from "../../fault.js";
import type { Cells } from "../cells.js";
import type { Decimal } from "../decimal/decimal.js";
import type { Collation } from "../text/collation.js";
import type { Field } from "./field.js";
import type { Member } from "./member.js";

/**
 * What the areas of one record, or of one set of loose items, have in common.
 *
 * An item with a slot keeps its value here, and its bytes go stale, until something needs those
 * bytes. That pins it: the value is written out and the item lives in its bytes from then on.
 * An empty slot (NaN or undefined) means that the bytes are current.
 */
export class Holdings {
  readonly units: Float64Array;
  readonly decimals: (Decimal | undefined)[];
  readonly texts: (string | undefined)[];
  readonly unpinned: Uint8Array;
  /** The handles taken so far, by the id of their member. */
  readonly handles: (Field | undefined)[];
  readonly areas: Area[] = [];

  /** `collation` orders the ranges of level 88s. Slot 0 stands for all items that have none. */
  constructor(
    slots: number,
    members: number,
    readonly collation: Collation,
  ) {
    this.units = new Float64Array(slots).fill(NaN);
    this.decimals = Array.from({ length: slots });
    this.texts = Array.from({ length: slots });
    this.unpinned = new Uint8Array(slots).fill(1, 1);
    this.handles = Array.from({ length: members });
  }
}

/** The storage of one level-01 item and its redefinitions. All measures are in bits. */
export class Area {
  readonly units: Float64Array;
  readonly decimals: (Decimal | undefined)[];
  readonly texts: (string | undefined)[];
  readonly unpinned: Uint8Array;
  readonly handles: (Field | undefined)[];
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
    this.units = holdings.units;
    this.decimals = holdings.decimals;
    this.texts = holdings.texts;
    this.unpinned = holdings.unpinned;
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
      if (this.unpinned[held.slot] === 0) continue;
      held.flush(this, held.placement.offset);
      this.unpinned[held.slot] = 0;
      this.forget(held.slot);
    }
  }

  pinAll(): void {
    if (this.allPinned) return;
    for (const root of this.roots) this.pin(root);
    this.allPinned = true;
  }

  /** Drops a held value, so that the bytes count. */
  forget(slot: number): void {
    this.units[slot] = NaN;
    this.decimals[slot] = undefined;
    this.texts[slot] = undefined;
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
