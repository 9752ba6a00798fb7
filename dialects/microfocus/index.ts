import type { Dialect } from "../dialect.js";
import { supplyScreenRegisters } from "./crt.js";
import { devices } from "./devices.js";
import * as parser from "./parser.generated.js";
import { linkScreenRoutines } from "./screen-routines.js";
import { microfocusSource } from "./source.js";
import { traitsUnder } from "./traits.js";
import { reserved } from "./words.js";

/** Micro Focus COBOL, as its native compiler reads it on a little-endian machine. */
export const microfocus: Dialect = {
  name: "microfocus",
  source: microfocusSource,
  words: { reserved },
  parser,
  traits: traitsUnder,
  devices,
  rewrites: [supplyScreenRegisters, linkScreenRoutines],
};
