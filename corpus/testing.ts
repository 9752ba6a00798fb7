// What the tests of the whole project share: COBOL in, its behaviour or its TypeScript out.
import { hasErrors } from "../core/diagnostics/diagnostic.js";
import type { Diagnostic } from "../core/diagnostics/diagnostic.js";
import { memoryConsole } from "../core/runtime/console.js";
import { memoryFileSystem } from "../core/runtime/files/system/memory-file-system.js";
import type { Host, ProgramClass } from "../core/runtime/index.js";
import { formatFile } from "../emit/typescript/project/format.js";
import { parse } from "../index.js";
import type { ParseOptions, SourceFile } from "../index.js";
import { mainProgram, Runnable } from "./runnable.js";

type Content = string | Uint8Array;

/** One source, or several by file name. Those named `*.cpy` are copybooks. */
export type Sources = string | Record<string, Content>;

export interface RunOptions extends Partial<ParseOptions>, Partial<Omit<Host, "files">> {
  main?: string;
  /** Programs to run one after another on the same files. */
  steps?: string[];
  stdin?: string;
  /** The files at the start. A string has one byte for each character. */
  files?: Record<string, Content>;
  seconds?: number;
}

export interface RunResult {
  stdout: string;
  /** With the message of a fault, or the errors of a conversion that failed. */
  stderr: string;
  exitCode: number;
  /** The files at the end, with one character for each byte. */
  files: Record<string, string>;
  diagnostics: Diagnostic[];
}

/** Converts and runs in this process, on files in memory. The dialect is `ansi` unless given. */
export async function runCobol(sources: Sources, options: RunOptions = {}): Promise<RunResult> {
  const runnable = await runnableOf(sources, options);
  const { diagnostics, project } = runnable;
  if (hasErrors(diagnostics)) {
    return { stdout: "", stderr: listed(diagnostics), exitCode: 1, files: {}, diagnostics };
  }
  await runnable.compile();
  const [console, files] = [memoryConsole(options.stdin), memoryFileSystem(options.files)];
  let exitCode = 0;
  for (const step of options.steps ?? [options.main]) {
    const main = mainProgram(project, step, "give `main`");
    const host = { env: {}, console, ...options, files };
    const ending = runnable.run(main, host, options.seconds ?? 30);
    exitCode = ending.exitCode;
    if (ending.failure === undefined) continue;
    console.writeError(`${ending.failure}\n`);
    break;
  }
  const contents = Object.entries(files.contents()).map(([name, bytes]) => [
    name,
    Buffer.from(bytes).toString("latin1"),
  ]);
  const { output: stdout, errors: stderr } = console;
  return { stdout, stderr, exitCode, files: Object.fromEntries(contents), diagnostics };
}

/** The standard output of a program that must convert and end without a fault. */
export async function outputOf(sources: Sources, options: RunOptions = {}): Promise<string> {
  const { stdout, stderr, exitCode } = await runCobol(sources, options);
  if (exitCode !== 0) throw new Error(`exit status ${exitCode}\n${stderr}`);
  return stdout;
}

/** The formatted TypeScript of all modules, copybooks and machines included. */
export async function typescriptOf(sources: Sources, options: RunOptions = {}): Promise<string> {
  const { modules } = withoutErrors(await runnableOf(sources, options));
  const files = modules.map(({ path, code }) => formatFile({ path: `${path}.ts`, text: code }, {}));
  return (await Promise.all(files))
    .map(({ path, text }) => (modules.length > 1 ? `// ${path}\n${text}` : text))
    .join("\n");
}

/** The messages of a conversion, each as `file:line:column: severity: text`. */
export async function messagesOf(sources: Sources, options: RunOptions = {}): Promise<string[]> {
  return (await runnableOf(sources, options)).diagnostics.map(oneLine);
}

/** The converted classes by program name, to construct with a host of one's own. */
export async function classesOf(
  sources: Sources,
  options: RunOptions = {},
): Promise<Record<string, ProgramClass>> {
  return (await withoutErrors(await runnableOf(sources, options)).compile()).programs();
}

export interface ProgramParts {
  name?: string;
  environment?: string;
  files?: string;
  data?: string;
  linkage?: string;
  using?: string;
  procedure: string;
}

/**
 * A whole program around its parts. Every line is put in area A behind a blank sequence area, so
 * one that stays under 66 characters reads the same in every format.
 */
export function program(parts: ProgramParts): string {
  const { name = "MAIN", environment, files, data, linkage, using, procedure } = parts;
  const lines = [
    `IDENTIFICATION DIVISION.\nPROGRAM-ID. ${name}.`,
    environment && `ENVIRONMENT DIVISION.\n${environment}`,
    (files ?? data ?? linkage) && "DATA DIVISION.",
    files && `FILE SECTION.\n${files}`,
    data && `WORKING-STORAGE SECTION.\n${data}`,
    linkage && `LINKAGE SECTION.\n${linkage}`,
    `PROCEDURE DIVISION${using ? ` USING ${using}` : ""}.\n${procedure}`,
  ];
  return `${lines.filter(Boolean).join("\n").replace(/^/gm, "       ")}\n`;
}

async function runnableOf(sources: Sources, options: RunOptions): Promise<Runnable> {
  const entries = Object.entries(typeof sources === "string" ? { "main.cob": sources } : sources);
  const all: SourceFile[] = entries.map(([name, content]) => ({ name, content }));
  const stem = (name: string): string => name.toUpperCase().replace(/\.CPY$/, "");
  const books = all.filter(({ name }) => /\.cpy$/i.test(name));
  const settings: ParseOptions = {
    dialect: "ansi",
    copybooks: ({ name, library }) =>
      books.find((book) => stem(book.name) === stem(library ? `${library}/${name}` : name)),
    ...options,
  };
  const programs = all.filter((file) => !books.includes(file));
  return new Runnable(await Promise.all(programs.map((file) => parse(file, settings))));
}

function withoutErrors(runnable: Runnable): Runnable {
  if (hasErrors(runnable.diagnostics)) throw new Error(listed(runnable.diagnostics));
  return runnable;
}

function oneLine({ at, severity, message }: Diagnostic): string {
  return `${at.file}:${at.line}:${at.column}: ${severity}: ${message}`;
}

function listed(diagnostics: Diagnostic[]): string {
  const hint = (diagnostic: Diagnostic): string =>
    diagnostic.hint ? `  ${diagnostic.hint}\n` : "";
  return diagnostics.map((diagnostic) => `${oneLine(diagnostic)}\n${hint(diagnostic)}`).join("");
}
