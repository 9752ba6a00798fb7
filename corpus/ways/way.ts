import type { Parsed } from "../../index.js";
import type { Case } from "../case.js";
import type { Difference, Skip } from "../results.js";

/** What a way is asked to do. */
export interface Trial {
  subject: Case;
  parsed: Parsed[];
  /** The programs to run, in order. */
  steps: string[];
  /** Holds the case's input files. The steps run in it. */
  workFolder: string;
  /** For what the way builds. */
  buildFolder: string;
  /** For each step. */
  seconds: number;
}

/** What the steps did, besides leaving files in the work folder. */
export interface Outcome {
  stdout: Uint8Array;
  stderr: string;
  exitCode: number;
}

export type Attempt = { outcome: Outcome } | { skip: Skip } | { failure: Difference };

/** A program that writes more than this is taken to be in an endless loop. */
export const largestOutput = 1 << 28;
