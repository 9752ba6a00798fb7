export type { Cells } from "./cells.js";
export { dec, Decimal } from "./decimal/decimal.js";
export {
  type Category,
  type Description,
  LayoutError,
  type Picture,
  type Placement,
} from "./description.js";
export { largestValue, layOut } from "./layout/layout.js";
export { parsePicture } from "./layout/picture.js";
export type * from "./machine-traits.js";
export { defineMachine, type Machine, record, standardMachine } from "./machine.js";
export { AddressSpace } from "./operations/address-space.js";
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
export { shown } from "./operations/shown.js";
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
  Group,
  type Item,
  lengthOf,
  fieldPart,
  type Source,
  textOf,
} from "./records/field.js";
export { reset } from "./records/initial-values.js";
export type { Int, RecordClass, Shape, Table, Text, View } from "./records/view-types.js";
export { standardTraits } from "./standard-traits.js";
export { type Alphabet, type AlphabetEntry, also, range } from "./text/alphabets.js";
export type { Charset } from "./text/charsets.js";
export type { Collation } from "./text/collation.js";
export {
  all,
  codes,
  Figurative,
  HIGH_VALUES,
  LOW_VALUES,
  QUOTES,
  SPACES,
  ZEROS,
} from "./text/figuratives.js";
