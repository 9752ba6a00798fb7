import type { Columns } from "./layout/columns.js";

/** One record as values. Both JSON Lines and CSV are written from this and read into it. */
export interface Row {
  /**
   * By column. A number is in plain decimal digits, and text has no trailing spaces. A blank field
   * is empty, and a column that this record does not have is `undefined`.
   */
  values: (string | undefined)[];
  /** The record's place in a relative file. */
  number?: number;
  /** In characters, where the values do not imply it. */
  length?: number;
  /** What the values do not say about the stored bytes: see `patches.ts`. */
  bytes?: string;
}

/** The names of a row's own members. No COBOL name has a dollar sign. */
export const rowKeys = { number: "$number", length: "$length", bytes: "$bytes" } as const;

/** A row that cannot be read or stored. Whoever catches it knows the file and the line. */
export class BadRow extends Error {}

export function noValues({ all }: Columns): Row["values"] {
  return all.map(() => undefined);
}

export function countOf(key: string, text: string | undefined): number | undefined {
  if (text === undefined || text.trim() === "") return undefined;
  if (/^\d{1,15}$/.test(text.trim())) return Number(text);
  throw new BadRow(`${key} is ${JSON.stringify(text)}, not a whole number`);
}
