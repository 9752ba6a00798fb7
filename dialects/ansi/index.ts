import { standardTraits } from "../../core/runtime/data/standard-traits.js";
import { standardRules } from "../../core/source/index.js";
import type { Device, Dialect } from "../dialect.js";
import { reservedIn74 } from "../standard/words.js";
import * as parser from "./parser.generated.js";

const output: Device = { output: "output" };
const input: Device = { input: true };

/** The standard leaves these names to the implementor. They are GnuCOBOL's. */
const devices: Record<string, Device> = {
  CONSOLE: { ...input, ...output },
  SYSIN: input,
  SYSIPT: input,
  STDIN: input,
  SYSOUT: output,
  SYSLIST: output,
  SYSLST: output,
  STDOUT: output,
  PRINTER: output,
  SYSERR: { output: "error" },
  STDERR: { output: "error" },
  C01: { advance: "page" },
  TOP: { advance: "page" },
  FORMFEED: { advance: "page" },
  CSP: { advance: 0 },
};
for (let number = 0; number <= 36; number++) devices[`SWITCH-${number}`] = { switch: number };

/**
 * COBOL-74 and COBOL-85, with the later constructs that the tree has. Only the words of 1974 are
 * reserved, so that a program of either standard keeps its names.
 */
export const ansi: Dialect = {
  name: "ansi",
  options: [],
  source: standardRules,
  words: { reserved: () => reservedIn74 },
  parser,
  traits: () => ({
    machine: standardTraits,
    perform: "stack",
    varyingOrder: "step-first",
    acceptedNumbers: "cut",
  }),
  devices,
  gnucobolStd: "cobol85",
  rewrites: [],
};
