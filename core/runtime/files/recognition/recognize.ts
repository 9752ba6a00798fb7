import { Block } from "../system/block.js";
import type { CodeSet } from "../sequential/code-set.js";
import { foreignCodeOf } from "./character-code.js";
import { hasHeader, largestInHeader } from "./file-header.js";
import type { FileWindow } from "../system/file-window.js";
import { isLmdb } from "../stores/lmdb-header.js";
import type { RecordArea } from "../record-area.js";
import { prefixFor } from "../sequential/record-stream.js";
import { slotFormsOf, slotLengths } from "../keyed/slot-forms.js";
import { FileFailure } from "../status.js";
import { isEbcdicLines, isText, isUntidyText, isUtf16, linesIn } from "./text-form.js";
import type { FileTraits } from "../traits.js";

/* Sequential files do not say what they are, so OPEN judges by how they start. */

/** The start of a file, and the size of all of it. A pipe has no size. */
export interface Sample {
  bytes: Buffer;
  size: number | undefined;
}

export function sampleOf(window: FileWindow): Sample {
  const count = window.load(0, window.file.seekable ? 1 << 15 : 1);
  const size = window.file.seekable ? window.file.size() : undefined;
  return { bytes: window.block.bytes.subarray(0, count), size };
}

export function mismatch(cause: string): FileFailure {
  return new FileFailure("39", cause);
}

/** The start of an indexed file that is held in memory. */
export const snapshotMark = "cobol2ts keyed store 1\n";

export function refuseKeyedStore({ bytes }: Sample): void {
  if (isLmdb(bytes) || bytes.toString("latin1", 0, snapshotMark.length) === snapshotMark) {
    throw mismatch("it is an indexed file");
  }
}

export function refuseUtf16({ bytes }: Sample): void {
  if (isUtf16(bytes)) throw mismatch("it is text in UTF-16; save it with one byte a character");
}

export type Form = "fixed" | "variable" | "lines";

/** The form of a file that is described as holding records. Refuses what it cannot be sure of. */
export function formOf(sample: Sample, area: RecordArea, traits: FileTraits, name: string): Form {
  const { bytes } = sample;
  // A program that reads single bytes wants them whatever they are.
  if (bytes.length === 0 || (area.size === 1 && !area.varying)) {
    return area.varying ? "variable" : "fixed";
  }
  refuseKeyedStore(sample);
  if (area.allCharacters) refuseUtf16(sample);
  return area.varying ? variableForm(sample, area, traits) : fixedForm(sample, area, traits, name);
}

function variableForm(sample: Sample, area: RecordArea, traits: FileTraits): Form {
  const { bytes } = sample;
  if (hasLengths(sample, traits)) {
    refuseOtherWidth(firstRecord(bytes, traits), area);
    return "variable";
  }
  if (linesIn(bytes)) return asLines(area);
  throw mismatch("its records are not preceded by their lengths, or its last one is cut short");
}

function fixedForm(sample: Sample, area: RecordArea, traits: FileTraits, name: string): Form {
  const { bytes, size } = sample;
  // A bare count is too easily met by chance.
  if (traits.variableRecords !== "count" && hasLengths(sample, traits) && !isText(bytes)) {
    if (area.uneven && !hasHeader(bytes)) return "variable";
    throw mismatch(`it has variable records, not fixed ones of ${area.size} characters`);
  }
  if (area.allCharacters && isEbcdicLines(bytes)) {
    throw mismatch("it is lines of text in EBCDIC; save them in ASCII, or as fixed records");
  }
  // Numbers can hold any byte, so among them only the plainest text counts as text.
  const couldBeText = area.allCharacters || (isText(bytes) && bytes.includes(10));
  const lines = couldBeText ? linesIn(bytes) : undefined;
  if (!lines && area.allCharacters && area.width === 1 && isUntidyText(bytes, area.size)) {
    if (size !== undefined && size % area.size !== 0) return "lines";
    throw linesOrRecords(area, name);
  }
  if (!lines) {
    refuseOtherWidth(bytes, area);
    refuseSlots(sample, area, traits);
    return "fixed";
  }

  const sameCode = area.space === 32 && area.width === 1;
  if (!sameCode || size === undefined || size % area.size !== 0) return asLines(area);
  const endsEachRecord =
    lines.length - 1 === Math.floor(bytes.length / area.size) &&
    lines.slice(0, -1).every((line) => line.length === area.size - 1);
  if (endsEachRecord) return "fixed";
  const fit = lines.every((line) => line.trimEnd().length <= area.size);
  const ended = size > bytes.length || lines.at(-1) === "";
  if (fit && ended && area.allCharacters) return "lines";
  throw linesOrRecords(area, name);
}

function linesOrRecords(area: RecordArea, name: string): FileFailure {
  return mismatch(
    `it could be lines of text or fixed records of ${area.size} characters; ` +
      `${formSetting(name)}=lines or =records settles it`,
  );
}

/** Fixed records are taken as they lie, so in another code every character would be misread. */
export function refuseOtherCode(
  { bytes }: Sample,
  area: RecordArea,
  name: string,
  codeSet?: CodeSet,
): void {
  const found = foreignCodeOf(bytes, area, codeSet);
  if (found === undefined) return;
  const [is, wanted] = found === "ascii" ? ["ASCII", "EBCDIC"] : ["EBCDIC", "ASCII"];
  throw mismatch(
    `it is in ${is}, but its records are described in ${wanted}; ` +
      `translate it with cobol2ts data, or set ${formSetting(name)}=records to read it as it is`,
  );
}

function formSetting(name: string): string {
  return `COB_FORM_${name.replace(/\W/g, "_")}`;
}

/** Only slots for the same record are told, as other bytes could look like slots by chance. */
function refuseSlots({ bytes, size }: Sample, area: RecordArea, traits: FileTraits): void {
  if (size === undefined) return;
  const isFull = (length: number): boolean => length === area.size * area.width;
  const areSlots = (lengths: number[] | undefined): boolean =>
    lengths !== undefined &&
    lengths.some(isFull) &&
    lengths.every((each) => each === 0 || isFull(each));
  if (slotFormsOf(area, traits).some((form) => areSlots(slotLengths(form, bytes, size)))) {
    throw mismatch("it is a relative file");
  }
}

function asLines(area: RecordArea): Form {
  if (!area.allCharacters) throw mismatch("it is text, but the record has packed or binary items");
  return "lines";
}

/** A machine of nine-bit characters has files of two bytes to each, and files of one. */
function refuseOtherWidth(bytes: Buffer, area: RecordArea): void {
  if (area.cells.BYTES_PER_ELEMENT === 1) return;
  const inPairs = bytes.length % 2 === 0 && bytes.every((byte, at) => at % 2 === 0 || byte <= 1);
  if (area.width === 2 && !inPairs) {
    throw mismatch("it does not hold nine-bit characters, two bytes each");
  }
  if (area.width === 1 && inPairs && bytes.some((byte) => byte > 1)) {
    throw mismatch(
      "it holds nine-bit characters, two bytes each, but the record has no binary item",
    );
  }
}

function firstRecord(bytes: Buffer, traits: FileTraits): Buffer {
  const prefix = prefixFor(traits.variableRecords, 0);
  const start = prefix.start + prefix.bytes;
  const length = start < bytes.length ? prefix.read(new Block(bytes).view, prefix.start) : 0;
  return bytes.subarray(start, start + (length ?? 0));
}

/** Whether the counts lead from record to record, to the very end of what was sampled. */
function hasLengths({ bytes, size }: Sample, traits: FileTraits): boolean {
  if (traits.variableRecords === "headed")
    return largestInHeader(bytes, "sequential") !== undefined;
  const prefix = prefixFor(traits.variableRecords, 0);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [at, total] = [0, 0];
  while (at + prefix.bytes <= bytes.length) {
    const length = prefix.read(view, at);
    if (length === undefined) return false;
    at += prefix.bytes + length;
    total += length;
  }
  return total > 0 && (size === bytes.length ? at === size : !isText(bytes));
}
