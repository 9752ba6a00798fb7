/** Routines that change bytes in place. Each takes their number last. */
import type { Program } from "../program.js";
import { bytesArgument, integerArgument, type Routine, type RoutineArgument } from "./routine.js";

/** Only the 26 plain letters change. */
function changingCase(change: (letter: string) => string): Routine {
  return (caller, text, length) => {
    const { charset } = caller.machine;
    const bytes = bytesArgument(caller, text, integerArgument(caller, length));
    for (const [index, code] of bytes.entries()) {
      const character = String.fromCharCode(charset.toChar[code]);
      if (/[a-z]/i.test(character)) bytes[index] = charset.encode(change(character).charCodeAt(0));
    }
    return 0;
  };
}

export const foldToUpper = changingCase((letter) => letter.toUpperCase());
export const foldToLower = changingCase((letter) => letter.toLowerCase());

/** The result goes to the second operand, and the caller's status stays as it is. */
function combining(operation: (source: number, target: number) => number): Routine {
  return (caller, source, target, length) => {
    const count = integerArgument(caller, length);
    const [from, to] = [source, target].map((operand) => bytesArgument(caller, operand, count));
    for (let index = 0; index < count; index++)
      to[index] = operation(from[index], to[index]) & 0xff;
    return undefined;
  };
}

export const andBytes = combining((source, target) => source & target);
export const orBytes = combining((source, target) => source | target);
export const xorBytes = combining((source, target) => source ^ target);
export const equateBytes = combining((source, target) => ~(source ^ target));
export const implyBytes = combining((source, target) => ~source | target);

const inverting = combining((_, target) => ~target);

export const invertBytes: Routine = (caller, target, length) =>
  inverting(caller, target, target, length);

/** The low bits of eight bytes make one byte, the first of them its highest bit. */
export const packBits: Routine = (caller, byte, array) => {
  const [packed, bits] = byteAndBits(caller, byte, array);
  packed[0] = [...bits].reduce((sum, bit) => sum * 2 + (bit & 1), 0);
  return undefined;
};

export const unpackBits: Routine = (caller, byte, array) => {
  const [[packed], bits] = byteAndBits(caller, byte, array);
  for (let index = 0; index < 8; index++) bits[index] = (packed >> (7 - index)) & 1;
  return undefined;
};

function byteAndBits(
  caller: Program,
  byte: RoutineArgument,
  array: RoutineArgument,
): ReturnType<typeof bytesArgument>[] {
  return [bytesArgument(caller, byte, 1), bytesArgument(caller, array, 8)];
}
