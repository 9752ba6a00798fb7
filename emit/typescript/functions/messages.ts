import { error, warning } from "../../../core/diagnostics/diagnostic.js";

export const mixedArguments = error(
  "mixed-arguments",
  (name: string) => `the arguments of FUNCTION ${name} must be all numbers or all text`,
);

export const slicedNumber = error(
  "sliced-number",
  (name: string) => `FUNCTION ${name} gives a number, so no part of it can be taken`,
);

export const needsPicture = error(
  "needs-picture",
  (name: string) => `FUNCTION ${name} needs an item with a numeric or numeric-edited PICTURE`,
);

export const whenCompiled = warning("when-compiled", () => ({
  message: "FUNCTION WHEN-COMPILED gives the time at which the run first asks for it",
  hint: "converted code holds no date, so that the same source always converts to the same text",
}));
