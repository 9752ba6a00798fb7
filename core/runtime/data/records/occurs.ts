import { RuntimeFault } from "../../fault.js";
import type { Area } from "./area.js";
import type { Member } from "./member.js";

/** The OCCURS clause of a table: where its elements lie, and how many there are. */
export class Occurs {
  /** Reads the DEPENDING ON item. */
  counter: ((area: Area) => number) | undefined;
  readonly stride: number;
  /** Subscripts up to this need no further thought. */
  readonly plainUpTo: number;

  constructor(
    readonly element: Member,
    readonly max: number,
    elementVaries: boolean,
    /** Whether the count limits subscripts too. */
    private readonly checksCount = false,
  ) {
    this.stride = element.placement.stride;
    this.plainUpTo = checksCount ? 0 : elementVaries ? 1 : max;
  }

  /** The offset of an element, in a table that starts at `start`. */
  offsetOf(area: Area, start: number, subscript: number): number {
    const whole = subscript | 0;
    if (whole === subscript && whole >= 1 && whole <= this.plainUpTo) {
      return start + (whole - 1) * this.stride;
    }
    return this.unusualOffset(area, start, Math.trunc(subscript));
  }

  count(area: Area): number {
    if (!this.counter) return this.max;
    const count = this.counter(area);
    if (count >= 0 && count <= this.max) return count;
    throw new RuntimeFault(
      "occurs-range",
      `the DEPENDING ON count of ${this.element.name} is ${count}, outside 0 to ${this.max}`,
    );
  }

  currentSize(area: Area): number {
    const count = this.count(area);
    const last = this.plainUpTo === 1 ? this.element.currentSize(area) : this.element.size;
    return count === 0 ? 0 : (count - 1) * this.currentStride(area) + last;
  }

  private currentStride(area: Area): number {
    if (this.plainUpTo === this.max) return this.stride;
    return this.stride - this.element.size + this.element.currentSize(area);
  }

  private unusualOffset(area: Area, start: number, subscript: number): number {
    const { element } = this;
    const max = this.checksCount ? this.count(area) : this.max;
    const offset = start + (subscript - 1) * this.currentStride(area);
    if (subscript >= 1 && subscript <= max) return offset;
    const relaxed = element.machine.traits.bounds === "record";
    if (relaxed && offset >= 0 && offset + element.size <= area.reach) {
      area.pinAround();
      return offset;
    }
    throw new RuntimeFault(
      "subscript-range",
      `subscript ${subscript} of ${element.name} is outside ${relaxed ? "its record" : `1 to ${max}`}`,
    );
  }
}
