import type { MachineTraits } from "../runtime/data/machine-traits.js";

/** What a program means where compilers differ. Ask these, never for the vendor. */
export interface Traits {
  machine: MachineTraits;
  /**
   * `stack`: only the end of the newest PERFORM returns. `slots`: each range end keeps one return
   * point, and any armed end returns.
   */
  perform: "stack" | "slots";
  /** A slot that is armed when the program returns is still armed at its next call. */
  slotsOutliveCall?: boolean;
  /** Running off the end of the program is a fault, not an implied EXIT PROGRAM or STOP RUN. */
  faultAtEnd?: boolean;
  /** When an inner AFTER loop ends: COBOL-85 steps the outer item first, COBOL-74 resets first. */
  varyingOrder: "step-first" | "reset-first";
  /**
   * What ACCEPT does with a line for a numeric item. By default it stores the number that was
   * typed, or zero. `cut` first cuts the line to the size of a DISPLAY item. `checked` leaves the
   * item not NUMERIC after bad text. `stored` puts the characters into a DISPLAY item from the
   * left, as for text.
   */
  acceptedNumbers?: "cut" | "checked" | "stored";
  /**
   * The compiler had several computers to choose from, each with usages of its own. The programs
   * of a run share one, so a source that names none takes that of the others.
   */
  computer?: "named" | "assumed";
  /** A CALL may give only the start of a program's name, if no other program's starts so. */
  callsByPrefix?: boolean;
}
