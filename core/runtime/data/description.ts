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

/** One character of a numeric-edited item. CR and DB are two, each a `credit`. */
export interface EditPosition {
  /** A floating string is one `float-start`, which holds no digit, and then `floating` digits. */
  role:
    | "digit"
    | "suppressed"
    | "float-start"
    | "floating"
    | "point"
    | "insertion"
    | "sign"
    | "credit"
    | "currency";
  symbol: string;
  /** Stands right of the decimal point, written or assumed. */
  fraction: boolean;
}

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
  /** Of a numeric-edited item. */
  positions?: EditPosition[];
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
  /** The word that `sync` counts in, if not the machine's. */
  syncBytes?: number;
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
  /** The bits that a byte really has, which decides what a binary item can hold. */
  byteBits: 8 | 9;
  /** Set on a signed number that is held in characters or packed digits. */
  sign?: { place: "leading" | "trailing"; separate?: boolean };
  members: Placement[];
}

/** A description that the machine cannot hold. The message is for the program's author. */
export class LayoutError extends Error {
  override readonly name = "LayoutError";
  /** The item at fault. `layOut` sets it; `parsePicture` alone has none. */
  description: Description | undefined;

  constructor(message: string, description?: Description) {
    super(message);
    this.description = description;
  }
}
