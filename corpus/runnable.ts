import { posix } from "node:path";
import { compileFunction, createContext, Script } from "node:vm";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transform, transformSync } from "esbuild";
import type { TransformOptions } from "esbuild";
import type { Diagnostic } from "../core/diagnostics/diagnostic.js";
import { internalError } from "../core/diagnostics/internal.js";
import { renderDiagnostic } from "../core/diagnostics/render.js";
import { addCobolLine } from "../core/runtime/cobol-line.js";
import type { Place } from "../core/runtime/cobol-line.js";
import { describeFailure, programNamed } from "../core/runtime/command-line.js";
import * as runtime from "../core/runtime/index.js";
import type { Host, ProgramClass } from "../core/runtime/index.js";
import type { PrintedModule } from "../emit/typescript/index.js";
import type { Outline } from "../emit/typescript/project/outline.js";
import { Project } from "../emit/typescript/project/project.js";
import { translate } from "../emit/typescript/project/translate.js";
import { isEntry } from "../emit/typescript/runtime-entries.js";
import type { Parsed } from "../index.js";
import { InputError, UsageError } from "./errors.js";

export interface Ending {
  exitCode: number;
  /** Why the run was cut short, as its user should read it. */
  failure?: string;
  timedOut?: boolean;
}

type Exports = Record<string, unknown>;

const asJavaScript: TransformOptions = {
  loader: "ts",
  format: "cjs",
  target: "node20",
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
};
const scheme = "cobol2ts:";

/** Converted programs that run in this process: nothing is formatted, written or built. */
export class Runnable {
  readonly project: Project;
  readonly diagnostics: Diagnostic[];
  readonly modules: PrintedModule[];
  private readonly scripts = new Map<string, string>();
  private readonly loaded = new Map<string, { exports: Exports }>();

  constructor(sources: readonly Parsed[]) {
    const project = new Project(sources.flatMap(({ programs }) => programs));
    const translations = sources.map((each) => project.add(translate(each, project.directory)));
    this.project = project;
    this.diagnostics = translations.flatMap(({ diagnostics }) => diagnostics);
    this.modules = [...translations.flatMap(({ modules }) => modules), ...project.standIns()];
  }

  /** Strips the types. It must be done once before the first run. */
  async compile(): Promise<this> {
    const compile = async ({ path, code, mappings }: PrintedModule): Promise<void> => {
      try {
        this.scripts.set(path, (await transform(code, { ...asJavaScript, sourcefile: path })).code);
      } catch (thrown) {
        throw new InputError(
          renderDiagnostic(internalError(mappings.at(0)?.at.file ?? path, thrown), {
            textOf: () => undefined,
          }),
        );
      }
    };
    await Promise.all(this.modules.map(compile));
    return this;
  }

  /** The classes of the programs, by name. */
  programs(): Record<string, ProgramClass> {
    const classes = this.project.programsPresent().map((program) => {
      const { module, className } = this.project.calleeOf(program);
      return [program.name, this.load(module)[className]];
    });
    return Object.fromEntries(classes);
  }

  /** Runs one program as a run unit of its own. */
  run(main: Outline, host: Partial<Host>, secondsAllowed?: number): Ending {
    const execute = (): number => {
      const programs = this.programs();
      return new programs[main.name]({ programs, ...host }).execute();
    };
    try {
      return { exitCode: secondsAllowed ? withinTime(secondsAllowed, execute) : execute() };
    } catch (thrown) {
      if (isTimeout(thrown)) {
        const failure = `error: ${main.name} did not end within ${secondsAllowed} s`;
        return { exitCode: 1, failure, timedOut: true };
      }
      addCobolLine(thrown, (frame) => this.cobolPlace(frame));
      return { exitCode: 1, failure: describeFailure(thrown) };
    }
  }

  private load(path: string): Exports {
    if (isEntry(path)) return runtime;
    const known = this.loaded.get(path);
    if (known) return known.exports;
    const script = this.scripts.get(path);
    if (script === undefined) throw new Error(`there is no module ${path}`);
    const module = { exports: {} };
    this.loaded.set(path, module);
    const require = (specifier: string): Exports =>
      this.load(posix.join(posix.dirname(path), specifier.replace(/\.js$/, "")));
    const filename = scheme + path;
    compileFunction(`"use strict";${script}`, ["require", "module"], { filename })(require, module);
    return module.exports;
  }

  /** Only a run that fails needs a source map, so it is made here. */
  private cobolPlace({ file, line, column }: Place): Place | undefined {
    const module = this.modules.find(({ path }) => scheme + path === file);
    if (module === undefined) return undefined;
    const { map } = transformSync(module.code, { ...asJavaScript, sourcemap: "external" });
    const place = originalPositionFor(new TraceMap(map), { line, column: column - 1 });
    if (place.line === null) return undefined;
    return module.mappings.findLast(
      (each) => each.line < place.line || (each.line === place.line && each.column <= place.column),
    )?.at;
  }
}

/** The program of this name, or else the one that no other calls. */
export function mainProgram(project: Project, name: string | undefined, remedy: string): Outline {
  const { programs } = project.graph;
  const list = (some: readonly Outline[]): string => some.map((each) => each.name).join(", ");
  if (name !== undefined) {
    const named = programNamed(programs, name);
    if (named) return named;
    throw new UsageError(`there is no program ${name}; the programs are ${list(programs)}`);
  }
  const mains = project.graph.mainPrograms();
  if (mains.length === 1) return mains[0];
  const candidates = list(mains.length > 0 ? mains : programs);
  throw new UsageError(`the main program could be any of ${candidates}; ${remedy}`);
}

const timer = { script: new Script("work()"), context: undefined as object | undefined };

/** A program never returns to the event loop, so only the engine's watchdog can stop it. */
function withinTime(seconds: number, work: () => number): number {
  timer.context ??= createContext();
  const timeout = Math.ceil(seconds * 1000);
  const context = Object.assign(timer.context, { work });
  return timer.script.runInContext(context, { timeout, displayErrors: false });
}

function isTimeout(thrown: unknown): boolean {
  return (thrown as { code?: unknown } | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
}
