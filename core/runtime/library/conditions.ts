// Condition values: statuses that are odd for success, with a severity in their lowest three bits.
import { RuntimeFault } from "../fault.js";
import { integerArgument, type Routine } from "./routine.js";

export const conditions = {
  normal: 1,
  superseded: 1585,
  badTime: 388,
  noSuchName: 444,
  stringCut: 2392576,
  resultCut: 1409041,
  inputCut: 1409564,
  noSuchSymbol: 1409892,
  timeNormal: 1409025,
  needsInterval: 1410020,
  negativeTime: 1410028,
  endOfFile: 98938,
  fileNotFound: 98962,
  noPrivilege: 98970,
};

const severe = 4;

function written(condition: number): string {
  const hex = (condition >>> 0).toString(16).toUpperCase().padStart(8, "0");
  return `condition ${condition} (%X${hex})`;
}

export const stopWithCondition: Routine = (caller, condition) => {
  const value = integerArgument(caller, condition);
  throw new RuntimeFault("condition", `the program stopped with ${written(value)}`);
};

/** Only a severe condition ends the run. */
export const signalCondition: Routine = (caller, condition) => {
  const value = integerArgument(caller, condition);
  if ((value & 7) === severe) stopWithCondition(caller, value);
  caller.unit.host.console.writeError(`the program signalled ${written(value)}\n`);
  return undefined;
};
