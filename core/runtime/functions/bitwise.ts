import { Decimal, toDecimal } from "../data/decimal/decimal.js";

type Operand = Decimal | number;

/** Integers count as two's complement of any length. */
function bitwise(operation: (left: bigint, right: bigint) => bigint) {
  return (left: Operand, right: Operand): Decimal =>
    Decimal.of(operation(bitsOf(left), bitsOf(right)), 0);
}

function bitsOf(value: Operand): bigint {
  return BigInt(toDecimal(value).truncate(0).toString());
}

export const bitAnd = bitwise((left, right) => left & right);
export const bitOr = bitwise((left, right) => left | right);
export const bitXor = bitwise((left, right) => left ^ right);
