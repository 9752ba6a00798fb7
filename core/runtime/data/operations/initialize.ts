import type { Decimal } from "../decimal/decimal.js";
import type { Category } from "../description.js";
import type { Area } from "../records/area.js";
import { fieldOf, handleOf, type Field, type Item, type Source } from "../records/field.js";
import { storeValue } from "../records/initial-values.js";
import type { Member } from "../records/member.js";
import { SPACES } from "../text/figuratives.js";
import { clear } from "./clearing.js";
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

type Phrase = NonNullable<(typeof PHRASES)[Category]>;

/** The REPLACING phrases. With any, the other categories are left alone. */
export type Replacing = { [Name in Phrase]?: Source | Decimal | number };

export interface InitializeOptions {
  withFiller?: boolean;
  /** The items that take their VALUE clause, if they have one. The others are left alone. */
  toValue?: Phrase | "all";
  /** What would be left alone takes spaces or zero. */
  toDefault?: boolean;
}

const usual: InitializeOptions = {};

/** The INITIALIZE statement. It passes over indexes and redefinitions, and as a rule FILLERs. */
export function initialize(item: Item, replacing?: Replacing, options = usual): void {
  const field = fieldOf(item);
  const { area, member } = field;
  if (!replacing && options === usual && clear(field)) return;
  const initializer = new Initializer(area, replacing, options, member.receivesWhole);
  if (member.members.length > 0) return initializer.visit(member, field.offset);
  // A level 66 has no members of its own, and counts as text.
  const phrase = member.category === "group" ? "alphanumeric" : PHRASES[member.category];
  if (phrase && initializer.storeGiven(member, phrase, field)) return;
  if (initializer.defaults) move(member.number ? 0 : SPACES, field);
}

class Initializer {
  readonly defaults: boolean;

  constructor(
    private readonly area: Area,
    private readonly replacing: Replacing | undefined,
    private readonly options: InitializeOptions,
    private readonly whole: boolean,
  ) {
    this.defaults = options.toDefault ?? !(replacing ?? options.toValue);
  }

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
    } else if (this.options.withFiller || !member.isFiller) this.store(member, offset);
  }

  /** False if neither TO VALUE nor REPLACING has anything for the item. */
  storeGiven(member: Member, phrase: Phrase, field: Field): boolean {
    const { toValue } = this.options;
    const { value } = member.clauses;
    if (value !== undefined && (toValue === "all" || toValue === phrase)) {
      storeValue(member, field.area, field.offset, value);
      return true;
    }
    const replacement = this.replacing?.[phrase];
    if (replacement !== undefined) move(replacement, field);
    return replacement !== undefined;
  }

  private store(member: Member, offset: number): void {
    const { area } = this;
    const phrase = PHRASES[member.category];
    if (!phrase) return;
    const isChoosy = this.replacing ?? this.options.toValue;
    if (isChoosy && this.storeGiven(member, phrase, handleOf(member, area, offset))) return;
    if (!this.defaults) return;
    if (member.number) member.number.set(area, offset, 0);
    else member.text?.setText(area, offset, "");
  }
}
