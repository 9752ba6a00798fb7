/** Storage, one cell a byte. Nine-bit bytes take the wider cells. */
export type Cells = Uint8Array | Uint16Array;

/** Below this many cells a loop beats a call into the engine. */
const SHORT = 32;

export function newCells(bits: number, byteBits: number): Cells {
  const length = Math.ceil(bits / 8);
  return byteBits === 8 ? new Uint8Array(length) : new Uint16Array(length);
}

export function fillCells(cells: Cells, start: number, end: number, code: number): void {
  if (end - start > SHORT) cells.fill(code, start, end);
  else for (let i = start; i < end; i++) cells[i] = code;
}

export function copyCells(from: Cells, start: number, to: Cells, at: number, count: number): void {
  if (from === to && (count > SHORT || at > start)) to.copyWithin(at, start, start + count);
  else if (count > 2 * SHORT) to.set(from.subarray(start, start + count), at);
  else for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

/** Up to eight bits, from any bit. */
export function readBits(cells: Cells, at: number, count: number): number {
  const index = at >>> 3;
  const spare = 16 - (at & 7) - count;
  const pair = (cells[index] << 8) | (spare < 8 ? cells[index + 1] & 0xff : 0);
  return (pair >>> spare) & ((1 << count) - 1);
}

export function writeBits(cells: Cells, at: number, count: number, value: number): void {
  const index = at >>> 3;
  const spare = 16 - (at & 7) - count;
  const kept = ~(((1 << count) - 1) << spare);
  const placed = value << spare;
  cells[index] = ((cells[index] & (kept >> 8)) | (placed >> 8)) & 0xff;
  if (spare < 8) cells[index + 1] = ((cells[index + 1] & kept) | placed) & 0xff;
}

/** All three measures are in bits, and even. */
export function copyBits(from: Cells, start: number, to: Cells, at: number, count: number): void {
  if (((start | at | count) & 7) === 0) {
    return copyCells(from, start >>> 3, to, at >>> 3, count >>> 3);
  }
  const source = from === to ? from.slice(0, Math.ceil((start + count) / 8)) : from;
  for (let i = 0; i < count; i += 2) writeBits(to, at + i, 2, readBits(source, start + i, 2));
}
