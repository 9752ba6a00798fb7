import { readFileSync } from "node:fs";
import type { GnuCobolLimit } from "../harness/case.js";

const listed: Record<string, GnuCobolLimit> = JSON.parse(
  readFileSync("corpus/gnucobol-limits.json", "utf8"),
).cases;

export function limitOf(folder: string): GnuCobolLimit | undefined {
  return Object.entries(listed).find(([end]) => folder.endsWith(`/${end}`))?.[1];
}

/** Whether GnuCOBOL is known to be unable to run the normalized programs of a case. */
export function isBeyondGnuCobol(folder: string): boolean {
  const limit = limitOf(folder);
  return (typeof limit === "object" ? limit.normalized : limit) !== undefined;
}
