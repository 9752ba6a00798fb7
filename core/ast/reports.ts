import type { Constant, SignClause } from "./data.js";
import type { Expression, Reference, TextLiteral } from "./expressions.js";
import type { Commented, Name } from "./node.js";

/** The PAGE clause, as written. */
export interface PageLimits {
  lines: number;
  heading?: number;
  firstDetail?: number;
  lastDetail?: number;
  footing?: number;
}

export type ReportControl = Reference | "final";

/** An RD entry and its groups. */
export interface ReportDescription extends Commented {
  kind: "report-description";
  name: string;
  global?: boolean;
  code?: TextLiteral;
  /** From major to minor. */
  controls: ReportControl[];
  page?: PageLimits;
  groups: ReportEntry[];
}

export type ReportGroupType =
  | "report-heading"
  | "page-heading"
  | "control-heading"
  | "detail"
  | "control-footing"
  | "page-footing"
  | "report-footing";

/** A LINE or NEXT GROUP clause: `line` is absolute, `plus` relative. */
export interface ReportSpacing {
  line?: number;
  plus?: number;
  nextPage?: boolean;
}

export interface ReportSum {
  addends: Reference[];
  upon?: Reference[];
}

/** An entry of a report group, and all that is subordinate to it. */
export interface ReportEntry extends Commented {
  kind: "report-entry";
  level: number;
  name?: string;
  type?: ReportGroupType;
  /** What a control heading or footing belongs to. */
  control?: ReportControl;
  line?: ReportSpacing;
  nextGroup?: ReportSpacing;
  column?: number;
  picture?: string;
  sign?: SignClause;
  justified?: boolean;
  blankWhenZero?: boolean;
  groupIndicate?: boolean;
  source?: Expression;
  value?: Constant;
  sums?: ReportSum[];
  reset?: ReportControl;
  children?: ReportEntry[];
}

export interface Initiate extends Commented {
  kind: "initiate";
  reports: Name[];
}

export interface Generate extends Commented {
  kind: "generate";
  /** A detail group, or a report for its summary alone. */
  subject: Reference;
}

export interface Terminate extends Commented {
  kind: "terminate";
  reports: Name[];
}

export interface Suppress extends Commented {
  kind: "suppress";
}

export type ReportStatement = Initiate | Generate | Terminate | Suppress;
