// Routines that read single keys, choose the keys that end an ACCEPT, and ring the bell.
import { RuntimeFault } from "../fault.js";
import type { Program } from "../program.js";
import { keyStatus } from "../screens/key-codes.js";
import { type EditingKeyMode, Session } from "../screens/session.js";
import { bytesArgument, fieldArgument, integerArgument, textArgument } from "./routine.js";
import type { Routine, RoutineArgument } from "./routine.js";

export const ringBell: Routine = (caller) => {
  const session = Session.of(caller);
  session.bell();
  session.canvas.flush();
  return undefined;
};

/** A key that is no character gives a zero byte. */
export const readCharacter: Routine = (caller, character) => {
  const { sent } = Session.of(caller).readKey();
  const { charset } = caller.machine;
  const code = sent.replace(/\r?\n/, "\r").charCodeAt(0);
  const isPlain = sent.length === 1 && charset.has(code);
  bytesArgument(caller, character, 1)[0] = isPlain ? charset.encode(code) : 0;
  return 0;
};

/** Stores 1 if a key is waiting. A script always has one ready. */
export const testKeyboard: Routine = (caller, status) => {
  const { keyboard } = Session.of(caller);
  bytesArgument(caller, status, 1)[0] = (keyboard?.hasKey() ?? true) ? 1 : 0;
  return 0;
};

/** Writes at the cursor, and moves it on. */
export const writeAtCursor: Routine = (caller, text, count = 1) => {
  const { canvas } = Session.of(caller);
  canvas.write(canvas.cursor, textArgument(caller, text).slice(0, integerArgument(caller, count)));
  canvas.flush();
  return 0;
};

const editingKeyModes: EditingKeyMode[] = ["disabled", "ends", "edits", "ends on leaving"];

/** The four bytes are the new state, the kind of key or setting, the first, and how many. */
function setKeys(caller: Program, control: RoutineArgument): void {
  const session = Session.of(caller);
  const [state, kind, first, count] = bytesArgument(caller, control, 4);
  const list = String.fromCharCode(caller.machine.charset.toChar[kind]);
  // Other kinds tune indicators and messages, which this screen does not show.
  for (let key = first; key < first + count; key++) {
    if (list === "2") session.editingKeyModes.set(key, editingKeyModes[state] ?? "edits");
    else if (list === "1" && state === 0) session.disabledFunctionKeys.add(key);
    else if (list === "1") session.disabledFunctionKeys.delete(key);
  }
}

function readKeyStatus(caller: Program, status: RoutineArgument): void {
  const { charset } = caller.machine;
  const codes = [...keyStatus(Session.of(caller).readKey())].map((text) => text.charCodeAt(0));
  bytesArgument(caller, status, 3).set(
    codes.map((code) => (charset.has(code) ? charset.encode(code) : 0)),
  );
}

/** There is no mouse: it cannot be turned on, and it is always at the top left. */
function noMouse(caller: Program, details: RoutineArgument, number: number): void {
  const { length } = fieldArgument(caller, details);
  if (number === 67) bytesArgument(caller, details, length).fill(0);
}

/** The first argument is the number of what to do. */
export const controlTerminal: Routine = (caller, operation, details) => {
  const number = integerArgument(caller, operation);
  if (number === 1) setKeys(caller, details);
  else if (number === 18) writeAtCursor(caller, details);
  else if (number === 22) ringBell(caller);
  else if (number === 26) readKeyStatus(caller, details);
  else if ([64, 66, 67].includes(number)) noMouse(caller, details, number);
  else throw new RuntimeFault("terminal-function", `the terminal has no function ${number}`);
  return undefined;
};
