import { error, warning } from "../../../core/diagnostics/diagnostic.js";

export const badReport = error("report-description", (cause: string) => cause);

export const notReport = error("not-a-report", (name: string) => `${name} is not a report`);

export const notDetail = error(
  "not-a-detail",
  (name: string) => `${name} is neither a report nor a group of TYPE DETAIL`,
);

export const notGroup = error(
  "not-a-report-group",
  (name: string) => `${name} is not a report group`,
);

export const straySuppress = error(
  "stray-suppress",
  () => "SUPPRESS can only stand in a section with USE BEFORE REPORTING",
);

export const outsideRegion = warning(
  "outside-page-region",
  (line: number, first: number, last: number) =>
    `this group reaches line ${line}, but its part of the page is lines ${first} to ${last}`,
);

export const overlap = warning(
  "overlapping-columns",
  (column: number) => `column ${column} is already taken by the item before, which is printed over`,
);
