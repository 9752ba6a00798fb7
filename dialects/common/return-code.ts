import type { Rewrite } from "../dialect.js";
import { reference } from "./nodes.js";
import { withRegister } from "./supplied.js";

/** A rewrite that supplies RETURN-CODE, as 32 bits of this usage, to a program that names it. */
export function withReturnCode(usage: string): Rewrite {
  const declare = withRegister("RETURN-CODE", [], () => ({ picture: "S9(9)", usage }));
  return (program, p) => {
    const declared = program.data.workingStorage.length;
    declare(program, p);
    if (program.data.workingStorage.length === declared) return;
    program.procedure.returnCode = reference("RETURN-CODE", program.procedure.at);
  };
}
