// Routines on strings whose result comes first. A result is padded with spaces, or cut.
import type { Program } from "../program.js";
import { conditions } from "./conditions.js";
import { fieldArgument, integerArgument, textArgument } from "./routine.js";
import type { Routine, RoutineArgument } from "./routine.js";

/** Stores a text, and how much of it was kept. False if it was cut. */
export function give(
  caller: Program,
  text: string,
  result: RoutineArgument,
  length?: RoutineArgument,
): boolean {
  const field = fieldArgument(caller, result);
  field.overwrite(text.slice(0, field.length).padEnd(field.length));
  if (length !== undefined) fieldArgument(caller, length).set(Math.min(text.length, field.length));
  return text.length <= field.length;
}

function copied(...args: Parameters<typeof give>): number {
  return give(...args) ? conditions.normal : conditions.stringCut;
}

export const copyInto: Routine = (caller, result, source) =>
  copied(caller, textArgument(caller, source), result);

/** A letter whose capital is not one character of the program's set stays as it is. */
export const upperCaseInto: Routine = (caller, result, source) => {
  const capital = (letter: string): string => {
    const upper = letter.toUpperCase();
    return upper.length === 1 && caller.machine.charset.has(upper.charCodeAt(0)) ? upper : letter;
  };
  return copied(caller, textArgument(caller, source).replace(/\p{Ll}/gu, capital), result);
};

/** Drops the spaces and tabs at the end. */
export const trimInto: Routine = (caller, result, source, length) =>
  copied(caller, textArgument(caller, source).replace(/[ \t]+$/, ""), result, length);

export const concatenateInto: Routine = (caller, result, ...sources) =>
  copied(caller, sources.map((source) => textArgument(caller, source)).join(""), result);

/** From one position to another, both included and counted from 1. */
export const extractInto: Routine = (caller, result, source, from, to) => {
  const start = Math.max(1, integerArgument(caller, from));
  const end = Math.max(0, integerArgument(caller, to));
  return copied(caller, textArgument(caller, source).slice(start - 1, end), result);
};

export const extractLengthInto: Routine = (caller, result, source, from, count) => {
  const start = Math.max(1, integerArgument(caller, from));
  return extractInto(caller, result, source, start, start + integerArgument(caller, count) - 1);
};

export const leftPartInto: Routine = (caller, result, source, to) =>
  extractInto(caller, result, source, 1, to);

export const rightPartInto: Routine = (caller, result, source, from) =>
  extractInto(caller, result, source, from, Number.MAX_SAFE_INTEGER);

/** Where a part starts, from 1, or 0 if it is not there. */
export const findPart: Routine = (caller, source, part, from = 1) =>
  textArgument(caller, source).indexOf(
    textArgument(caller, part),
    integerArgument(caller, from) - 1,
  ) + 1;

/** -1, 0 or 1. The shorter text counts as padded with spaces. */
export const compareTexts: Routine = (caller, left, right) =>
  Math.sign(
    caller.machine.collation.compare(textArgument(caller, left), textArgument(caller, right)),
  );
