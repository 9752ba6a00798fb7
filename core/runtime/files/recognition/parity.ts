/* Text of seven bits, as some machines kept it: with even parity in the eighth, up to an end mark. */
import type { OpenFile } from "../system/file-system.js";

const endMark = 0x17;
const lineEndWithParity = Buffer.from([0x8d, 0x0a]);
const markedEnd = Buffer.from([0x0d, 0x0a, endMark]);

export function isSevenBitText(bytes: Buffer): boolean {
  const end = bytes.indexOf(endMark);
  const text = end < 0 ? bytes : bytes.subarray(0, end);
  if (text.includes(lineEndWithParity)) return text.every(hasEvenParity);
  return bytes.includes(markedEnd) && text.every((byte) => byte < 128);
}

/** The file as plain text, for reading from its start. Stale data may follow the end mark. */
export function asPlainText(file: OpenFile): OpenFile {
  let end = Infinity;
  return {
    seekable: file.seekable,
    read(into, offset, length, position) {
      if (position >= end) return 0;
      const part = into.subarray(offset, offset + file.read(into, offset, length, position));
      for (let at = 0; at < part.length; at++) part[at] &= 0x7f;
      const mark = part.indexOf(endMark);
      if (mark < 0) return part.length;
      end = position + mark;
      return mark;
    },
    write: (...part) => file.write(...part),
    size: () => file.size(),
    truncate: (size) => file.truncate(size),
    sync: () => file.sync(),
    close: () => file.close(),
  };
}

function hasEvenParity(byte: number): boolean {
  return ((0x6996 >> ((byte ^ (byte >> 4)) & 15)) & 1) === 0;
}
