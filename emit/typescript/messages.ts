import { error, warning } from "../../core/diagnostics/diagnostic.js";

export const notNumeric = error("not-numeric", (what: string) => `${what} is not a number`);

export const notText = error(
  "not-text",
  (what: string) => `${what} cannot stand where characters are needed`,
);

export const notPointer = error(
  "not-a-pointer",
  (what: string) => `${what} is not a pointer, an address or NULL`,
);

export const fixedAddress = error("fixed-address", (name: string) => ({
  message: `the address of ${name} cannot be set`,
  hint: "only a level 01 or 77 of the Linkage Section can be laid over other storage",
}));

export const badTableSort = error(
  "bad-table-sort",
  (name: string, cause: string) => `${name} cannot be sorted: it ${cause}`,
);

export const notCondition = error("not-a-condition", (name: string) => ({
  message: `${name} is not a condition`,
  hint: "compare it with something, or name one of its level 88 entries",
}));

export const notSpecialName = error(
  "wrong-kind-of-name",
  (name: string, wanted: string) => `${name} is not ${wanted} of SPECIAL-NAMES`,
);

export const badReceiver = error(
  "bad-receiver",
  (name: string) => `${name} cannot take the result of arithmetic: it is not a number`,
);

export const badMove = error(
  "bad-move",
  (from: string, to: string) => `${from} cannot be moved to ${to}`,
);

export const notBinary = error(
  "not-binary",
  (name: string) => `${name} is not a binary item, so its bits cannot be moved`,
);

export const valueCut = warning(
  "value-cut",
  (name: string) => `the VALUE of ${name} does not fit it, and is cut as a MOVE would cut it`,
);

export const noFalseValue = error("no-false-value", (name: string) => ({
  message: `${name} cannot be set to FALSE`,
  hint: "give its level 88 entry a FALSE phrase",
}));

export const nothingCorresponds = warning(
  "nothing-corresponds",
  (from: string, to: string) => `no items of ${from} and ${to} correspond, so this does nothing`,
);

export const unknownProgram = warning("unknown-program", (name: string) => ({
  message: `the program ${name} is not part of this conversion`,
  hint: "it is looked for by name among the host's programs when the CALL runs",
  subject: name,
}));

export const needsPort = warning("needs-port", (operation: string, port: string) => ({
  message: `${operation} was a service of the old host`,
  hint: `supply the port "${port}"; without it the program stops here`,
  subject: port,
}));

export const unsupported = error("unsupported", (what: string) => `${what} cannot be converted`);
