export { dec, Decimal } from "./decimal/decimal.js";
export type * from "./machine-traits.js";
export { defineMachine, type Machine, record } from "./machine.js";
export { bind, copyOf } from "./operations/bind.js";
export { highestBit, moveBits, moveRaw, oneBits } from "./operations/bits.js";
export {
  consistsOf,
  equal,
  isAlphabetic,
  isLower,
  isNumeric,
  isUpper,
} from "./operations/comparison.js";
export { initialize } from "./operations/initialize.js";
export { move } from "./operations/move.js";
export {
  decimal,
  type Declaration,
  edited,
  group,
  index,
  integer,
  pointer,
  renames,
  text,
} from "./records/declarations.js";
export {
  Field,
  fieldOf,
  type Group,
  type Item,
  lengthOf,
  fieldPart,
  type Source,
  textOf,
} from "./records/field.js";
export type { Int, RecordClass, Shape, Table, Text, View } from "./records/view-types.js";
export { type Alphabet, type AlphabetEntry, also, range } from "./text/alphabets.js";
export type { Collation } from "./text/collation.js";
export {
  all,
  codes,
  type Figurative,
  HIGH_VALUES,
  LOW_VALUES,
  QUOTES,
  SPACES,
  ZEROS,
} from "./text/figuratives.js";
