/** Where GnuCOBOL 3.1.2 is the one that departs. docs/differential-testing.md describes each. */
export const departures = [
  "scaling positions",
  "negative zero",
  "long move to binary",
  "number to a justified item",
  "insertion among suppressed zeros",
  "sign with currency",
  "currency after the point",
  "V in an edited item",
  "editing a number that is too large",
  "editing a value that is cut to zero",
  "de-editing",
  "spare digit of a packed item",
  "remainder after a size error",
  "folded literals",
  "phrase by phrase",
  "duplicate ahead",
  "next after a failed read",
  "position after an update",
  "missing relative record",
  "relative key under sequential access",
  "rewrite with alternate keys",
  "key order after EXTEND",
  "key of a refused write",
  "update after a refused OPEN",
] as const;

export type Departure = (typeof departures)[number];
