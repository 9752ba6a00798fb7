import { hasErrors } from "../../core/diagnostics/diagnostic.js";
import { fileVariables } from "../../core/runtime/command-line.js";
import { mainProgram, Runnable } from "../../corpus/runnable.js";
import { parseAllFromDisk } from "../../corpus/disk/sources.js";
import type { SourceFlags } from "../command.js";
import { planSources } from "../planning/plan.js";
import { Reporter } from "../output/reporter.js";

export interface RunFlags extends SourceFlags {
  main?: string;
}

/** A program with errors stops the run only if the main program may call it. */
export async function runProgram(paths: string[], flags: RunFlags, args: string[]): Promise<void> {
  const { sources, notes } = await planSources(paths, flags);
  const runnable = new Runnable(await parseAllFromDisk(sources));
  const { project, diagnostics } = runnable;
  new Reporter(sources).add([...notes, ...diagnostics]);
  process.exitCode = 1;
  if (hasErrors(diagnostics) && flags.main === undefined) return;

  const main = mainProgram(project, flags.main, "name one with --main");
  const needed = new Set(project.graph.reachableFrom(main).map(({ name }) => name));
  const { programs, unreadable } = project.manifest;
  const broken = programs.some(({ name, converted }) => needed.has(name) && !converted);
  if (broken || (unreadable.length > 0 && project.graph.callingByName().has(main))) return;

  const source = programs.find(({ name }) => name === main.name)?.source;
  const files = sources.find(({ path }) => path === source)?.files;
  await runnable.compile();
  const env = { ...fileVariables(files), ...process.env };
  const { exitCode, failure } = runnable.run(main, { args, env });
  if (failure !== undefined) console.error(failure);
  process.exitCode = exitCode;
}
