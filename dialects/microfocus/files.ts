import type { FileTraits } from "../../core/runtime/files/traits.js";

/** A 9, and then the run-time system's error number as one binary byte. */
function extended(error: number): string {
  return "9" + String.fromCharCode(error);
}

export const fileTraits: Partial<FileTraits> = {
  names: "dollar-path",
  consoleNames: { ":CI:": "/dev/stdin", ":CO:": "/dev/stdout", ":CE:": "/dev/stderr" },
  unequalRecords: "fixed",
  variableRecords: "headed",
  relativeFiles: "marked",
  printerWrite: "line",
  keepsSpaces: [],
  longLines: "split",
  escapesControls: true,
  createsMissing: "all",
  statuses: { "51": extended(68), "61": extended(65) },
};
