import type { FileWindow } from "../system/file-window.js";
import type { RecordArea } from "../record-area.js";
import { headerSize, longForm } from "../sequential/record-stream.js";

/* The 128 bytes that start a variable file in the `headed` form. Numbers are high byte first. */

const marks = { short: 0x307e0000, long: 0x3000007c };
const organizations = { sequential: 1, relative: 3 };
const at = {
  constant: 36,
  organization: 39,
  compression: 41,
  variable: 48,
  largest: 54,
  smallest: 58,
};

type Organization = keyof typeof organizations;

export function writeHeader(
  window: FileWindow,
  organization: Organization,
  area: RecordArea,
): void {
  const header = Buffer.alloc(headerSize);
  header.writeUInt32BE(area.size < longForm ? marks.short : marks.long, 0);
  header.writeUInt16BE(0x3e, at.constant);
  header[at.organization] = organizations[organization];
  header[at.variable] = 1;
  header.writeUInt32BE(area.size, at.largest);
  header.writeUInt32BE(area.min, at.smallest);
  const offset = window.reserve(0, headerSize);
  window.block.bytes.set(header, offset);
}

export function hasHeader(start: Buffer): boolean {
  return (
    start.length >= headerSize &&
    Object.values(marks).includes(start.readUInt32BE(0)) &&
    start.readUInt16BE(at.constant) === 0x3e
  );
}

/** The largest record of the file, if it has this organization and is not compressed. */
export function largestInHeader(start: Buffer, organization: Organization): number | undefined {
  const fits =
    hasHeader(start) &&
    start[at.organization] === organizations[organization] &&
    start[at.compression] === 0;
  return fits ? start.readUInt32BE(at.largest) : undefined;
}
