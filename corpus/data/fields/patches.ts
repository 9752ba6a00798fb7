/*
 * Values alone do not give back every record: FILLER has none, and one number can be stored in
 * several ways. The bytes that would come out differently travel beside the values, as a version
 * and then runs of `POSITION=HEX`: `v1 7=0D 12=4142`. A nine-bit byte has three hex digits.
 */
import type { Cells } from "../../../core/runtime/data/cells.js";
import { BadRow, rowKeys } from "../row.js";

export const patchVersion = "v1";

export function hexOf(cells: Cells): string {
  const digits = digitsIn(cells);
  let hex = "";
  for (const cell of cells) hex += cell.toString(16).padStart(digits, "0");
  return hex.toUpperCase();
}

/** What turns `made` into `wanted`, or `undefined` if they are the same. */
export function patchesBetween(made: Cells, wanted: Cells): string | undefined {
  let runs = "";
  for (let at = 0; at < wanted.length; at++) {
    if (made[at] === wanted[at]) continue;
    const start = at;
    while (at < wanted.length && made[at] !== wanted[at]) at++;
    runs += ` ${start + 1}=${hexOf(wanted.subarray(start, at))}`;
  }
  return runs === "" ? undefined : patchVersion + runs;
}

export function applyPatches(patches: string, cells: Cells): void {
  const [version, ...runs] = patches.trim().split(/\s+/);
  if (version !== patchVersion) {
    throw new BadRow(`${rowKeys.bytes} starts with "${version}", not with ${patchVersion}`);
  }
  const code = digitsIn(cells) === 2 ? "[\\da-f]{2}" : "[01][\\da-f]{2}";
  for (const run of runs) {
    const [, position, hex] = new RegExp(`^([1-9]\\d*)=((?:${code})+)$`, "i").exec(run) ?? [];
    const codes = hex?.match(new RegExp(code, "gi"))?.map((each) => Number.parseInt(each, 16));
    if (!codes || Number(position) - 1 + codes.length > cells.length) {
      throw new BadRow(
        `${rowKeys.bytes} holds "${run}", which is not POSITION=HEX within the record`,
      );
    }
    cells.set(codes, Number(position) - 1);
  }
}

function digitsIn(cells: Cells): number {
  return cells.BYTES_PER_ELEMENT === 1 ? 2 : 3;
}
