import { Pointers } from "../calls/pointers.js";
import { fieldArgument, integerArgument, type Routine } from "./routine.js";

/** Offsets count bits in 32-bit integers, which sets this limit for any one record. */
const largestBlock = 2 ** 28 - 1;
const outOfMemory = 157;
const badParameter = 181;

export const allocateMemory: Routine = (caller, pointer, size) => {
  const bytes = integerArgument(caller, size);
  const status = bytes < 1 ? badParameter : bytes > largestBlock ? outOfMemory : 0;
  const address = status === 0 ? Pointers.of(caller).allocate(caller, bytes) : 0;
  fieldArgument(caller, pointer).set(address);
  return status;
};

/** The pointer comes BY VALUE, and so as the storage that it points at. */
export const freeMemory: Routine = (caller, block) => {
  const pointers = Pointers.of(caller);
  const freed =
    block !== undefined && pointers.free(pointers.addressOf(fieldArgument(caller, block)));
  return freed ? 0 : badParameter;
};
