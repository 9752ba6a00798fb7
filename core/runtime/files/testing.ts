// For the tests of files: a COBOL program that does what its input says, and programs as processes.
import { execFileSync, spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { Workspace } from "../../../cli/testing.js";
import { classesOf, program, type ProgramParts } from "../../../corpus/testing.js";
import { memoryConsole } from "../console.js";
import type { Host } from "../host.js";
import { memoryFileSystem } from "./system/memory-file-system.js";

export interface FileUnderTest {
  organization: "SEQUENTIAL" | "RELATIVE" | "INDEXED";
  access?: "SEQUENTIAL" | "RANDOM" | "DYNAMIC";
  optional?: boolean;
}

/** Takes commands such as `output, write 01AX., close`, and gives what each came to. */
export type Driver = (commands: string, host?: Partial<Host>) => string[];

/**
 * A record has five characters: two digits of key (or record number), an alternate key with
 * duplicates, a unique one, and data. Each command shows its status, and a READ the record too.
 */
export async function driverOf(file: FileUnderTest): Promise<Driver> {
  const { MAIN } = await classesOf(driverSource(file));
  return (commands, host = {}) => {
    const lines = commands.split(/,\s*/).map((command) => {
      const [verb, operand = ""] = command.split(" ");
      return `${operand.padEnd(5)}${verb}\n`;
    });
    const console = memoryConsole(lines.join(""));
    new MAIN({ env: {}, files: memoryFileSystem(), ...host, console }).execute();
    return console.output.trimEnd().split("\n");
  };
}

function driverSource(file: FileUnderTest): string {
  const { organization, access = "SEQUENTIAL", optional } = file;
  const keys = {
    SEQUENTIAL: "",
    RELATIVE: "RELATIVE KEY N",
    INDEXED: "RECORD KEY K ALTERNATE KEY A WITH DUPLICATES\nALTERNATE KEY U",
  };
  const branches = Object.entries(statementsOf(file)).map(
    ([verb, statement]) => `WHEN "${verb}" ${statement}`,
  );
  return program({
    environment: `INPUT-OUTPUT SECTION. FILE-CONTROL.
      SELECT ${optional ? "OPTIONAL" : ""} F ASSIGN "DATA" STATUS S
      ORGANIZATION ${organization} ACCESS ${access}
      ${keys[organization]}.`,
    files: "FD F. 01 R. 02 K PIC XX.\n02 A PIC X. 02 U PIC X. 02 T PIC X.",
    data: `01 S PIC XX. 01 N PIC 99. 01 GIVES PIC X.
      01 C. 02 OPERAND PIC X(5). 02 VERB PIC X(9).`,
    procedure: `NEXT-COMMAND. ACCEPT C. IF VERB = SPACES STOP RUN.
      IF OPERAND NOT = SPACES MOVE OPERAND TO R MOVE K TO N.
      MOVE "N" TO GIVES.
      EVALUATE VERB\n${branches.join("\n")}
      WHEN OTHER MOVE "??" TO S END-EVALUATE.
      IF GIVES = "Y" AND S < "10" DISPLAY S " " R
      ELSE DISPLAY S.
      GO TO NEXT-COMMAND.`,
  });
}

function statementsOf({
  organization,
  access = "SEQUENTIAL",
}: FileUnderTest): Record<string, string> {
  const reading = (phrase: string): string => `READ F ${phrase} MOVE "Y" TO GIVES`;
  const statements: Record<string, string> = {
    close: "CLOSE F",
    lock: "CLOSE F WITH LOCK",
    write: "WRITE R",
    rewrite: "REWRITE R",
  };
  for (const mode of ["input", "output", "i-o", "extend"]) statements[mode] = `OPEN ${mode} F`;
  if (access !== "RANDOM") statements.next = reading("NEXT");
  if (organization === "SEQUENTIAL") return { ...statements, reel: "CLOSE F REEL" };

  statements.delete = "DELETE F";
  if (access !== "SEQUENTIAL") statements.find = reading("");
  if (access === "DYNAMIC") statements.previous = reading("PREVIOUS");
  for (const key of organization === "INDEXED" ? ["K", "A", "U"] : ["N"]) {
    const named = "AU".includes(key) ? key : "";
    if (named && access !== "SEQUENTIAL") statements[`find${named}`] = reading(`KEY ${key}`);
    for (const relation of access === "RANDOM" ? [] : ["=", ">", ">=", "<", "<="]) {
      statements[`start${named}${relation}`] = `START F KEY ${relation} ${key}`;
    }
  }
  return statements;
}

/** An empty folder, which is removed when the tests end. */
export function newFolder(): string {
  return new Workspace().folder;
}

export function select(...entries: string[]): string {
  const lines = entries.map((entry) => `SELECT ${entry}.`);
  return ["INPUT-OUTPUT SECTION.", "FILE-CONTROL.", ...lines].join("\n");
}

/** Converts programs as a user would, and gives the script that runs one of them by name. */
export function builtScript(dialect: string, programs: ProgramParts[]): string {
  const sources = programs.map((parts) => [`src/${parts.name}.cob`, program(parts)]);
  const workspace = new Workspace(Object.fromEntries(sources));
  const { status, stderr } = workspace.run(`cobol2ts --dialect ${dialect} src`);
  if (status !== 0) throw new Error(stderr);
  symlinkSync(resolve("node_modules"), workspace.path("out/node_modules"));
  // The project's own build, less the type check that other tests make.
  execFileSync(process.execPath, ["build.js"], { cwd: workspace.path("out") });
  return workspace.path("out/dist/main.js");
}

export interface Started {
  child: ChildProcessWithoutNullStreams;
  /** Settles when the program has written this to its standard output. */
  shown(text: string): Promise<void>;
  ended: Promise<{ status: number | null; signal: string | null; stdout: string; stderr: string }>;
}

export function start(folder: string, script: string, name: string): Started {
  const limits = { timeout: 300_000, killSignal: "SIGKILL" } as const;
  const child = spawn(process.execPath, [script, name], { cwd: folder, ...limits });
  let [stdout, stderr] = ["", ""];
  child.stdout.on("data", (data) => (stdout += data));
  child.stderr.on("data", (data) => (stderr += data));
  const ended = once(child, "close").then(([status, signal]) => ({
    status,
    signal,
    stdout,
    stderr,
  }));
  const shown = async (text: string): Promise<void> => {
    while (!stdout.includes(text)) {
      const more = await Promise.race([once(child.stdout, "data"), ended.then(() => false)]);
      if (!more) throw new Error(`${name} ended before it showed ${text}\n${stderr}`);
    }
  };
  return { child, shown, ended };
}
