import { foreign } from "../standard/messages.js";
import type { Parsing } from "../standard/parsing.js";

/** Reports a construct of COBOL-85 that no one word gives away, and hands it back to go on parsing. */
export function refuse<Node>(p: Parsing, index: number, construct: string, node: Node): Node {
  p.report(foreign(p.at(index), construct, ["ansi"], p.dialect.name));
  return node;
}
