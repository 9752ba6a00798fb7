import { newCells } from "../data/cells.js";
import { bind } from "../data/operations/bind.js";
import { Area } from "../data/records/area.js";
import { Field, fieldOf, type Group, type Item } from "../data/records/field.js";
import { setInitialValues } from "../data/records/initial-values.js";

/**
 * The data that belongs to one call of a program. The outermost call uses the program's own
 * storage, so a program that never calls itself pays only for setting its initial values.
 */
export class Frames {
  private readonly locals: Area[] = [];
  private readonly borrowed: Area[] = [];
  /** For each call that waits for an inner one, where its data lies. */
  private readonly waiting: Map<Area, Area>[] = [];
  /** The local storage of each depth. It is used again, as a stack is, so addresses do not run out. */
  private readonly storage: Area[][] = [];
  private depth = 0;

  addLocal(data: Group): void {
    this.locals.push(...areasOf(data));
  }

  addBorrowed(data: Group): void {
    for (const area of areasOf(data)) {
      bind(whole(area), undefined);
      this.borrowed.push(area);
    }
  }

  /** Gives the arguments back, fixed to the storage that they had in the caller. */
  enter(args: (Item | undefined)[]): (Item | undefined)[] {
    if (this.depth++ === 0) {
      for (const area of this.locals) setInitialValues(area);
      return args;
    }
    const outer = new Map([...this.locals, ...this.borrowed].map((area) => [area, fixed(area)]));
    this.waiting.push(outer);
    const fresh = (this.storage[this.waiting.length - 1] ??= this.locals.map(withNewCells));
    for (const [index, area] of this.locals.entries()) {
      setInitialValues(fresh[index]);
      bind(whole(area), whole(fresh[index]));
    }
    return args.map((item) => {
      if (!item) return undefined;
      const { member, area, offset, room } = fieldOf(item);
      const before = outer.get(area);
      return before ? new Field(member, before, offset, room) : item;
    });
  }

  leave(): void {
    if (--this.depth === 0) return;
    for (const [area, before] of this.waiting.pop() ?? []) bind(whole(area), whole(before));
  }
}

function areasOf(data: Group): Area[] {
  return data.$areas ?? [data.$field.area];
}

function whole(area: Area): Field {
  return new Field(area.roots[0], area, 0, area.size);
}

/** The storage that an area lies over now, whatever it is bound to later. */
function fixed(area: Area): Area {
  area.pinAll();
  const twin = new Area(area.holdings, area.roots, area.cells, area.base, area.size);
  twin.owner = area.owner;
  twin.reach = area.reach;
  return twin;
}

function withNewCells({ holdings, roots, size }: Area): Area {
  return new Area(holdings, roots, newCells(size, roots[0].machine.traits.byteBits), 0, size);
}
