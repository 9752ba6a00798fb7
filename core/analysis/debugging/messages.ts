import { error } from "../../diagnostics/diagnostic.js";

export const notDebuggable = error(
  "not-debuggable",
  (name: string) => `${name} is not a procedure, a file or a data item`,
);

export const exitFromDebuggedLoop = error("exit-from-debugged-loop", () => ({
  message: "EXIT PERFORM is not supported in a loop whose items a USE FOR DEBUGGING names",
  hint: "Take the item out of the USE FOR DEBUGGING, or leave the loop by GO TO.",
}));
