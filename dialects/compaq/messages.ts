import { error, warning } from "../../core/diagnostics/diagnostic.js";

export const unknownSymbol = error("unknown-linker-symbol", (symbol: string) => ({
  message: `the value of the linker symbol ${symbol} is not known`,
  hint: `give it as a compiler option: --option '${symbol}=NUMBER'`,
}));

export const badSymbolValue = error(
  "bad-linker-symbol",
  (symbol: string, given: string) => `the option ${symbol} must be an integer, not "${given}"`,
);

export const applyToNoFile = error(
  "apply-to-no-file",
  (name: string) => `APPLY names ${name}, which has no SELECT entry`,
);

export const unlocksAll = warning(
  "unlock-frees-all",
  (name: string) => `UNLOCK frees all the locks on ${name}, not only that of its current record`,
);

export const registerWithoutFile = error(
  "register-without-file",
  (register: string, qualifier: string | undefined) => ({
    message: qualifier
      ? `${register} belongs to a file, and ${qualifier} is none`
      : `${register} does not say which file it belongs to`,
    hint: `write ${register} OF and the name of a file`,
  }),
);

export const currentWithoutFiles = warning("current-status-elsewhere", (register: string) => ({
  message: `${register} follows only the files of sources that mention it, and this one has none`,
  hint: "pass RMS-STS from the caller",
}));

export const codasyl = error("database-language", () => ({
  message: "the Sub-schema Section is CODASYL database language, which cannot be converted",
  hint: "its records are described in the database, not in the source",
}));
