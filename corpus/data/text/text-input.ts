// The lines of a text file of any size, however it was saved.
import { closeSync, openSync, readSync } from "node:fs";
import iconv from "iconv-lite";
import { InputError } from "../../errors.js";

const chunkBytes = 1 << 16;

/** Far above any real record. It keeps a file without line ends from filling the memory. */
export const longestLine = 1 << 26;

export interface Line {
  text: string;
  /** From 1. */
  number: number;
}

/** `-` is standard input. Without an encoding, the text is UTF-8 or UTF-16. */
export function* linesOf(path: string, encoding: string | undefined): Generator<Line> {
  let unended = "";
  let number = 0;
  let afterReturn = false;
  const line = (text: string): Line => {
    number++;
    // The decoder puts this in the place of bytes that it cannot read.
    if (encoding === undefined && text.includes("\ufffd")) {
      const cause = "the line is not UTF-8; name its encoding with --text-encoding, such as cp1252";
      throw new InputError(`${path}:${number}: error: ${cause}`);
    }
    return { text: text.replace(/^\ufeff/, ""), number };
  };
  for (const piece of piecesOf(path, encoding)) {
    if (piece === "") continue;
    const [first, ...rest] = (afterReturn ? piece.replace(/^\n/, "") : piece).split(/\r\n?|\n/);
    afterReturn = piece.endsWith("\r");
    unended += first;
    for (const next of rest) {
      yield line(unended);
      unended = next;
    }
    if (unended.length > longestLine) {
      throw new InputError(
        `${path}:${number + 1}: error: the line has more than ${longestLine} characters`,
      );
    }
  }
  // Old editors end a file with Ctrl-Z.
  const last = unended.replace(/\cZ$/, "");
  if (last !== "") yield line(last);
}

function* piecesOf(path: string, encoding: string | undefined): Generator<string> {
  const descriptor = path === "-" ? 0 : openSync(path, "r");
  try {
    const chunk = Buffer.alloc(chunkBytes);
    let count = readSync(descriptor, chunk);
    const decoder = iconv.getDecoder(encoding ?? unicodeForm(chunk.subarray(0, count)));
    for (; count > 0; count = readSync(descriptor, chunk))
      yield decoder.write(chunk.subarray(0, count));
    yield decoder.end() ?? "";
  } finally {
    if (path !== "-") closeSync(descriptor);
  }
}

/** Both formats start with a character of ASCII, which has a zero beside it in UTF-16. */
function unicodeForm([first, second]: Buffer): "utf16le" | "utf16be" | "utf8" {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf16be" : "utf8";
}
