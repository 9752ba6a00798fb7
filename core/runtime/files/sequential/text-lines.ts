import { isAscii, isUtf8 } from "node:buffer";
import type { FileWindow } from "../system/file-window.js";
import type { RecordArea } from "../record-area.js";
import { RecordStream } from "./record-stream.js";
import { FileFailure, type Status } from "../status.js";
import type { TextForm } from "../recognition/text-form.js";
import type { FileTraits } from "../traits.js";

const [tab, lineFeed, formFeed, carriageReturn, endOfText, space] = [9, 10, 12, 13, 26, 32];

export interface TextStyle
  extends
    TextForm,
    Pick<FileTraits, "lineEnd" | "endsLineBeforePage" | "longLines" | "escapesControls"> {
  keepsSpaces: boolean;
  skipsFirstLine: boolean;
}

/** Lines of text, in ASCII or Latin-1 whatever the machine's own code. It also acts as a printer. */
export class TextLines extends RecordStream {
  /** Something is printed on the line where the paper stands. */
  lineUsed = false;
  private lastBytes = 0;

  constructor(
    window: FileWindow,
    private readonly style: TextStyle,
  ) {
    super(window);
    this.position = style.start;
  }

  read(area: RecordArea): Status {
    for (;;) {
      const first = this.position === this.style.start;
      const status = this.readLine(area);
      if (!first || !this.style.skipsFirstLine || status !== "00" || area.length > 0) return status;
    }
  }

  /** Gives the record a line of its own. */
  write(area: RecordArea, length: number): void {
    if (this.lineUsed) this.advance(1);
    this.print(area, length);
    this.advance(1);
  }

  rewrite(area: RecordArea, length: number): Status {
    const { position, last, lastBytes } = this;
    const kept = trimmed(area, length);
    if (kept > lastBytes) return "44";
    const offset = this.window.reserve(last, lastBytes);
    const { bytes } = this.window.block;
    const { toChar } = area.field.charset.octets;
    for (let at = 0; at < lastBytes; at++)
      bytes[offset + at] = at < kept ? toChar[area.cells[at]] : space;
    this.position = position;
    return "00";
  }

  /** A record that lands on a used line overprints it, after a carriage return. */
  print(area: RecordArea, length: number): void {
    const { window, style } = this;
    const { cells } = area;
    const { toChar } = area.field.charset.octets;
    const count = style.keepsSpaces ? length : trimmed(area, length);
    let extra = 0;
    if (style.escapesControls) for (let at = 0; at < count; at++) if (cells[at] < space) extra++;
    if (this.lineUsed && count > 0) this.put(carriageReturn, 1);

    let offset = window.reserve(this.position, count + extra);
    const { bytes } = window.block;
    if (extra === 0 && area.space === space && area.width === 1) {
      area.save(count, window.block, offset);
    } else {
      for (let at = 0; at < count; at++) {
        if (extra > 0 && cells[at] < space) bytes[offset++] = 0;
        bytes[offset++] = toChar[cells[at]];
      }
    }
    this.position += count + extra;
    this.lineUsed = true;
  }

  advance(lines: number | "page"): void {
    if (lines === "page" && this.lineUsed && this.style.endsLineBeforePage) this.advance(1);
    if (lines === "page") this.put(formFeed, 1);
    else if (!(lines > 0)) return;
    else if (this.style.lineEnd === "\n") this.put(this.style.separator, lines);
    else {
      for (let line = 0; line < lines; line++) {
        this.put(carriageReturn, 1);
        this.put(lineFeed, 1);
      }
    }
    this.lineUsed = false;
  }

  /** The last line of the file may lack its end, and padding may follow it. */
  override seekEnd(): void {
    const { window } = this;
    super.seekEnd();
    for (; this.position > this.style.start; this.position--) {
      const last = this.position - 1;
      if (window.load(last, 1) === 0) return;
      const byte = window.block.bytes[last - window.base];
      if (byte === endOfText || byte === 0) continue;
      this.lineUsed = byte !== this.style.separator && byte !== formFeed;
      return;
    }
  }

  override finish(): void {
    if (this.lineUsed && !this.style.skipsFirstLine) this.advance(1);
  }

  private put(byte: number, count: number): void {
    const offset = this.window.reserve(this.position, count);
    const { bytes } = this.window.block;
    for (let at = 0; at < count; at++) bytes[offset + at] = byte;
    this.position += count;
  }

  private readLine(area: RecordArea): Status {
    const { window, style } = this;
    const { cells, size } = area;
    const { toCell } = area.field.charset.octets;
    const span = this.lineSpan();
    const { bytes } = window.block;
    const start = this.position - window.base;
    let end = start + span;
    const ended = span > 0 && bytes[end - 1] === style.separator;
    if (ended) end--;
    // Old systems mark the end of text with Ctrl-Z, and pad the last block.
    else while (end > start && (bytes[end - 1] === endOfText || bytes[end - 1] === 0)) end--;
    if (!ended && end === start) return "10";
    if (end > start && bytes[end - 1] === carriageReturn && bytes[end - 2] !== 0) end--;

    let at = start;
    let length = 0;
    for (; at < end && length < size; at++) {
      const byte = bytes[at];
      if (byte >= space) cells[length++] = toCell[byte];
      else if (byte === 0 && style.escapesControls) cells[length++] = toCell[bytes[++at]];
      else if (byte === tab && style.escapesControls) {
        do cells[length++] = area.space;
        while (length % 8 !== 0 && length < size);
      } else if (byte !== formFeed) cells[length++] = toCell[byte];
    }
    area.padFrom(length);
    area.length = length;
    this.last = this.position;
    this.lastBytes = Math.min(at, end) - start;
    if (at < end && style.longLines === "split") {
      this.position += at - start;
      return "00";
    }
    this.position += span;
    while (at < end && bytes[at] === space) at++;
    if (at >= end) return "00";
    if (style.longLines === "cut") return "04";
    const line = bytes.subarray(start, end);
    const cause =
      isUtf8(line) && !isAscii(line) ? "; each byte of a UTF-8 letter counts as one" : "";
    throw new FileFailure(
      "30",
      `a line of ${line.length} characters is longer than the record of ${size}${cause}`,
    );
  }

  /** Loads the next line, and gives its length with its line feed. */
  private lineSpan(): number {
    const { window, position } = this;
    const { escapesControls, separator } = this.style;
    for (let seen = 0; ;) {
      const count = window.load(position, seen + 1);
      if (count <= seen) return count;
      const { bytes } = window.block;
      const start = position - window.base;
      for (; seen < count; seen++) {
        const byte = bytes[start + seen];
        if (byte === separator) return seen + 1;
        if (byte === 0 && escapesControls) seen++;
      }
    }
  }
}

function trimmed({ cells, space }: RecordArea, length: number): number {
  let count = length;
  while (count > 0 && cells[count - 1] === space) count--;
  return count;
}
