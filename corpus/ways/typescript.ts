import { isUtf8 } from "node:buffer";
import { join } from "node:path";
import { memoryConsole } from "../../core/runtime/console.js";
import { RuntimeFault } from "../../core/runtime/fault.js";
import { nodeFileSystem } from "../../core/runtime/files/system/node-file-system.js";
import type { Host } from "../../core/runtime/index.js";
import { momentOf } from "../harness/case.js";
import { mainProgram } from "../runnable.js";
import type { Runnable } from "../runnable.js";
import { largestOutput } from "./way.js";
import type { Attempt, Store, Trial } from "./way.js";

/** Each step is a run unit with a host of its own, so no process is needed to keep them apart. */
export async function runAsTypeScript(
  runnable: Runnable,
  trial: Trial,
  ports: Host["ports"] = {},
): Promise<Attempt> {
  await runnable.compile();
  const { subject, steps, workFolder, seconds, uses } = trial;
  const { stdin, clock, env = {}, args = [] } = subject;
  const input = Buffer.from(stdin).toString(isUtf8(stdin) ? "utf8" : "latin1");
  let [stdout, stderr, exitCode, faulted] = ["", "", 0, false];
  for (const [index, step] of steps.entries()) {
    const console = memoryConsole(input);
    const write = (text: string): void => {
      if (console.output.length <= largestOutput) return console.write(text);
      throw new RuntimeFault("output-limit", `the output is over ${largestOutput} characters`);
    };
    const host: Partial<Host> = {
      console: { ...console, write },
      files: nodeFileSystem(workFolder),
      clock: clock === undefined ? undefined : () => momentOf(clock),
      env,
      args,
      ports,
      onOpen: uses.observer(workFolder),
    };
    const ending = runnable.run(mainProgram(runnable.project, step, ""), host, seconds);
    stdout += console.output;
    stderr += console.errors + (ending.failure ?? "");
    exitCode = ending.exitCode;
    faulted = ending.failure !== undefined;
    // Only the last step's status is compared, so a fault before it must not go unseen.
    if (ending.timedOut || (faulted && index < steps.length - 1)) {
      return { failure: { subject: `step ${step}`, detail: stderr } };
    }
  }
  const outcome = { stdout: Buffer.from(stdout), stderr, exitCode, faulted };
  return { ...legacyStore("typescript", workFolder, trial), outcome };
}

/** Files in the old machine's layout, which the converted programs keep. */
export function legacyStore(
  label: string,
  folder: string,
  trial: Trial,
  when: "before" | "after" = "after",
): Store {
  return {
    label,
    folder,
    describe: (name) => trial.describe(name, when),
    read(name) {
      const use = trial.uses.of(name, when);
      return use ? trial.uses.read(use, join(folder, name)) : [];
    },
  };
}
