/** Ends the run. The COBOL file and line are found from the stack, through the source maps. */
export class RuntimeFault extends Error {
  override readonly name = "RuntimeFault";

  /** `code` is a stable name for the kind of fault, such as `subscript-range`. */
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
    // The default depth of a stack may end inside the runtime, short of the program's own frame.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = Math.max(stackTraceLimit, 50);
    Error.captureStackTrace(this, new.target);
    Error.stackTraceLimit = stackTraceLimit;
  }
}
