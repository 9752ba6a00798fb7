import { spawnSync } from "node:child_process";
import { RuntimeFault } from "../fault.js";
import type { Program } from "../program.js";
import { textArgument, type Routine } from "./routine.js";

const notRun = 255;

/** The command ends at a zero byte. Gives its exit status. */
export const runShell: Routine = (caller, command) =>
  shellStatus(caller, textArgument(caller, command).split("\0")[0].trim());

/** The command reads no input, and its output goes to the run's console once it has ended. */
export function shellStatus({ unit }: Program, command: string): number {
  const { allowShell, console, env, files } = unit.host;
  if (!allowShell) {
    const problem = `the shell command "${command}" is not run; set COB_ALLOW_SHELL=1 to allow it`;
    throw new RuntimeFault("shell-not-allowed", problem);
  }
  if (command === "") return 0;
  unit.prepareToWait();
  const { status, stdout, stderr } = spawnSync(command, {
    shell: true,
    env,
    cwd: files.diskPath?.(env.COB_FILE_PATH || "."),
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (stdout) console.write(stdout);
  if (stderr) console.writeError(stderr);
  return status ?? notRun;
}
