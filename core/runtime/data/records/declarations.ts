import type { Decimal } from "../decimal/decimal.js";
import type { Range } from "../text/alphabets.js";
import type { Figurative } from "../text/figuratives.js";
import type { GroupOf, Int, RecordClass, Shape, Text } from "./view-types.js";

export type Constant = string | number | Decimal | Figurative;
export type ConditionValues = Constant | Range<Constant> | readonly (Constant | Range<Constant>)[];

export interface ItemOptions {
  /** One of the machine's usages. */
  usage?: string;
  sign?: "leading" | "trailing" | "leading separate" | "trailing separate";
  justified?: boolean;
  blankWhenZero?: boolean;
  sync?: "left" | "right" | "default";
  /** The word that `sync` counts in, if not the machine's. */
  syncBytes?: number;
}

export interface OccursOptions {
  min?: number;
  /** The count: an item of the same record, as `"header.count"`, or a function. */
  dependingOn?: string | (() => number);
  /** The count limits searches only, and the groups around the table keep their full length. */
  fixedSize?: boolean;
}

export interface Clauses extends ItemOptions {
  kind: "text" | "integer" | "decimal" | "edited" | "group" | "renames";
  picture?: string;
  shape?: Shape;
  renames?: { from: string; through: string };
  value?: Constant;
  conditions?: Record<string, ConditionValues>;
  whenFalse?: Partial<Record<string, Constant>>;
  redefines?: string;
  occurs?: OccursOptions & { max: number };
}

/** A data description entry. Its type says what a view of it offers. */
export class Declaration<Value, Flag extends string = never, Repeated extends boolean = false> {
  declare readonly types: { value: Value; flag: Flag; repeated: Repeated };

  constructor(readonly clauses: Clauses) {}

  value(value: Constant): Declaration<Value, Flag, Repeated> {
    return new Declaration({ ...this.clauses, value });
  }

  /** Level 88s, and what each stores when it is set to false. */
  when<Name extends string>(
    conditions: Record<Name, ConditionValues>,
    whenFalse?: Partial<Record<NoInfer<Name>, Constant>>,
  ): Declaration<Value, Name, Repeated> {
    return new Declaration({ ...this.clauses, conditions, whenFalse });
  }

  redefines(sibling: string): Declaration<Value, Flag, Repeated> {
    return new Declaration({ ...this.clauses, redefines: sibling });
  }

  occurs(max: number, options?: OccursOptions): Declaration<Value, Flag, true> {
    return new Declaration({ ...this.clauses, occurs: { max, ...options } });
  }
}

/** `text(5)` is `PIC X(5)`. */
export function text(picture: number | string, options?: ItemOptions): Declaration<Text> {
  const written = typeof picture === "number" ? `X(${picture})` : picture;
  return new Declaration({ kind: "text", picture: written, ...options });
}

/** A whole number whose every value is under 10^15, so that a `number` holds it exactly. */
export function integer(picture: string | ItemOptions, options?: ItemOptions): Declaration<Int> {
  return new Declaration({ kind: "integer", ...pictured(picture), ...options });
}

export function decimal(
  picture: string | ItemOptions,
  options?: ItemOptions,
): Declaration<Decimal> {
  return new Declaration({ kind: "decimal", ...pictured(picture), ...options });
}

/** Some usages need no picture. */
function pictured(first: string | ItemOptions): Pick<Clauses, "picture"> {
  return typeof first === "string" ? { picture: first } : { picture: "", ...first };
}

/** Edits the number that it is given, and reads as the edited text. */
export function edited(
  picture: string,
  options?: ItemOptions,
): Declaration<Decimal | number | string> {
  return new Declaration({ kind: "edited", picture, ...options });
}

/** An occurrence number. */
export function index(options?: ItemOptions): Declaration<Int> {
  return new Declaration({ kind: "integer", usage: "index", ...options });
}

/** An address in the run unit's `AddressSpace`; 0 is NULL. */
export function pointer(options?: ItemOptions): Declaration<Int> {
  return new Declaration({ kind: "integer", usage: "pointer", ...options });
}

export function group<S extends Shape>(
  members: S | RecordClass<S>,
  options?: Pick<ItemOptions, "usage">,
): Declaration<GroupOf<S>> {
  const shape = typeof members === "function" ? members.shape : members;
  return new Declaration({ kind: "group", shape, ...options });
}

/** A level 66: the storage from one item through another, each named by its path in the record. */
export function renames(from: string, through = from): Declaration<GroupOf<Record<never, never>>> {
  return new Declaration({ kind: "renames", renames: { from, through } });
}
