import { error, warning } from "../../../core/diagnostics/diagnostic.js";

export const notChangeable = error(
  "inspect-subject",
  (what: string) => `INSPECT cannot change ${what}, which is not a data item`,
);

export const replacementSize = error(
  "replacement-size",
  (replaced: number, by: number) => `INSPECT cannot replace ${replaced} characters by ${by}`,
);

export const repeatedReplacement = error(
  "repeated-replacement",
  () => "ALL with a literal can only replace something of a fixed length",
);

export const notCounter = error(
  "not-a-counter",
  (name: string) => `${name} must be a numeric item, to hold a count or a position`,
);

export const earlySubscript = warning("early-subscript", (name: string) => ({
  message: `this UNSTRING changes ${name}, but uses its earlier value here`,
  hint: "COBOL-85 finds all targets before the first move; some compilers find each in its turn",
}));
