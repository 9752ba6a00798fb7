import { error, note, warning } from "../../core/diagnostics/diagnostic.js";
import type { Standard } from "./standard.js";

const edition = (std: Standard): string => (std === "2014" ? "COBOL 2014" : `COBOL-${std}`);

/** What the names in the tree mean to a COBOL programmer, where they do not say so themselves. */
const plainNames: Partial<Record<string, string>> = {
  "accept-setting": "ACCEPT of the command line or the environment",
  "display-setting": "DISPLAY upon the command line or the environment",
  "program-address": "pointer to a program",
  "delete-file": "DELETE FILE",
  "file-attribute": "attribute of a file",
  "clear-screen": "clearing of the screen",
  "draw-shape": "frame or bar",
  "display-screen": "DISPLAY on the screen",
  "accept-screen": "ACCEPT from the screen",
  packed: "position in one number",
};

const plain = (name: string): string =>
  plainNames[name] ??
  name.replaceAll("-", " ").replaceAll(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export const unknownConstruct = error(
  "no-standard-form",
  (what: string) => `standard COBOL has no form for this ${plain(what)}`,
);

export const unknownClause = error(
  "no-standard-clause",
  (clause: string, owner: string) =>
    `standard COBOL has no form for the "${plain(clause)}" of this ${plain(owner)}`,
);

export const unknownTrait = error(
  "no-standard-behaviour",
  (trait: string, value: string) =>
    `this program relies on "${trait}: ${value}", which standard COBOL cannot keep`,
);

export const notInStandard = error(
  "not-in-standard",
  (what: string, std: Standard) => `${edition(std)} does not have ${what}`,
);

export const cannotKeep = error("cannot-keep", (what: string, hint?: string) => ({
  message: `standard COBOL cannot keep the meaning of ${what}`,
  hint,
}));

export const hostService = error(
  "host-service",
  (operation: string, port: string) =>
    `${operation} is a service of the old host (${port}), which standard COBOL cannot call`,
);

export const sameOutput = error(
  "same-output-name",
  (path: string, other: string) => `this source and ${other} would both be written as ${path}`,
);

export const layoutChanges = warning(
  "record-layout-changes",
  (record: string, sizes: string, changes: string[]) => ({
    message: `the record layout of ${record} changes (${sizes}), so existing data must be converted`,
    hint: [...changes, "`cobol2ts data rewrite` converts a file from one layout to the other"].join(
      "; ",
    ),
  }),
);

export const interfaceChanges = warning("parameter-layout-changes", (item: string) => ({
  message: `the layout of ${item} changes, and it is shared with a program that is not among the sources`,
  hint: "normalize programs that call each other in one run, so that they agree",
}));

export const behaviourChanges = warning("behaviour-changes", (change: string) => change);

export const overflowChanges = warning(
  "overflow-changes",
  (item: string) =>
    `${item} and other binary items are now wider: a running total that overflows without SIZE ERROR may no longer wrap round or end the run`,
);

export const startChanges = warning("first-value-changes", (item: string) => ({
  message: `${item} and other numbers without VALUE now start as zero, which shows if one is read before it is set`,
  hint: "the old machine filled them with one byte; give them a VALUE to be sure",
}));

export const extensionUsed = warning(
  "extension-used",
  (what: string, why: string) => `${what} is written, ${why}`,
);

export const renamed = note("renamed", (from: string, to: string) => `${from} is renamed ${to}`);

export const fileRenamed = note(
  "file-renamed",
  (from: string, to: string) => `the file "${from}" is now "${to}"`,
);

export const dataChanges = warning(
  "file-format-changes",
  (file: string, reasons: string[]) =>
    `existing data of ${file} must be converted ${reasons.join(", and ")}`,
);

export const filesStay = warning("temporary-files-stay", (file: string) => ({
  message: `the old machine removed ${file} unless it was saved; standard COBOL cannot delete a file`,
  hint: "such a file now stays, empty where a program could tell, and OPEN OUTPUT replaces an older one at once",
}));

export const secondListing = warning("second-listing", (file: string) => ({
  message: `if ${file} is opened again, that listing now replaces the one before it`,
  hint: "the old machine printed both; give each listing a name of its own",
}));

export const locksDropped = warning("locks-dropped", () => ({
  message: "sharing and record locks are dropped, so this program must have its files to itself",
  hint: "most compilers can lock files by a setting of their own",
}));

export const sharedArea = warning(
  "shared-record-area",
  (file: string) =>
    `${file} is now EXTERNAL, so the programs that share it share its record area too`,
);
