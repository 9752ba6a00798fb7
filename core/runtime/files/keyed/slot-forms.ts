import { Block } from "../system/block.js";
import type { RecordArea } from "../record-area.js";
import { headerSize, prefixFor } from "../sequential/record-stream.js";
import type { FileTraits } from "../traits.js";

/** How a slot says whether it holds a record, and how long that is. */
export interface SlotForm {
  start: number;
  size: number;
  /** Where the record lies in the slot. */
  offset: number;
  /** 0 for an empty slot, and `undefined` for what is no slot. */
  bytesAt(view: DataView, at: number): number | undefined;
  mark(view: DataView, at: number, bytes: number): void;
}

/** Eight bytes of length, low byte first, then room for the largest record. */
function counted(largest: number): SlotForm {
  return {
    start: 0,
    size: 8 + largest,
    offset: 8,
    bytesAt(view, at) {
      const bytes = view.getUint32(at, true);
      return bytes <= largest && view.getUint32(at + 4, true) === 0 ? bytes : undefined;
    },
    mark(view, at, bytes) {
      view.setUint32(at, bytes, true);
      view.setUint32(at + 4, 0, true);
    },
  };
}

/** The record, then a marker that ends in a line feed if it is present and in zero if not. */
function marked(largest: number, varying: boolean, markerBytes: 1 | 2): SlotForm {
  const prefix = varying ? prefixFor("headed", largest) : undefined;
  const offset = prefix?.bytes ?? 0;
  const size = offset + largest + markerBytes;
  return {
    start: varying ? headerSize : 0,
    size,
    offset,
    bytesAt(view, at) {
      const last = view.getUint8(at + size - 1);
      if (last === 0) return 0;
      if (last !== 10 || (markerBytes === 2 && view.getUint8(at + size - 2) !== 13))
        return undefined;
      const bytes = prefix ? prefix.read(view, at) : largest;
      return bytes !== undefined && bytes > 0 && bytes <= largest ? bytes : undefined;
    },
    mark(view, at, bytes) {
      if (markerBytes === 2) view.setUint8(at + size - 2, 13);
      view.setUint8(at + size - 1, bytes > 0 ? 10 : 0);
      if (bytes > 0) prefix?.write(view, at, bytes);
    },
  };
}

/** The forms that a machine's relative files may have. A new file takes the first. */
export function slotFormsOf(area: RecordArea, traits: FileTraits): SlotForm[] {
  const largest = area.size * area.width;
  if (traits.relativeFiles !== "marked") return [counted(largest)];
  return [marked(largest, area.varying, 2), marked(largest, area.varying, 1)];
}

/** The lengths in the slots that a file starts with, unless it does not have this form. */
export function slotLengths(form: SlotForm, start: Buffer, fileSize: number): number[] | undefined {
  if ((fileSize - form.start) % form.size !== 0) return undefined;
  const { view } = new Block(start);
  const lengths: number[] = [];
  for (let at = form.start; at + form.size <= start.length; at += form.size) {
    const length = form.bytesAt(view, at);
    if (length === undefined) return undefined;
    lengths.push(length);
  }
  return lengths;
}
