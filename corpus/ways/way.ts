import type { FileModel } from "../../core/analysis/model.js";
import type { Parsed } from "../../index.js";
import type { Case } from "../harness/case.js";
import type { FileUses } from "../records/converted-files.js";
import type { StoredRecord } from "../records/image.js";
import type { Difference, Skip } from "../harness/results.js";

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
  /** Filled in by the run as TypeScript, which comes first. */
  uses: FileUses;
  /** The original's description of a file. */
  describe(name: string, when: "before" | "after"): FileModel | undefined;
}

/** What the steps did, besides leaving files in the work folder. */
export interface Outcome {
  stdout: Uint8Array;
  stderr: string;
  exitCode: number;
  /** A run-time error ended the last step. */
  faulted?: boolean;
}

/** A folder of files, and how to read those that hold records. */
export interface Store {
  label: string;
  folder: string;
  describe(name: string): FileModel | undefined;
  /** The old machine may have removed this file, which standard COBOL cannot. */
  isTemporary?(name: string): boolean;
  /** The files that this way is known to get wrong. They count only if the case expects them. */
  unreliable?: readonly string[];
  read(name: string, file: FileModel): StoredRecord[];
}

export type Attempt = (Store & { outcome: Outcome }) | { skip: Skip } | { failure: Difference };

/** A program that writes more than this is taken to be in an endless loop. */
export const largestOutput = 1 << 28;
