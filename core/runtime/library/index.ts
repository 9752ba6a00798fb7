export type { Routine, RoutineArgument } from "./routine.js";
