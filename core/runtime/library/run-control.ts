/** Routines that ask about the run, or steer it. */
import { Roster } from "../calls/roster.js";
import { RuntimeFault } from "../fault.js";
import { Invocation } from "../invocation.js";
import { pause } from "../pause.js";
import type { Program, ProgramClass } from "../program.js";
import { bytesArgument, fieldArgument, integerArgument, isFile } from "./routine.js";
import type { Routine, RoutineArgument } from "./routine.js";
import { shellStatus } from "./shell.js";

/** Gives the byte for the result: 0 for success. */
type NumberedFunction = (caller: Program, parameter: RoutineArgument) => number;

const switches = [0, 1, 2, 3, 4, 5, 6, 7];

const setSwitches: NumberedFunction = (caller, parameter) => {
  const states = bytesArgument(caller, parameter, switches.length);
  for (const number of switches) caller.setSwitch(number, states[number] === 1);
  return 0;
};

const readSwitches: NumberedFunction = (caller, parameter) => {
  const states = switches.map((number) => (caller.switchIsOn(number) ? 1 : 0));
  bytesArgument(caller, parameter, switches.length).set(states);
  return 0;
};

const findProgram: NumberedFunction = (caller, parameter) => {
  const name = countedText(caller, parameter);
  return Roster.of(caller.unit).find(name, caller.constructor as ProgramClass) ? 0 : 1;
};

const countArguments: NumberedFunction = (caller, parameter) => {
  bytesArgument(caller, parameter, 1)[0] = caller.argumentCount;
  return 0;
};

/** An empty name stands for the command line. */
const execute: NumberedFunction = (caller, parameter) =>
  shellStatus(caller, countedText(caller, parameter) || Invocation.of(caller).commandLine);

function escaping(on: boolean): NumberedFunction {
  return (_, file) => {
    if (isFile(file)) file.escapeControls(on);
    return isFile(file) ? 0 : 1;
  };
}

const functions = new Map<number, NumberedFunction>([
  [11, setSwitches],
  [12, readSwitches],
  [15, findProgram],
  [16, countArguments],
  [35, execute],
  [46, escaping(true)],
  [47, escaping(false)],
  // Turns off the writing of tabs for spaces, which is never on.
  [49, () => 0],
]);

/** Takes a byte for the result, the number of a function, and that function's parameter. */
export const systemFunction: Routine = (caller, result, code, parameter) => {
  const number = integerArgument(caller, code);
  const work = functions.get(number);
  if (!work) {
    const known = [...functions.keys()].join(", ");
    const problem = `there is no system function ${number} here; the functions are ${known}`;
    throw new RuntimeFault("unknown-function", problem);
  }
  bytesArgument(caller, result, 1)[0] = work(caller, parameter);
  return undefined;
};

export const sleepMilliseconds: Routine = (caller, milliseconds) => {
  pause(caller, integerArgument(caller, milliseconds) / 1000);
  return 0;
};

/** A byte for the length, and then the text. */
function countedText(caller: Program, parameter: RoutineArgument): string {
  const [length] = bytesArgument(caller, parameter, 1);
  return length === 0
    ? ""
    : fieldArgument(caller, parameter)
        .text.slice(1, 1 + length)
        .trim();
}
