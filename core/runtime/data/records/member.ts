import type { Category, Placement } from "../description.js";
import type { Machine } from "../machine.js";
import type { NumberAccess } from "../numbers/number-access.js";
import { type Charset, charsetNamed } from "../text/charsets.js";
import { HeldText, StoredText } from "../text/text-access.js";
import type { Area } from "./area.js";
import type { Clauses } from "./declarations.js";
import type { Occurs } from "./occurs.js";
import type { Rows, Slot } from "./slot.js";

/** A member's place in its record. A member that stands alone takes the defaults. */
export interface Standing {
  /** Above 0 for a member at a fixed place, whose handle is made once. */
  id?: number;
  /** For an item that is held as a value. */
  slot?: Slot;
  /** For a group: an index of its own into the area's `held`. */
  mark?: number;
  /** For a member of a table: that table's values. */
  rows?: Rows;
  members?: Member[];
  /** For a whole table, whose one member is the element. */
  occurs?: Occurs;
}

/** An item as its machine lays it out: what all instances of a record share. */
export class Member {
  readonly category: Category;
  readonly charset: Charset;
  readonly size: number;
  readonly isFiller: boolean;
  readonly id: number;
  readonly slot: Slot | undefined;
  /** The entry of the area's `held` that is `null` once all of it is known to be pinned. */
  readonly mark: number;
  /** A group or unedited text, in whole bytes: a move into it only copies and pads. */
  readonly isCharacters: boolean;
  readonly rows: Rows | undefined;
  readonly members: Member[];
  readonly occurs: Occurs | undefined;
  /** An elementary item has one of these two. */
  readonly number: NumberAccess | undefined;
  readonly text: StoredText | undefined;
  /** The items with a slot that lie in it. */
  held: Member[];
  /** Its members whose DEPENDING ON makes it shorter. */
  shrinking: Member[] = [];
  /** The earlier members of its group whose DEPENDING ON makes it start sooner. */
  slidesWith: Member[] = [];
  varies = false;
  /** Whether it takes its largest size when it receives. */
  receivesWhole = false;
  private plainText: Member | undefined;
  private loose: Member | undefined;

  constructor(
    readonly name: string,
    readonly clauses: Clauses,
    readonly placement: Placement,
    readonly machine: Machine,
    { id = 0, slot, mark = 0, rows, members = [], occurs }: Standing = {},
  ) {
    const { category, picture, size } = placement;
    const charset = charsetOf(placement, machine);
    this.category = category;
    this.charset = charset;
    this.size = size;
    this.isFiller = /^filler\d*$/.test(name);
    this.id = id;
    this.slot = slot;
    this.rows = rows;
    this.members = members;
    this.occurs = occurs;
    this.held = slot ? [this] : members.flatMap((member) => member.held);
    this.mark = slot?.index ?? mark;
    const isText = category.startsWith("alpha");
    this.number =
      isText || category === "group"
        ? undefined
        : machine.numbers.access(placement, charset, clauses, slot);
    const justified = clauses.justified ?? false;
    const pattern = category === "alphanumeric-edited" ? picture?.symbols : undefined;
    this.text =
      !isText || !picture
        ? undefined
        : slot
          ? new HeldText(charset, picture.length, justified, slot)
          : new StoredText(charset, picture.length, justified, pattern);
    const isWhole = charset.bits === 8 && ((placement.offset | placement.stride | size) & 7) === 0;
    this.isCharacters = isWhole && !this.number && this.text?.isPlain !== false;
  }

  /** What a reference modification of it is: plain text, of a length that the handle knows. */
  get characters(): Member {
    return (this.plainText ??= this.asCharacters());
  }

  private asCharacters(): Member {
    const { placement, charset } = this;
    const format = charset === this.machine.charset ? CHARACTERS : placement.format;
    const asText: Placement = { ...placement, category: "alphanumeric", format, members: [] };
    const plain = { ...asText, picture: undefined, sign: undefined };
    return new Member(this.name, { kind: "text" }, plain, this.machine);
  }

  /** The same item outside its record. A group loses its members. */
  get detached(): Member {
    return (this.loose ??= new Member(this.name, this.clauses, this.placement, this.machine));
  }

  currentSize(area: Area): number {
    if (!this.varies) return this.size;
    if (this.occurs) return this.occurs.currentSize(area);
    return this.size - shortfall(this.shrinking, area);
  }

  /** From the start of the group that it is a member of. */
  offsetIn(group: Member, area: Area): number {
    return this.placement.offset - group.placement.offset - shortfall(this.slidesWith, area);
  }

  flush(area: Area, offset: number): void {
    (this.number ?? this.text)?.flush(area, offset);
  }
}

const CHARACTERS = { kind: "characters" } as const;

function shortfall(members: Member[], area: Area): number {
  let bits = 0;
  for (const member of members) bits += member.size - member.currentSize(area);
  return bits;
}

function charsetOf({ format, byteBits }: Placement, machine: Machine): Charset {
  if (format.kind === "packed" && format.halfBytes) return charsetNamed("digits", byteBits);
  const named = format.kind === "characters" && format.charset;
  return named ? charsetNamed(named, byteBits, machine.traits.codePage) : machine.charset;
}
