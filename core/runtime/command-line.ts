import { addCobolLine } from "./cobol-line.js";
import { RuntimeFault } from "./fault.js";
import type { Host } from "./host.js";
import type { ProgramClass } from "./program.js";

/** A program of a converted project, as its command line knows it. */
export interface ProgramListing {
  name: string;
  load: () => Promise<ProgramClass>;
  /** No other program calls it. If there is only one such, it needs no naming. */
  isMain?: boolean;
  /** Its run may look programs up by name, so all of them are loaded for it. */
  callsByName?: boolean;
  /** The path of each file that it names, unless the environment gives another. */
  files?: Record<string, string>;
}

/** Runs the program that the process's arguments name, and sets the exit status. */
export async function runCommandLine(
  programs: readonly ProgramListing[],
  host: Partial<Host> = {},
): Promise<void> {
  const args = process.argv.slice(2);
  const named = programNamed(programs, args[0] ?? "");
  const mains = programs.filter(({ isMain }) => isMain);
  const chosen = named ?? (mains.length === 1 ? mains[0] : undefined);
  if (chosen === undefined) {
    const names = (mains.length > 0 ? mains : programs).map(({ name }) => name).join(", ");
    const problem = args.length > 0 ? `there is no program ${args[0]}; ` : "";
    console.error(`error: ${problem}name the program to run: ${names}`);
    process.exitCode = 2;
    return;
  }
  if (named) args.shift();
  if (args[0] === "--") args.shift();

  const main = await chosen.load();
  const others = chosen.callsByName ? await Promise.all(programs.map(({ load }) => load())) : [];
  const byName = Object.fromEntries([main, ...others].map((program) => [program.id, program]));
  const env = { ...fileVariables(chosen.files), ...process.env };
  try {
    process.exitCode = new main({ args, env, programs: byName, ...host }).execute();
  } catch (thrown) {
    addCobolLine(thrown);
    console.error(describeFailure(thrown));
    process.exitCode = 1;
  }
}

export function programNamed<Named extends { name: string }>(
  programs: readonly Named[],
  wanted: string,
): Named | undefined {
  return (
    programs.find(({ name }) => name === wanted) ??
    programs.find(({ name }) => name.toUpperCase() === wanted.toUpperCase())
  );
}

/** The environment variables that give files their paths. */
export function fileVariables(files: Readonly<Record<string, string>> = {}): Host["env"] {
  return Object.fromEntries(Object.entries(files).map(([name, path]) => [`DD_${name}`, path]));
}

/** A fault of the COBOL program is one line. Anything else is shown with its stack. */
export function describeFailure(thrown: unknown): string {
  if (!(thrown instanceof Error)) return String(thrown);
  const isFault = thrown instanceof RuntimeFault || /call stack size/.test(thrown.message);
  if (!isFault) return thrown.stack ?? thrown.message;
  return thrown.message.replace(/^(.+?:\d+: )?/, (place) => `${place}error: `);
}
