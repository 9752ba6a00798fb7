import { isUtf8 } from "node:buffer";
import { memoryConsole } from "../../core/runtime/console.js";
import { RuntimeFault } from "../../core/runtime/fault.js";
import { nodeFileSystem } from "../../core/runtime/files/node-file-system.js";
import type { Host } from "../../core/runtime/index.js";
import { momentOf } from "../case.js";
import { mainProgram } from "../runnable.js";
import type { Runnable } from "../runnable.js";
import { largestOutput } from "./way.js";
import type { Attempt, Trial } from "./way.js";

/** Each step is a run unit with a host of its own, so no process is needed to keep them apart. */
export async function runAsTypeScript(
  runnable: Runnable,
  { subject, steps, workFolder, seconds }: Trial,
  ports: Host["ports"] = {},
): Promise<Attempt> {
  await runnable.compile();
  const { stdin, clock, env = {}, args = [] } = subject;
  const input = Buffer.from(stdin).toString(isUtf8(stdin) ? "utf8" : "latin1");
  let [stdout, stderr, exitCode] = ["", "", 0];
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
    };
    const ending = runnable.run(mainProgram(runnable.project, step, ""), host, seconds);
    stdout += console.output;
    stderr += console.errors + (ending.failure ?? "");
    exitCode = ending.exitCode;
    // Only the last step's status is compared, so a fault before it must not go unseen.
    if (ending.timedOut || (ending.failure !== undefined && index < steps.length - 1)) {
      return { failure: { subject: `step ${step}`, detail: stderr } };
    }
  }
  return { outcome: { stdout: Buffer.from(stdout), stderr, exitCode } };
}
