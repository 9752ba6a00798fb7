import { RuntimeFault } from "../fault.js";

export function unalteredGoTo(): never {
  throw new RuntimeFault("unaltered-go-to", "no ALTER has given this GO TO a destination");
}
