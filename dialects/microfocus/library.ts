import type { Program } from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import type * as Library from "../../core/runtime/library/index.js";
import { text } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";

/** The runtime's routine for each name or number, and how many arguments it needs. */
const routines: Record<string, [routine: keyof typeof Library, needs: number]> = {
  CBL_TOUPPER: ["foldToUpper", 2],
  CBL_TOLOWER: ["foldToLower", 2],
  CBL_AND: ["andBytes", 3],
  CBL_OR: ["orBytes", 3],
  CBL_XOR: ["xorBytes", 3],
  CBL_EQ: ["equateBytes", 3],
  CBL_IMP: ["implyBytes", 3],
  CBL_NOT: ["invertBytes", 2],
  CBL_CHECK_FILE_EXIST: ["describeFile", 2],
  CBL_DELETE_FILE: ["deleteNamedFile", 1],
  CBL_COPY_FILE: ["copyFile", 2],
  CBL_RENAME_FILE: ["renameFile", 2],
  CBL_CREATE_DIR: ["createFolder", 1],
  CBL_DELETE_DIR: ["deleteFolder", 1],
  CBL_CHANGE_DIR: ["changeFolder", 1],
  CBL_GET_CURRENT_DIR: ["currentFolder", 3],
  CBL_OPEN_FILE: ["openStream", 5],
  CBL_CREATE_FILE: ["createStream", 5],
  CBL_READ_FILE: ["readStream", 5],
  CBL_WRITE_FILE: ["writeStream", 5],
  CBL_FLUSH_FILE: ["flushStream", 1],
  CBL_CLOSE_FILE: ["closeStream", 1],
  CBL_ALLOC_MEM: ["allocateMemory", 2],
  CBL_FREE_MEM: ["freeMemory", 1],
  CBL_THREAD_SLEEP: ["sleepMilliseconds", 1],
  SYSTEM: ["runShell", 1],
  'X"91"': ["systemFunction", 3],
  'X"F4"': ["packBits", 2],
  'X"F5"': ["unpackBits", 2],
};

/** A rewrite. A call by number is named as it is written, so that a host can supply any other. */
export function linkLibrary({ procedure }: Program, p: Parsing): void {
  walk(procedure, {
    call(node) {
      const { program, args, at } = node;
      if (program.kind !== "text" || node.chains) return;
      const isNumber = program.coded && program.value.length === 1;
      const name = isNumber ? `X"${hexOf(program.value)}"` : program.value.trim();
      if (isNumber) node.program = text(name, program.at);
      if (!Object.hasOwn(routines, name.toUpperCase())) return;
      const [routine, needs] = routines[name.toUpperCase()];
      if (args.length < needs) p.report(messages.tooFewArguments(at, name, needs));
      if (routine === "runShell") p.report(messages.needsShell(at));
      node.routine = routine;
    },
  });
}

function hexOf(byte: string): string {
  return byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0");
}
