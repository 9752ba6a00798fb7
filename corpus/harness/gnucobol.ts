import { spawnSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { momentOf } from "./case.js";
import { largestOutput } from "../ways/way.js";
import type { Outcome } from "../ways/way.js";

export interface GnuCobolRun {
  /** What `compileWithGnuCobol` was given. */
  buildFolder: string;
  workFolder: string;
  stdin?: Uint8Array;
  env?: Record<string, string>;
  args?: string[];
  clock?: string;
  seconds: number;
}

const library = "all-programs";
const extension = { darwin: "dylib", win32: "dll" }[process.platform as string] ?? "so";

let installed: boolean | undefined;

export function hasGnuCobol(): boolean {
  return (installed ??= ["cobc", "cobcrun"].every(
    (command) => spawnSync(command, ["--version"]).status === 0,
  ));
}

/** Builds the programs into one library in the folder. Gives GnuCOBOL's messages if it cannot. */
export function compileWithGnuCobol(
  paths: readonly string[],
  flags: readonly string[],
  buildFolder: string,
): string | undefined {
  const output = join(buildFolder, `${library}.${extension}`);
  // Outlines have names in upper case. Debugging information is a third of the compile time.
  const fixed = ["-b", "-w", "-ffold-call=upper", "-A", "-g0", "-o", output];
  // cobc refuses a source whose name is long, or is a word of C, so it is given copies.
  const copies = paths.map((path, index) => {
    const copy = `cobol-source-${index}.cob`;
    copyFileSync(resolve(buildFolder, path), join(buildFolder, copy));
    return copy;
  });
  const { status, stderr, error } = spawnSync("cobc", [...fixed, ...flags, ...copies], {
    cwd: buildFolder,
    env: { ...process.env, TMPDIR: buildFolder },
    encoding: "latin1",
    timeout: 600_000,
  });
  if (status === 0) return undefined;
  if (!stderr) return error?.message ?? "cobc failed";
  return stderr.replace(/cobol-source-(\d+)\.cob/g, (_, index) => paths[index]);
}

/** Runs one program of the library. `failure` says why it did not come to an end of its own. */
export function runWithGnuCobol(program: string, run: GnuCobolRun): Outcome & { failure?: string } {
  const { buildFolder, workFolder, clock, seconds, args = [] } = run;
  const { PATH, TZ, LD_LIBRARY_PATH, COB_CONFIG_DIR } = process.env;
  const result = spawnSync("cobcrun", [program.toUpperCase(), ...args], {
    cwd: workFolder,
    input: run.stdin,
    env: {
      PATH,
      TZ,
      LD_LIBRARY_PATH,
      COB_CONFIG_DIR,
      TMPDIR: buildFolder,
      COB_LIBRARY_PATH: buildFolder,
      COB_PRE_LOAD: library,
      COB_CURRENT_DATE: clock === undefined ? undefined : currentDate(momentOf(clock)),
      ...run.env,
    },
    timeout: Math.ceil(seconds * 1000),
    killSignal: "SIGKILL",
    maxBuffer: largestOutput,
  });
  const stderr = result.stderr?.toString() ?? "";
  const outcome = {
    stdout: result.stdout ?? new Uint8Array(),
    stderr,
    exitCode: result.status ?? 1,
  };
  if (result.status !== null) return outcome;
  const timedOut = result.error && "code" in result.error && result.error.code === "ETIMEDOUT";
  const cause = timedOut
    ? `did not end within ${seconds} s`
    : `was stopped by ${result.error?.message ?? result.signal}`;
  return { ...outcome, failure: `${stderr}error: ${program} ${cause}` };
}

function currentDate(moment: Date): string {
  const local = new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000);
  return `${local.toISOString().slice(0, 23).replaceAll("-", "/").replace("T", " ")}000000`;
}
