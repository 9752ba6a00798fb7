export const wayNames = ["typescript", "normalized", "original"] as const;

/** As TypeScript; normalized and compiled by GnuCOBOL; or compiled by GnuCOBOL as it stands. */
export type WayName = (typeof wayNames)[number];

export interface Difference {
  /** `standard output`, `exit status`, `file NAME`, or what kept the way from running. */
  subject: string;
  detail: string;
}

export interface Skip {
  cause: "GnuCOBOL is missing" | "the normalizer refuses" | "a known limit of GnuCOBOL";
  detail: string;
}

export interface WayResult {
  way: WayName;
  status: "passed" | "failed" | "skipped";
  differences: Difference[];
  skip?: Skip;
  seconds: number;
}

/** A paragraph or a branch, and whether a run got there. */
export interface CoveragePoint {
  program: string;
  kind: "paragraph" | "branch";
  /** The paragraph's name, or which way the branch goes, such as `IF true`. */
  label: string;
  file: string;
  line: number;
  reached: boolean;
}

/** A case passes if one of its ways passed and none failed. */
export interface CaseResult {
  /** The path of its folder. */
  name: string;
  status: "passed" | "failed" | "skipped";
  ways: WayResult[];
  /** What is wrong with the case itself, so that no way could run. */
  problem?: string;
  /** The expectations that were recorded anew. */
  updated?: string[];
  /** What the run wrote that the case expects nothing of. Only the ways can vouch for it. */
  unchecked?: string[];
}

export interface Verification {
  version: 1;
  passed: number;
  failed: number;
  /** Cases of which every way was skipped. */
  skipped: number;
  cases: CaseResult[];
  /** Given on request. A program that several cases run is listed once. */
  coverage?: CoveragePoint[];
}

/** How many ways were skipped for each reason, such as `original, GnuCOBOL is missing`. */
export function skipsByReason(cases: readonly CaseResult[]): [reason: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { way, skip } of cases.flatMap(({ ways }) => ways)) {
    const reason = `${way}, ${skip?.cause}`;
    if (skip) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  }
  return [...counts].sort(([a], [b]) => (a < b ? -1 : 1));
}
