/* How a text file was saved, as far as its start shows. */

const [tab, lineFeed, formFeed, carriageReturn, endOfText, space] = [9, 10, 12, 13, 26, 32];
const textControls = [tab, lineFeed, formFeed, carriageReturn, endOfText];
const byteOrderMark = Buffer.from([0xef, 0xbb, 0xbf]);

export interface TextForm {
  /** Where the first line starts, which is after a byte order mark. */
  start: number;
  /** The byte that ends a line. */
  separator: number;
}

export const plainText: TextForm = { start: 0, separator: lineFeed };

export function textFormOf(bytes: Buffer): TextForm {
  const returnsOnly = bytes.includes(carriageReturn) && !bytes.includes(lineFeed);
  return {
    start: byteOrderMark.equals(bytes.subarray(0, 3)) ? byteOrderMark.length : 0,
    separator: returnsOnly && isPrintable(unpadded(bytes)) ? carriageReturn : lineFeed,
  };
}

/** The lines, if the bytes are text that has some. The last is empty if the text ends a line. */
export function linesIn(bytes: Buffer): string[] | undefined {
  const { start, separator } = textFormOf(bytes);
  const text = unpadded(bytes).subarray(start);
  if (!isPrintable(text) || (start === 0 && !text.includes(separator))) return undefined;
  return text.toString("latin1").split(String.fromCharCode(separator));
}

/** Text with a stray NUL or escape. Its lines must fit the record, and must not be records. */
export function isUntidyText(bytes: Buffer, recordSize: number): boolean {
  if (!bytes.includes(lineFeed)) return false;
  const strays = bytes.filter((byte) => byte < space && !textControls.includes(byte)).length;
  const lengths = bytes
    .toString("latin1")
    .split("\n")
    .map((line) => line.trimEnd().length);
  const first = bytes.indexOf(lineFeed);
  const keepsStep = bytes.every((byte, at) => at % recordSize !== first || byte === lineFeed);
  return strays * 10 <= bytes.length && lengths.every((each) => each <= recordSize) && !keepsStep;
}

/** Letters of EBCDIC are all above 127, where text has only a few accented ones. */
export function isText(bytes: Buffer): boolean {
  return isPrintable(bytes) && bytes.filter((byte) => byte > 127).length * 3 < bytes.length;
}

/** By its byte order mark, or else by the zero beside each character and a line end. */
export function isUtf16(bytes: Buffer): boolean {
  if (bytes.length < 4 || bytes.length % 2 !== 0) return false;
  return [bytes, Buffer.from(bytes).swap16()].some((lowFirst) => {
    const text = lowFirst.toString("utf16le");
    const narrow = text.replace(/[^\t\n\f\r -\xff]/g, "");
    if (text[0] === "\ufeff") return narrow.length * 2 >= text.length;
    return narrow === text && text.includes("\r\n");
  });
}

/** EBCDIC has two codes for the end of a line, and its characters start at the space, 0x40. */
export function isEbcdicLines(bytes: Buffer): boolean {
  const isEnd = (byte: number): boolean => byte === 0x15 || byte === 0x25;
  const letters = bytes.filter((byte) => byte > 127 || byte === 0x40).length;
  return (
    bytes.some(isEnd) &&
    letters * 2 >= bytes.length &&
    bytes.every((byte) => byte >= 0x40 || byte === carriageReturn || isEnd(byte))
  );
}

function isPrintable(bytes: Buffer): boolean {
  return bytes.every((byte) => byte >= space || textControls.includes(byte));
}

/** Old systems mark the end of text with Ctrl-Z, and fill the last block with it or with zeros. */
function unpadded(bytes: Buffer): Buffer {
  let end = bytes.length;
  while (end > 0 && (bytes[end - 1] === endOfText || bytes[end - 1] === 0)) end--;
  return bytes.subarray(0, end);
}
