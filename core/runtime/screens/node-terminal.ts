import { spawnSync } from "node:child_process";
import { readSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import { isatty } from "node:tty";
import type { Terminal } from "./terminal.js";

const pollMilliseconds = 8;

/** The terminal of the process, if both its input and its output are one. */
export function nodeTerminal(): Terminal | undefined {
  if (!isatty(0) || !isatty(1)) return undefined;
  const decoder = new StringDecoder("utf8");
  const chunk = Buffer.alloc(4096);
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  return {
    rows: process.stdout.rows || 25,
    columns: process.stdout.columns || 80,
    // Opening process.stdin also makes it non-blocking, which is what lets a read time out.
    capture: (on) => void process.stdin.setRawMode(on),
    // Node's raw mode would also turn Ctrl-C off. Where there is no stty, early keys are echoed.
    quiet(on) {
      const modes = on ? ["-echo", "-icanon"] : ["echo", "icanon"];
      spawnSync("stty", modes, { stdio: ["inherit", "ignore", "ignore"] });
    },
    read(milliseconds) {
      const deadline = Date.now() + milliseconds;
      do {
        try {
          const count = readSync(0, chunk);
          return count === 0 ? undefined : decoder.write(chunk.subarray(0, count));
        } catch (thrown) {
          const { code } = thrown as NodeJS.ErrnoException;
          if (code !== "EAGAIN" && code !== "EINTR") return undefined;
        }
        Atomics.wait(sleeper, 0, 0, pollMilliseconds);
      } while (Date.now() < deadline);
      return "";
    },
    interrupt: () => void process.kill(process.pid, "SIGINT"),
  };
}
