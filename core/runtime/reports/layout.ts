import type { Decimal, Field, Item, Source } from "../data/index.js";
import type { Editing } from "../text/picture-field.js";

/** The regions of a page, by line number. */
export interface PageLayout {
  lines: number;
  heading?: number;
  firstDetail?: number;
  /** The last line for details and control headings. */
  lastDetail?: number;
  /** The last line for control footings. The page footing comes after it. */
  footing?: number;
}

/** A vertical position: on a `line` of the page, or `plus` so many lines further down. */
export interface Spacing {
  line?: number;
  plus?: number;
  nextPage?: boolean;
}

type Printable = Source | Decimal | number;

export type Column = {
  column: number;
  /** Printed only the first time on a page, and the first time after a control break. */
  firstOnly?: boolean;
} & ({ text: string } | (Editing & { source: Printable | (() => Printable) }));

export interface Line extends Spacing {
  columns: Column[];
}

/**
 * A running total. An addend that is itself a total is added when its own footing is reached; any
 * other is added for each detail.
 */
export interface Sum {
  into: Field;
  of: (Field | (() => Field))[];
  /** The only details that count. */
  upon?: string[];
  /** The control whose break zeroes the total, if not the footing's own. */
  resetOn?: string;
}

export interface ReportGroup {
  type:
    | "report heading"
    | "page heading"
    | "control heading"
    | "detail"
    | "control footing"
    | "page footing"
    | "report footing";
  /** A name among the report's controls. Without one, it is the report as a whole. */
  control?: string;
  sums?: Sum[];
  /** Runs before the group is printed, and may call `suppress`. */
  before?: () => void;
  lines?: Line[];
  /** Where the group after this one starts from. */
  nextGroup?: Spacing;
}

export interface ReportLayout<GroupName extends string = string> {
  pageCounter: Field;
  lineCounter: Field;
  /** Starts every line, to tell this report from others in the same file. */
  code?: string;
  /** Without it the report is one endless page. */
  page?: PageLayout;
  /** From major to minor. A change in one of these ends a group of details. */
  controls?: Record<string, Item>;
  groups: Record<GroupName, ReportGroup>;
}

/** Fills in the regions that the layout leaves out. */
export function completePage(page: PageLayout): Required<PageLayout> {
  const { lines, heading = 1, firstDetail = heading } = page;
  const lastDetail = page.lastDetail ?? page.footing ?? lines;
  return { lines, heading, firstDetail, lastDetail, footing: page.footing ?? lastDetail };
}
