import { errorCode } from "../files/system/file-system.js";
import { pathOf } from "../files/naming.js";
import { FileFailure } from "../files/status.js";
import { fileTraitsOf } from "../files/traits.js";
import type { Program } from "../program.js";
import { textArgument, type RoutineArgument } from "./routine.js";

/** A file status of `9` and an error number, taken as one two-byte number. */
export function failure(errorNumber: number): number {
  return "9".charCodeAt(0) * 256 + errorNumber;
}

export const notFound = failure(13);
export const locked = failure(65);

const errorNumbers: Record<string, number> = {
  EBADF: 3,
  ENOSPC: 7,
  ENOTDIR: 9,
  ENOENT: 13,
  EISDIR: 21,
  EACCES: 37,
  EPERM: 37,
  EEXIST: 37,
  ENOTEMPTY: 37,
};

const otherError = 24;

/** The status of work on the file system: what it gives, or 0, or the failure that it meets. */
export function statusOf(work: () => number | void): number {
  try {
    return work() ?? 0;
  } catch (thrown) {
    if (thrown instanceof FileFailure && thrown.status === "61") return locked;
    const code = errorCode(thrown);
    if (code === undefined) throw thrown;
    return failure(errorNumbers[code] ?? otherError);
  }
}

/** A name ends at its first space, unless it is in quotes. It is mapped as that of an ASSIGN is. */
export function pathArgument(caller: Program, argument: RoutineArgument): string {
  const [text] = textArgument(caller, argument).split("\0");
  const name = /^"([^"]*)"/.exec(text)?.[1] ?? text.split(" ")[0];
  return pathOf(name, {}, fileTraitsOf(caller.machine.traits), caller.unit.host);
}
