import * as declarations from "../../core/runtime/data/records/declarations.js";
import * as files from "../../core/runtime/files/index.js";

/**
 * A project's `runtime/index` offers all of its runtime. These offer a part each, so that a
 * program's imports are three short lines and not one long list.
 */
export const partialEntries: Readonly<Record<string, ReadonlySet<string>>> = {
  "runtime/fields": new Set([...Object.keys(declarations), "dec", "range", "record"]),
  "runtime/files": new Set(Object.keys(files)),
};

export const wholeEntry = "runtime/index";

/** The module from which converted code imports this export of the runtime. */
export function entryFor(name: string): string {
  return Object.keys(partialEntries).find((path) => partialEntries[path].has(name)) ?? wholeEntry;
}

export function isEntry(path: string): boolean {
  return path === wholeEntry || path in partialEntries;
}
