import { builtin, fs } from "./node-modules.js";
import { RuntimeFault } from "./fault.js";

export interface HostConsole {
  write(text: string): void;
  writeError(text: string): void;
  /** The next line of input without its ending, or `undefined` when there is no more. */
  readLine(): string | undefined;
  /** Called before the program waits, and when it ends. */
  flush?(): void;
  /** It is the standard input and output of the process, which may be a terminal. */
  standard?: boolean;
}

export interface MemoryConsole extends HostConsole {
  readonly output: string;
  readonly errors: string;
}

/** Text from a UTF-8 file lies in storage byte by byte, and is shown as the letters that it was. */
function shownText(text: string): string {
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(text) || /[\u0100-\uffff]/.test(text)) return text;
  const bytes = Buffer.from(text, "latin1");
  return builtin("buffer").isUtf8(bytes) ? bytes.toString() : text;
}

/** A console that reads the given text and keeps what is written. */
export function memoryConsole(input = ""): MemoryConsole {
  const lines = input.split(/\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  let [output, errors, next] = ["", "", 0];
  return {
    write: (text) => void (output += shownText(text)),
    writeError: (text) => void (errors += text),
    readLine: () => lines[next++],
    get output(): string {
      return output;
    },
    get errors(): string {
      return errors;
    },
  };
}

/** Only a burst of output is buffered, so a lone progress message shows at once. */
const burst = { writes: 200, milliseconds: 100, characters: 1 << 15 };

/** The standard streams, read and written synchronously. */
export function nodeConsole(): HostConsole {
  let pending = "";
  let burstStart = 0;
  let burstWrites = 0;
  const flush = (): void => {
    const text = pending;
    pending = "";
    if (text) writeAll(1, text);
  };
  return {
    write(text) {
      pending += shownText(text);
      const now = Date.now();
      if (now - burstStart > burst.milliseconds) [burstStart, burstWrites] = [now, 0];
      if (++burstWrites <= burst.writes || pending.length > burst.characters) flush();
    },
    writeError(text) {
      flush();
      writeAll(2, text);
    },
    readLine: lineReader(0),
    standard: true,
    flush,
  };
}

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    done += patiently("write to the console", () => fs.writeSync(descriptor, bytes, done));
  }
}

function lineReader(descriptor: number): () => string | undefined {
  let unread = Buffer.alloc(0);
  return () => {
    let end: number;
    while ((end = unread.indexOf(10)) < 0) {
      const chunk = Buffer.allocUnsafe(1 << 14);
      const count = patiently("read the console", () => fs.readSync(descriptor, chunk));
      if (count === 0) break;
      unread = Buffer.concat([unread, chunk.subarray(0, count)]);
    }
    if (unread.length === 0) return undefined;
    const line = end < 0 ? unread : unread.subarray(0, end);
    unread = unread.subarray(line.length + 1);
    const text = line.toString("utf8");
    return (text.includes("\ufffd") ? line.toString("latin1") : text).replace(/\r$/, "");
  };
}

/** A stream that another process made non-blocking says EAGAIN where it would have waited. */
function patiently(action: string, transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (thrown) {
      const code = (thrown as NodeJS.ErrnoException).code;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN" && code !== "EINTR") {
        throw new RuntimeFault("console", `cannot ${action} (${code})`);
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
