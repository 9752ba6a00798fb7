import type { Format } from "./machine-traits.js";

export type Category =
  | "group"
  | "alphabetic"
  | "alphanumeric"
  | "alphanumeric-edited"
  | "numeric"
  | "numeric-edited"
  | "index"
  | "pointer";

/** What a PICTURE says, whatever the usage. */
export interface Picture {
  category: Exclude<Category, "group" | "index" | "pointer">;
  /** The picture with its repetitions written out. */
  symbols: string;
  /** Character positions, without S, V and P. */
  length: number;
  /** Digit positions, without P. */
  digits: number;
  /** The value is the digits times ten to the minus this. Negative for `99PP`. */
  scale: number;
  signed: boolean;
}

/** What decides an item's place in storage. Analysis and the runtime both lay out from this. */
export interface Description {
  name: string;
  picture?: string;
  /** Already passed down from the groups above, as `sign` is. */
  usage?: string;
  sign?: { place: "leading" | "trailing"; separate?: boolean };
  blankWhenZero?: boolean;
  sync?: "left" | "right" | "default";
  occurs?: number;
  /** The name of an earlier member of the same group. */
  redefines?: string;
  members?: Description[];
}

/** Where an item lies. All measures are in bits, eight to a byte. */
export interface Placement {
  category: Category;
  format: Format;
  /** Also set where the usage implies one. */
  picture?: Picture;
  /** From the start of the record, for the first occurrence. */
  offset: number;
  /** Of one occurrence, at its largest. */
  size: number;
  /** From one occurrence to the next. */
  stride: number;
  members: Placement[];
}
