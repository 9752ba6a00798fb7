import { error, warning } from "../../core/diagnostics/diagnostic.js";

export const badCard = error(
  "bad-dollar-card",
  (what: string, found: string | undefined) =>
    `expected ${what} on this $ card, but found ${found ?? "its end"}`,
);

export const nothingSaved = error(
  "nothing-saved",
  (sequence: number) => `no $ SET SAVE card has the sequence number ${sequence}`,
);

export const skippedToEnd = warning(
  "skipped-to-end",
  (option: string) => `${option} is still set at the end, so no card after this one is compiled`,
);
