import { RuntimeFault } from "../../fault.js";
import { Area } from "../records/area.js";
import { Field, fieldOf, type Item } from "../records/field.js";

/** Unused addresses before each area, so that a pointer that strays meets no other. */
const GAP = 64;
const HIGHEST = 2 ** 32 - 1;

/**
 * Gives records the addresses that pointers hold. A pointer is then a plain number in its bytes,
 * which survives group moves and can be stepped. Each run unit has its own.
 */
export class AddressSpace {
  private readonly starts = new Map<Area, number>();
  /** In order of address. */
  private readonly placed: { start: number; area: Area }[] = [];
  private next = GAP;

  /** 0, which is NULL, for an item that has no storage. */
  addressOf(item: Item): number {
    const { area, offset } = fieldOf(item);
    if (area.reach === 0) return 0;
    const { owner } = area;
    return (
      (this.starts.get(owner) ?? this.place(owner)) + ((area.base + offset - owner.home.base) >>> 3)
    );
  }

  /** The storage from an address to the end of its record, for `bind`. NULL has none. */
  at(address: number): Field | undefined {
    if (address === 0) return undefined;
    const found = this.lastAtOrBefore(address);
    const offset = (address - (found?.start ?? 0)) * 8;
    if (!found || offset > found.area.size) {
      throw new RuntimeFault(
        "pointer-range",
        `the pointer ${address} is not the address of any data`,
      );
    }
    const { area } = found;
    return new Field(area.roots[0].characters, area, offset, area.size - offset);
  }

  private place(area: Area): number {
    const start = this.next;
    this.next += Math.ceil(area.size / 64) * 8 + GAP;
    if (this.next > HIGHEST) {
      throw new RuntimeFault("address-space", "too many records have had their address taken");
    }
    area.pinAll();
    this.starts.set(area, start);
    // The area itself may be bound to other storage, while an inner call of its program runs.
    const atHome = new Area(area.holdings, area.roots, area.home.cells, area.home.base, area.size);
    atHome.owner = area;
    this.placed.push({ start, area: atHome });
    return start;
  }

  private lastAtOrBefore(address: number): { start: number; area: Area } | undefined {
    let low = 0;
    let high = this.placed.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.placed[middle].start <= address) low = middle + 1;
      else high = middle;
    }
    return low > 0 ? this.placed[low - 1] : undefined;
  }
}
