import type { HostConsole } from "../console.js";
import { RuntimeFault } from "../fault.js";
import type { RunUnit } from "../run-unit.js";
import type { Point } from "./canvas.js";
import { firstKey, type Key } from "./keys.js";
import type { Terminal } from "./terminal.js";

/** How long the rest of an escape sequence may take, before it counts as the Escape key. */
const sequenceMilliseconds = 60;

/** Turns what a terminal sends into keys, and keeps what was typed ahead. */
export class Keyboard {
  private unread = "";

  constructor(
    private readonly unit: RunUnit,
    private readonly terminal: Terminal,
  ) {}

  /** Keys are captured only during `step`, so the terminal is in its usual state at all other times. */
  capturing<Result>(step: () => Result): Result {
    this.terminal.capture(true);
    try {
      return step();
    } finally {
      this.terminal.capture(false);
    }
  }

  /** The next key, which is named `timeout` or `end of input` if there is none. */
  next(seconds: number = Infinity): Key {
    while (this.unread === "") {
      this.unit.prepareToWait();
      const typed = this.terminal.read(seconds * 1000);
      if (typed === undefined) return { name: "end of input", sent: "" };
      if (typed === "" && seconds < Infinity) return { name: "timeout", sent: "" };
      this.unread = typed;
    }
    let key = firstKey(this.unread, false);
    while (!key) {
      const more = this.terminal.read(sequenceMilliseconds) ?? "";
      this.unread += more;
      key = firstKey(this.unread, more === "");
    }
    this.unread = this.unread.slice(key.sent.length);
    if (key.name === "ctrl-c") this.interrupt();
    return key;
  }

  hasKey(): boolean {
    this.unread ||= this.capturing(() => this.terminal.read(0)) ?? "";
    return this.unread !== "";
  }

  /** Asks the terminal where its cursor is. */
  locateCursor(console: HostConsole): Point | undefined {
    return this.capturing(() => {
      console.write("\x1b[6n");
      console.flush?.();
      for (let typed = this.terminal.read(200); typed; typed = this.terminal.read(200)) {
        this.unread += typed;
        const answer = /.\[(\d+);(\d+)R/.exec(this.unread);
        if (!answer) continue;
        this.unread = this.unread.replace(answer[0], "");
        return { line: Number(answer[1]), column: Number(answer[2]) };
      }
      return undefined;
    });
  }

  private interrupt(): never {
    this.terminal.capture(false);
    this.unit.end();
    this.terminal.interrupt?.();
    throw new RuntimeFault("interrupted", "the program was interrupted from the keyboard");
  }
}
