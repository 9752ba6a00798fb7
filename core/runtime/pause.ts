import type { Decimal } from "./data/index.js";
import type { Program } from "./program.js";

function sleepThread(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Lets time pass, with all output so far on show. A negative time is none. */
export function pause({ unit }: Program, seconds: Decimal | number): void {
  const milliseconds = 1000 * (typeof seconds === "number" ? seconds : seconds.toNumber());
  unit.prepareToWait();
  (unit.host.sleep ?? sleepThread)(Math.max(0, milliseconds));
}
