import type { MessageQueues } from "./communication/port.js";
import { nodeConsole, type HostConsole } from "./console.js";
import type { Decimal, Item } from "./data/index.js";
import type { FileSystem } from "./files/system/file-system.js";
import { nodeFileSystem } from "./files/system/node-file-system.js";
import type { Program, ProgramClass } from "./program.js";
import type { Terminal } from "./screens/terminal.js";

/** An argument that is left out is `undefined`. */
export type ServiceArgument = Item | Decimal | string | number | undefined;

/** One use of something that the old host did. Items among the arguments may be stored into. */
export interface ServiceRequest {
  operation: string;
  /** The statement as written, where the old host read it itself. */
  text?: string;
  args: ServiceArgument[];
}

/** Carries out a request. `false` takes the statement's exception branch; a number is its result. */
export type Port = (request: ServiceRequest) => boolean | number | void;

/** All that a program can reach outside itself. */
export interface Host {
  console: HostConsole;
  files: FileSystem;
  clock: () => Date;
  env: Record<string, string | undefined>;
  args: string[];
  ports: Record<string, Port>;
  /** The programs that a CALL can find by name. */
  programs: Record<string, ProgramClass>;
  /** Is told of each OPEN before it is tried. `file` is the program's own object for the file. */
  onOpen?: (path: string, mode: string, file: object, program: Program) => void;
  /** Whether a program may run shell commands. By default, only under `COB_ALLOW_SHELL=1`. */
  allowShell: boolean;
  /** Lets so many milliseconds pass. Without it, the thread sleeps. */
  sleep?: (milliseconds: number) => void;
  /** For screens. Without it, they use the terminal of a standard console, or else read lines. */
  terminal?: Terminal;
  /** For SEND and RECEIVE. Without it, the queues last for one run. */
  queues?: MessageQueues;
}

/** Fills in what the caller left out from the Node process. */
export function completeHost(given: Partial<Host>): Host {
  return {
    console: given.console ?? nodeConsole(),
    files: given.files ?? nodeFileSystem(),
    clock: given.clock ?? ((): Date => new Date()),
    // A copy, so that what one run sets stays in that run.
    env: { ...(given.env ?? process.env) },
    args: given.args ?? [],
    // Read once, so that a program cannot grant this to itself.
    allowShell: given.allowShell ?? (given.env ?? process.env).COB_ALLOW_SHELL === "1",
    ports: given.ports ?? {},
    programs: given.programs ?? {},
    onOpen: given.onOpen,
    sleep: given.sleep,
    terminal: given.terminal,
    queues: given.queues,
  };
}
