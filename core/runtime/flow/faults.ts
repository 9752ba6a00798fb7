import { RuntimeFault } from "../fault.js";

export function unalteredGoTo(): never {
  throw new RuntimeFault("unaltered-go-to", "no ALTER has given this GO TO a destination");
}

export function ranOffTheEnd(): never {
  throw new RuntimeFault("ran-off-the-end", "control ran past the last paragraph of the program");
}
