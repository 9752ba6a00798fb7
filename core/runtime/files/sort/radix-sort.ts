/** Below this many keys, counting costs more than comparing. */
const few = 24;

/** The numbers of `count` keys that lie end to end, in ascending order. Equal keys keep theirs. */
export function sortedOrder(keys: Uint8Array, keyLength: number, count: number): Uint32Array {
  const order = new Uint32Array(count);
  for (let i = 0; i < count; i++) order[i] = i;
  const spare = new Uint32Array(count);
  const digits = new Uint8Array(count);
  const places = new Uint32Array(256);

  // Triples: a part of `order`, and how many leading bytes its keys are known to share.
  const pending = [0, count, 0];
  while (pending.length > 0) {
    const top = pending.length - 3;
    const from = pending[top];
    const to = pending[top + 1];
    const depth = pending[top + 2];
    pending.length = top;
    if (to - from < few) {
      insertionSort(keys, keyLength, order, from, to, depth);
      continue;
    }
    if (depth === keyLength) continue;

    let [lowest, highest] = [255, 0];
    for (let i = from; i < to; i++) {
      const digit = keys[order[i] * keyLength + depth];
      digits[i] = digit;
      places[digit]++;
      if (digit < lowest) lowest = digit;
      if (digit > highest) highest = digit;
    }
    let next = from;
    for (let digit = lowest; digit <= highest; digit++) {
      const size = places[digit];
      if (size > 1) pending.push(next, next + size, depth + 1);
      places[digit] = next;
      next += size;
    }
    if (lowest < highest) {
      for (let i = from; i < to; i++) spare[places[digits[i]]++] = order[i];
      for (let i = from; i < to; i++) order[i] = spare[i];
    }
    for (let digit = lowest; digit <= highest; digit++) places[digit] = 0;
  }
  return order;
}

function insertionSort(
  keys: Uint8Array,
  keyLength: number,
  order: Uint32Array,
  from: number,
  to: number,
  depth: number,
): void {
  const rest = keyLength - depth;
  for (let i = from + 1; i < to; i++) {
    const moving = order[i];
    const start = moving * keyLength + depth;
    let place = i;
    while (
      place > from &&
      compareBytes(keys, order[place - 1] * keyLength + depth, keys, start, rest) > 0
    ) {
      order[place] = order[place - 1];
      place--;
    }
    order[place] = moving;
  }
}

export function compareBytes(
  a: Uint8Array,
  aStart: number,
  b: Uint8Array,
  bStart: number,
  length: number,
): number {
  for (let i = 0; i < length; i++) {
    const difference = a[aStart + i] - b[bStart + i];
    if (difference !== 0) return difference;
  }
  return 0;
}
