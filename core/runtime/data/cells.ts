/** Storage, one cell a byte. Nine-bit bytes take the wider cells. */
export type Cells = (Uint8Array | Uint16Array) & { words?: DataView };

/** Up to this many cells go one by one. */
const FEW = 8;
/** Up to this many, a loop over four cells at a time beats a call into the engine. */
const SHORT = 64;

export function newCells(bits: number, byteBits: number): Cells {
  const length = Math.ceil(bits / 8);
  const cells: Cells = byteBits === 8 ? new Uint8Array(length) : new Uint16Array(length);
  // Present from the start, so that all storage has one hidden class.
  cells.words = undefined;
  return cells;
}

function wordsOf(cells: Cells): DataView {
  return (cells.words ??= new DataView(cells.buffer, cells.byteOffset, cells.byteLength));
}

export function fillCells(cells: Cells, start: number, end: number, code: number): void {
  if (end - start > 2 * FEW) cells.fill(code, start, end);
  else for (let i = start; i < end; i++) cells[i] = code;
}

export function copyCells(from: Cells, start: number, to: Cells, at: number, count: number): void {
  if (count > FEW || from === to) copyMany(from, start, to, at, count);
  else for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

function copyMany(from: Cells, start: number, to: Cells, at: number, count: number): void {
  const overlaps = from === to && Math.abs(at - start) < count;
  if (overlaps || (from === to && count > SHORT)) to.copyWithin(at, start, start + count);
  else if (count > 2 * SHORT) to.set(from.subarray(start, start + count), at);
  else if (count > FEW && from.BYTES_PER_ELEMENT + to.BYTES_PER_ELEMENT === 2) {
    copyWords(wordsOf(from), start, wordsOf(to), at, count);
  } else for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

/** Eight bytes a step. The last step may overlap the one before it. */
function copyWords(from: DataView, start: number, to: DataView, at: number, count: number): void {
  const last = count - 8;
  for (let done = 0; done < count; done += 8) {
    const i = done < last ? done : last;
    to.setInt32(at + i, from.getInt32(start + i, true), true);
    to.setInt32(at + i + 4, from.getInt32(start + i + 4, true), true);
  }
}

/** How many cells are the same in both, from the left and up to `count`. */
export function sameCells(a: Cells, start: number, b: Cells, at: number, count: number): number {
  let i = 0;
  if (count > FEW && a.BYTES_PER_ELEMENT + b.BYTES_PER_ELEMENT === 2) {
    const left = wordsOf(a);
    const right = wordsOf(b);
    while (i + 4 <= count && left.getInt32(start + i, true) === right.getInt32(at + i, true))
      i += 4;
  }
  while (i < count && a[start + i] === b[at + i]) i++;
  return i;
}

/**
 * The first cell from `start` on that holds a code, or `end`. Here and below, a loop takes several
 * cells a step, since the engine checks the array anew in each.
 */
export function findCell(cells: Cells, start: number, end: number, code: number): number {
  let at = start | 0;
  for (; at + 4 <= end; at += 4) {
    if (cells[at] === code) return at;
    if (cells[at + 1] === code) return at + 1;
    if (cells[at + 2] === code) return at + 2;
    if (cells[at + 3] === code) return at + 3;
  }
  while (at < end && cells[at] !== code) at++;
  return at;
}

/** Replaces each cell by its entry in `codes`. */
export function translateCells(
  cells: Cells,
  start: number,
  count: number,
  codes: Uint16Array,
): void {
  const end = (start + count) | 0;
  let at = start | 0;
  for (; at + 4 <= end; at += 4) {
    cells[at] = codes[cells[at]];
    cells[at + 1] = codes[cells[at + 1]];
    cells[at + 2] = codes[cells[at + 2]];
    cells[at + 3] = codes[cells[at + 3]];
  }
  for (; at < end; at++) cells[at] = codes[cells[at]];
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
