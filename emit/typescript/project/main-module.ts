import { posix } from "node:path";
import type { Callee } from "../context.js";
import type { PrintedModule } from "../index.js";

export interface Startable extends Callee {
  isMain: boolean;
  callsByName: boolean;
  files: Readonly<Record<string, string>> | undefined;
}

const quoted = JSON.stringify;

/** `src/main.ts`. Programs are loaded on demand, so a large project starts as fast as a small one. */
export function mainModule(programs: readonly Startable[]): PrintedModule {
  const entries = programs.map(({ name, className, module, isMain, callsByName, files = {} }) => {
    const path = quoted(`./${posix.relative("src", module)}.js`);
    const members = [
      `load: async () => (await import(${path})).${className}`,
      ...(isMain ? ["isMain: true"] : []),
      ...(callsByName ? ["callsByName: true"] : []),
      ...(Object.keys(files).length > 0 ? [`files: ${quoted(files)}`] : []),
    ];
    return `  { name: ${quoted(name)}, ${members.join(", ")} },\n`;
  });
  return {
    path: "src/main",
    code:
      `import { runCommandLine } from "../runtime/index.js";\n\n` +
      `// node dist/main.js [PROGRAM] [ARG...]\n` +
      `await runCommandLine([\n${entries.join("")}]);\n`,
    mappings: [],
    runtimeImports: ["runCommandLine"],
  };
}

/** Takes the place of a program that did not convert: its callers build, and fail if they call. */
export function standIn({ name, className, module }: Callee): PrintedModule {
  const runtime = posix.relative(posix.dirname(module), "runtime/index.js");
  const message = `program ${name} was not converted; conversion.json says why`;
  return {
    path: module,
    code: `import { Program, RuntimeFault } from ${quoted(runtime)};

/** Stands in for a program that did not convert. */
export class ${className} extends Program {
  static override readonly id = ${quoted(name)};

  run(..._args: unknown[]): void {
    throw new RuntimeFault("not-converted", ${quoted(message)});
  }
}
`,
    mappings: [],
    runtimeImports: ["Program", "RuntimeFault"],
  };
}
