import type { Callee } from "../context.js";
import { directoryOf, findCallee } from "../directory.js";
import type { Directory, PrintedModule } from "../index.js";
import { adoptedUsages } from "./computers.js";
import { preferFileNames } from "./file-names.js";
import { formatFile, formatModule, isDefaultStyle, defaultStyle } from "./format.js";
import type { FormatOptions, OutputFile } from "./format.js";
import { mainModule, standIn } from "./main-module.js";
import { addToManifest } from "./manifest.js";
import type { Manifest } from "./manifest.js";
import { duplicateProgram } from "./messages.js";
import { CallGraph } from "./outline.js";
import type { Outline } from "./outline.js";
import { copyRuntime, importRuntime } from "./runtime-copy.js";
import { jsonFile, scaffold } from "./scaffold.js";
import { SharedModules } from "./shared-modules.js";
import type { Translation } from "./translate.js";

export interface ProjectOptions extends FormatOptions {
  /** Whether the project carries a copy of the runtime, as by default, or imports this package's. */
  runtime?: "copy" | "package";
  /** For the programs of a source file: the path of each file that they name. */
  filesOf?: (source: string) => Readonly<Record<string, string>> | undefined;
}

/**
 * Gathers translated files into one project. It keeps none of their code, so that a conversion
 * holds only what it is working on.
 */
export class Project {
  readonly graph: CallGraph;
  readonly directory: Directory;
  readonly manifest: Manifest = { version: 1, programs: [], unreadable: [] };
  private readonly firstOfName = new Map<string, Outline>();
  private readonly sourceOfConverted = new Map<string, string>();
  private readonly runtimeNames = new Set<string>();
  private readonly shared: SharedModules;

  constructor(programs: readonly Outline[]) {
    for (const program of preferFileNames(programs)) {
      if (!this.firstOfName.has(program.name)) this.firstOfName.set(program.name, program);
    }
    this.graph = new CallGraph([...this.firstOfName.values()]);
    this.directory = directoryOf([...this.firstOfName.values()]);
    const adopted = adoptedUsages(this.graph);
    for (const callee of this.directory) callee.usages = adopted.get(callee.name);
    this.shared = new SharedModules(this.graph.programs.map((each) => this.calleeOf(each).module));
  }

  calleeOf({ name }: Outline): Callee {
    return findCallee(this.directory, name) ?? directoryOf([{ name }])[0];
  }

  /** Takes the files in the order of the sources. The result has only the modules that are new. */
  add(given: Translation): Translation {
    const translation = this.withoutDuplicates(given);
    addToManifest(this.manifest, translation);
    if (translation.modules.length === 0) return translation;
    for (const { name } of translation.programs) this.sourceOfConverted.set(name, translation.file);
    return { ...translation, modules: this.noteImports(this.shared.link(translation.modules)) };
  }

  /** The programs that have a module: the converted ones, and the others that these may call. */
  programsPresent(): Outline[] {
    const { programs } = this.graph;
    const converted = programs.filter(({ name }) => this.sourceOfConverted.has(name));
    if (converted.some(({ callsByName }) => callsByName)) return [...programs];
    const called = converted.flatMap(({ calls }) => calls.map((name) => this.graph.find(name)));
    const present = new Set([...converted, ...called]);
    return programs.filter((program) => present.has(program));
  }

  standIns(): PrintedModule[] {
    const failed = this.programsPresent().filter(({ name }) => !this.sourceOfConverted.has(name));
    return this.noteImports(failed.map((program) => standIn(this.calleeOf(program))));
  }

  /** All the files besides the translated modules, once every source has been added. */
  async finish(options: ProjectOptions): Promise<OutputFile[]> {
    const modules = [...this.standIns(), ...this.noteImports([this.main(options)])];
    const { runtime } = await import("./runtime.generated.js");
    const copy =
      options.runtime === "package"
        ? importRuntime(runtime)
        : copyRuntime(runtime, this.runtimeNames);
    const ownStyle = !options.prettier || isDefaultStyle(options.prettier);
    const files = [
      ...scaffold(copy.packages, runtime.versions),
      ...(ownStyle ? [jsonFile(".prettierrc.json", defaultStyle)] : []),
      jsonFile("conversion.json", this.manifest),
      ...copy.entries,
      // The runtime is written in the default style, so mostly there is nothing to format.
      ...(ownStyle ? [] : copy.modules),
    ];
    return [
      ...(await Promise.all(modules.map((module) => formatModule(module, options)))).flat(),
      ...(await Promise.all(files.map((file) => formatFile(file, options)))),
      ...(ownStyle ? copy.modules : []),
    ];
  }

  private main({ filesOf }: ProjectOptions): PrintedModule {
    const mains = new Set(this.graph.mainPrograms());
    const callingByName = this.graph.callingByName();
    return mainModule(
      this.programsPresent().map((program) => {
        const source = this.sourceOfConverted.get(program.name);
        return {
          ...this.calleeOf(program),
          isMain: mains.has(program),
          callsByName: callingByName.has(program),
          files: source === undefined ? undefined : filesOf?.(source),
        };
      }),
    );
  }

  private withoutDuplicates(translation: Translation): Translation {
    const errors = translation.programs.flatMap(({ name, at }) => {
      const first = this.firstOfName.get(name)?.at ?? at;
      return JSON.stringify(first) === JSON.stringify(at) ? [] : duplicateProgram(at, name, first);
    });
    if (errors.length === 0) return translation;
    const diagnostics = [...errors, ...translation.diagnostics];
    return { ...translation, diagnostics, modules: [], summaries: [] };
  }

  private noteImports(modules: PrintedModule[]): PrintedModule[] {
    for (const { runtimeImports } of modules) {
      for (const name of runtimeImports) this.runtimeNames.add(name);
    }
    return modules;
  }
}
