import type { Decimal } from "../decimal/decimal.js";
import type { Category } from "../description.js";
import type { Area } from "../records/area.js";
import { fieldOf, handleOf, type Item, type Source } from "../records/field.js";
import type { Member } from "../records/member.js";
import { SPACES } from "../text/figuratives.js";
import { move } from "./move.js";

const PHRASES = {
  alphabetic: "alphabetic",
  alphanumeric: "alphanumeric",
  "alphanumeric-edited": "alphanumericEdited",
  numeric: "numeric",
  "numeric-edited": "numericEdited",
  group: undefined,
  index: undefined,
  pointer: "pointer",
} as const satisfies Record<Category, string | undefined>;

/** The REPLACING phrases. With any, the other categories are left alone. */
export type Replacing = {
  [Name in NonNullable<(typeof PHRASES)[Category]>]?: Source | Decimal | number;
};

/** The INITIALIZE statement. It passes over indexes and redefinitions, and as a rule FILLERs. */
export function initialize(item: Item, replacing?: Replacing, { withFiller = false } = {}): void {
  const field = fieldOf(item);
  const { area, member } = field;
  if (member.members.length > 0) {
    new Initializer(area, replacing, withFiller, member.receivesWhole).visit(member, field.offset);
    return;
  }
  // A level 66 has no members of its own, and counts as text.
  const phrase = member.category === "group" ? "alphanumeric" : PHRASES[member.category];
  const value = replacing ? phrase && replacing[phrase] : member.number ? 0 : SPACES;
  if (value !== undefined) move(value, field);
}

class Initializer {
  constructor(
    private readonly area: Area,
    private readonly replacing: Replacing | undefined,
    private readonly withFiller: boolean,
    private readonly whole: boolean,
  ) {}

  visit(member: Member, offset: number): void {
    const { area, whole } = this;
    const { occurs, placement } = member;
    if (occurs) {
      const count = whole || !member.varies ? occurs.max : occurs.count(area);
      const { element } = occurs;
      for (let i = 1; i <= count; i++) {
        const fixed = offset + (i - 1) * element.placement.stride;
        this.visit(element, whole ? fixed : occurs.offsetOf(area, offset, i));
      }
    } else if (member.category === "group") {
      for (const inner of member.members) {
        if (inner.clauses.redefines !== undefined) continue;
        const fixed = inner.placement.offset - placement.offset;
        this.visit(inner, offset + (whole ? fixed : inner.offsetIn(member, area)));
      }
    } else if (this.withFiller || !member.isFiller) this.store(member, offset);
  }

  private store(member: Member, offset: number): void {
    const { area, replacing } = this;
    const phrase = PHRASES[member.category];
    if (!phrase) return;
    if (replacing) {
      const value = replacing[phrase];
      if (value !== undefined) move(value, handleOf(member, area, offset));
    } else if (member.number) member.number.set(area, offset, 0);
    else member.text?.setText(area, offset, "");
  }
}
