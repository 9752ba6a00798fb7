import { error, note, warning } from "../../core/diagnostics/diagnostic.js";

export const badDirective = error(
  "bad-directive",
  (text: string) => `"${text}" is not a directive of the form NAME, NAME"value" or NAME(value)`,
);

export const badSourceFormat = error(
  "bad-source-format",
  () => "SOURCEFORMAT takes FIXED, VARIABLE or FREE",
);

export const badCondition = error("bad-compile-condition", () => ({
  message: "this $IF has no condition that can be tested",
  hint: "write `name [NOT] = literal` (or < or >), `name [NOT] DEFINED` or `directive SET`",
}));

export const unknownValue = error("unknown-constant-value", (name: string) => ({
  message: `the value of ${name} is not known while the text is read`,
  hint: "$IF can test a constant that is made of literals and other such constants",
}));

export const unmatched = error(
  "unmatched-directive",
  (found: string, missing: string) => `this ${found} has no ${missing}`,
);

export const displayed = note("compile-time-display", (text: string) => text);

export const directiveIgnored = warning("directive-ignored", (name: string) => ({
  message: `the directive ${name} has no effect here`,
  hint: "if it changed what the program does, check the result",
}));

export const badDirectiveValue = error(
  "bad-directive-value",
  (name: string, values: string) => `the directive ${name} takes ${values}`,
);
