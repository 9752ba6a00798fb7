import { error } from "../diagnostics/diagnostic.js";

export const undefinedName = error("undefined-name", (name: string, hint?: string) => ({
  message: `${name} is not defined`,
  hint,
}));

export const ambiguousName = error("ambiguous-name", (name: string, lines: number[]) => ({
  message: `${name} is defined more than once, on lines ${lines.join(", ")}`,
  hint: "say which one is meant with OF and the name of its group, file or section",
}));

export const undefinedProcedure = error("undefined-procedure", (name: string, hint?: string) => ({
  message: `there is no paragraph or section ${name}`,
  hint,
}));

export const wrongKind = error(
  "wrong-kind-of-name",
  (name: string, wanted: string) => `${name} is not ${wanted}`,
);

export const badDescription = error(
  "bad-description",
  (name: string, cause: string) => `${name}: ${cause}`,
);

export const badRedefines = error(
  "bad-redefines",
  (name: string, other: string) =>
    `${name} cannot redefine ${other}, which is not an earlier item of the same group`,
);

export const badRenames = error(
  "bad-renames",
  (name: string) => `${name} must rename items of its own record, in order and outside tables`,
);

export const badOccurs = error(
  "bad-occurs",
  (name: string) => `${name} must occur at least once, and no fewer times than its minimum`,
);

export const subscriptCount = error(
  "subscript-count",
  (name: string, wanted: number, given: number) =>
    `${name} takes ${wanted || "no"} subscript${wanted === 1 ? "" : "s"}, but has ${given || "none"}`,
);

export const fileWithoutSelect = error(
  "file-without-select",
  (name: string) => `the file ${name} has no SELECT entry`,
);

export const fileWithoutDescription = error(
  "file-without-description",
  (name: string) => `the file ${name} has no FD or SD entry`,
);

export const duplicateFile = error(
  "duplicate-file",
  (name: string) => `the file ${name} is described twice`,
);

export const notLinkage = error(
  "parameter-not-a-record",
  (name: string) => `the parameter ${name} must be of level 01 or 77`,
);

export const repeatedParameter = error(
  "repeated-parameter",
  (name: string) => `${name} is a parameter more than once`,
);
