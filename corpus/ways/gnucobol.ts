import { compileWithGnuCobol, runWithGnuCobol } from "../gnucobol.js";
import type { Attempt, Trial } from "./way.js";

/** Compiles the files and runs the steps. */
export function runCompiled(paths: string[], flags: string[], trial: Trial): Attempt {
  const { subject, steps, buildFolder } = trial;
  const refusal = compileWithGnuCobol(paths, flags, buildFolder);
  if (refusal !== undefined) return { failure: { subject: "cobc", detail: refusal } };
  const outputs: Uint8Array[] = [];
  let [stderr, exitCode] = ["", 0];
  for (const step of steps) {
    const ending = runWithGnuCobol(step, { ...subject, ...trial });
    outputs.push(ending.stdout);
    stderr += ending.stderr;
    exitCode = ending.exitCode;
    if (ending.failure !== undefined) {
      return { failure: { subject: `step ${step}`, detail: ending.failure } };
    }
  }
  return { outcome: { stdout: Buffer.concat(outputs), stderr, exitCode } };
}
