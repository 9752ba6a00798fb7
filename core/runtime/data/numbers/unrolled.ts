// Reading and writing digits as characters, as source without loops. For six digits it is
//
//     digitOf[cells[start + 0]] * 100000 + ... + digitOf[cells[start + 5]] * 1
//
// which takes a third of the time of a loop, since no step waits for the one before.
import type { Cells } from "../cells.js";

/** `start` is the cell that places count from. */
export type DigitReader = (cells: Cells, start: number) => number;
export type DigitWriter = (cells: Cells, start: number, magnitude: number) => void;

/** So many digits fit a 32-bit integer, which is quicker than a double. */
const SMALL = 9;

function places(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, i) => from + i);
}

/** Exact if the result is a safe integer. */
export function digitReader(count: number, digitOf: Uint8Array): DigitReader {
  const sum = (end: number): string => {
    const from = Math.max(end - SMALL, 0);
    const terms = places(from, end).map((i) => `digitOf[cells[start + ${i}]] * 1e${end - 1 - i}`);
    return [
      ...(from > 0 ? [`(${sum(from)}) * 1e${SMALL}`] : []),
      `(${terms.join(" + ") || 0})`,
    ].join(" + ");
  };
  return new Function("digitOf", `return (cells, start) => ${sum(count)};`)(digitOf);
}

/** For a safe integer. `cellOf` gives the place of each digit, where they do not lie end to end. */
export function digitWriter(count: number, zero: number, cellOf = places(0, count)): DigitWriter {
  const step = (i: number): string =>
    `next = (rest / 10) | 0; cells[start + ${cellOf[i]}] = ${zero} + rest - next * 10; rest = next;`;
  const steps = (from: number, end: number): string =>
    places(from, end).map(step).reverse().join("\n");
  const body =
    count <= SMALL
      ? `let next, rest = magnitude | 0; ${steps(0, count)}`
      : `const high = Math.floor(magnitude / 1e${SMALL});
         let next, rest = (magnitude - high * 1e${SMALL}) | 0; ${steps(count - SMALL, count)}
         rest = high | 0; ${steps(0, count - SMALL)}`;
  return new Function("cells", "start", "magnitude", body) as DigitWriter;
}
