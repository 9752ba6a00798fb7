import type { SourceUnit } from "../core/ast/index.js";
import type { Report } from "../core/diagnostics/diagnostic.js";
import { readSource } from "../core/source/index.js";
import type { ReadOptions, SourceFile } from "../core/source/index.js";
import { withErrorLimit } from "../core/source/limits.js";
import type { Dialect } from "./dialect.js";
import { attachComments } from "./standard/comments.js";
import { excessIn } from "./standard/extent.js";
import { Parsing } from "./standard/parsing.js";
import { finishPrograms } from "./standard/programs.js";

export type { Dialect } from "./dialect.js";

/** A parser is large, so each is loaded only when it is asked for. */
const loaders: Record<string, () => Promise<Dialect>> = {
  ansi: async () => (await import("./ansi/index.js")).ansi,
  microfocus: async () => (await import("./microfocus/index.js")).microfocus,
  b6700: async () => (await import("./b6700/index.js")).b6700,
  compaq: async () => (await import("./compaq/index.js")).compaq,
  multics: async () => (await import("./multics/index.js")).multics,
  nd: async () => (await import("./nd/index.js")).nd,
};

export const dialectNames: readonly string[] = Object.keys(loaders);

export async function dialectNamed(name: string): Promise<Dialect> {
  if (!dialectNames.includes(name)) {
    const problem = name ? `there is no dialect "${name}"` : "no dialect is given";
    throw new TypeError(`${problem}; the dialects are ${dialectNames.join(", ")}`);
  }
  return loaders[name]();
}

/** The canonical tree of one source file, or `undefined` once its errors have been reported. */
export function parseSource(
  file: SourceFile,
  dialect: Dialect,
  options: ReadOptions,
  report: Report,
): SourceUnit | undefined {
  let failed = false;
  const watch: Report = (diagnostic) => {
    failed ||= diagnostic.severity === "error";
    report(diagnostic);
  };
  const { tokens, closingComments, copies, codePage } = readSource(
    file,
    dialect.source,
    options,
    watch,
  );
  if (failed && tokens.length === 0) return undefined;
  const parsing = withErrorLimit(watch, (limited) => {
    const parser = new Parsing(file.name, tokens, dialect, limited);
    parser.run();
    return parser;
  });
  if (failed || parsing === undefined) return undefined;
  const programs = finishPrograms(parsing);
  programs.flatMap((program) => excessIn(program) ?? []).forEach(watch);
  if (failed) return undefined;
  attachComments(parsing, closingComments);
  for (const { program, scope } of parsing.programs) {
    parsing.scope = scope;
    if (codePage !== undefined) {
      program.traits = { ...program.traits, machine: { ...program.traits.machine, codePage } };
    }
    for (const rewrite of dialect.rewrites) rewrite(program, parsing);
  }
  return failed ? undefined : { kind: "source-unit", file: file.name, programs, copies };
}
