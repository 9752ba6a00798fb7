import type { Program } from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import type * as routines from "../../core/runtime/library/index.js";

/** By name, or by the one character that `CALL X"AF"` gives. */
const library: Record<string, keyof typeof routines> = {
  CBL_CLEAR_SCR: "clearScreen",
  CBL_GET_CSR_POS: "readCursorPlace",
  CBL_SET_CSR_POS: "moveCursor",
  CBL_GET_SCR_SIZE: "readScreenSize",
  CBL_READ_SCR_CHARS: "readScreenText",
  CBL_READ_SCR_ATTRS: "readScreenAttributes",
  CBL_READ_SCR_CHATTRS: "readScreenCells",
  CBL_WRITE_SCR_CHARS: "writeScreenText",
  CBL_WRITE_SCR_CHARS_ATTR: "writeScreenTextAs",
  CBL_WRITE_SCR_ATTRS: "writeScreenAttributes",
  CBL_WRITE_SCR_CHATTRS: "writeScreenCells",
  CBL_SWAP_SCR_CHATTRS: "swapScreenCells",
  CBL_WRITE_SCR_N_CHAR: "fillScreenText",
  CBL_WRITE_SCR_N_ATTR: "fillScreenAttributes",
  CBL_WRITE_SCR_N_CHATTR: "fillScreenCells",
  CBL_WRITE_SCR_TTY: "writeAtCursor",
  CBL_READ_KBD_CHAR: "readCharacter",
  CBL_GET_KBD_STATUS: "testKeyboard",
  "\x82": "writeAtCursor",
  "\x83": "readCharacter",
  "\xaf": "controlTerminal",
  "\xd9": "testKeyboard",
  "\xe4": "clearScreen",
  "\xe5": "ringBell",
};

export function linkScreenRoutines({ procedure }: Program): void {
  walk(procedure, {
    call(node) {
      const { program } = node;
      if (program.kind !== "text") return;
      const name = program.coded ? program.value : program.value.trim().toUpperCase();
      if (Object.hasOwn(library, name)) node.routine = library[name];
    },
  });
}
