import { copyOf, Decimal, Field, fieldOf, type Item } from "../data/index.js";
import { Group } from "../data/records/field.js";
import { Figurative } from "../data/text/figuratives.js";
import { RuntimeFault } from "../fault.js";
import type { Program } from "../program.js";

/** A literal, or a number that is passed BY VALUE, arrives as a plain value. */
export type RoutineArgument =
  Item | Figurative | Decimal | string | number | PassedFile | undefined;

/** What a routine can do with a file that is named as an argument. */
export interface PassedFile {
  escapeControls(on: boolean): void;
}

export function isFile(argument: RoutineArgument): argument is PassedFile {
  const isItem = argument instanceof Field || argument instanceof Group;
  return typeof argument === "object" && !isItem && "escapeControls" in argument;
}

/**
 * A routine that came with the old compiler. A project carries only those that it calls.
 * It gives its status, or `undefined` to leave the caller's as it is.
 */
export type Routine = (caller: Program, ...args: RoutineArgument[]) => number | undefined;

/** The argument as storage. A plain value gets some of its own, so a store into it is lost. */
export function fieldArgument(caller: Program, argument: RoutineArgument): Field {
  if (argument === undefined || isFile(argument)) {
    throw new RuntimeFault("argument-missing", "the routine needs an argument that is not given");
  }
  const isPlain =
    typeof argument !== "object" || argument instanceof Decimal || argument instanceof Figurative;
  return isPlain ? copyOf(argument, caller.machine) : fieldOf(argument);
}

export function textArgument(caller: Program, argument: RoutineArgument): string {
  return typeof argument === "string" ? argument : fieldArgument(caller, argument).text;
}

/** An item that is no number counts by its bytes, the high one first. */
export function integerArgument(caller: Program, argument: RoutineArgument): number {
  if (typeof argument === "number") return argument;
  const field = fieldArgument(caller, argument);
  if (field.category === "numeric" || field.category === "pointer") return field.value.toNumber();
  return [...bytesArgument(caller, field, field.length)].reduce((sum, byte) => sum * 256 + byte, 0);
}

/** So many bytes from the argument's start, to read or to change. They may pass the item's end. */
export function bytesArgument(
  caller: Program,
  argument: RoutineArgument,
  count: number,
): Field["cells"] {
  const { area, offset, member } = fieldArgument(caller, argument);
  const size = Math.max(count, 0) * 8;
  if (size > member.size) area.pinAll();
  const start = new Field(member, area, offset, size).locate(size) >>> 3;
  return area.cells.subarray(start, start + size / 8);
}
