export type { Routine, RoutineArgument } from "./routine.js";
export { signalCondition, stopWithCondition } from "./conditions.js";
export * from "./job.js";
export {
  compareTexts,
  copyInto,
  extractInto,
  extractLengthInto,
  findPart,
  concatenateInto,
  leftPartInto,
  rightPartInto,
  trimInto,
  upperCaseInto,
} from "./padded-text.js";
export * from "./screen-cells.js";
export * from "./screen-keys.js";
export * from "./tick-times.js";
export * from "./byte-streams.js";
export * from "./bytes.js";
export * from "./memory.js";
export * from "./named-files.js";
export * from "./run-control.js";
export { runShell } from "./shell.js";
