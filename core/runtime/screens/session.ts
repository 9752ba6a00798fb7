import type { HostConsole } from "../console.js";
import { RuntimeFault } from "../fault.js";
import type { Program } from "../program.js";
import type { RunUnit } from "../run-unit.js";
import { AnsiCanvas } from "./ansi-canvas.js";
import type { Canvas, Point } from "./canvas.js";
import { Keyboard } from "./keyboard.js";
import { enter, type Key, keyNamed } from "./keys.js";
import { LineCanvas } from "./line-canvas.js";
import { nodeTerminal } from "./node-terminal.js";
import type { Terminal } from "./terminal.js";

export type EditingKeyMode = "disabled" | "ends" | "edits" | "ends on leaving";

/** The one screen and keyboard that all the programs of a run share. */
export class Session {
  readonly canvas: Canvas;
  /** Without one, each field reads a line of input. */
  readonly keyboard: Keyboard | undefined;
  /** By their numbers in CRT STATUS. */
  readonly disabledFunctionKeys = new Set<number>();
  readonly editingKeyModes = new Map<number, EditingKeyMode>();
  /** The host's console as it was before the session began to watch it. */
  private readonly console: HostConsole;
  private transients: { from: Point; to: Point }[] = [];

  /** An `inline` session starts where the cursor is, and is as wide as the terminal. */
  static of({ unit }: Program, inline: boolean = false): Session {
    return unit.shared(Session, () => new Session(unit, inline));
  }

  private constructor(
    private readonly unit: RunUnit,
    inline: boolean,
  ) {
    const { host } = unit;
    const console = (this.console = host.console);
    const terminal = host.terminal ?? (console.standard ? nodeTerminal() : undefined);
    const columns = inline ? (terminal?.columns ?? 132) : 80;
    this.keyboard = terminal && new Keyboard(unit, terminal);
    this.canvas = terminal
      ? new AnsiCanvas(console, terminal.rows, columns)
      : new LineCanvas(console, 25, columns);
    terminal?.quiet?.(true);
    if (inline) this.canvas.cursor = this.keyboard?.locateCursor(console) ?? this.canvas.cursor;
    else this.canvas.signal("\x1b[2J");
    host.console = this.watchedConsole(terminal);
    unit.onEnd(() => {
      host.console = console;
      terminal?.quiet?.(false);
      this.canvas.close();
    });
  }

  /** A line of a script: the text for one field, then perhaps a key such as `<F1>`. */
  readScript(): { text: string; key: Key } {
    this.canvas.settle();
    this.unit.prepareToWait();
    const line = this.console.readLine();
    if (line === undefined) return { text: "", key: { name: "end of input", sent: "" } };
    const [, text, name] = /^(.*)<([\w=-]+)>$/.exec(line) ?? [];
    const key = name === undefined ? undefined : keyNamed(name);
    return key ? { text, key } : { text: line, key: enter };
  }

  /** One key, outside any field. A script gives it on a line of its own. */
  readKey(): Key {
    const { keyboard } = this;
    this.canvas.flush();
    const key = keyboard ? keyboard.capturing(() => keyboard.next()) : this.scriptedKey();
    if (key.name === "end of input") throw endOfInput();
    return key;
  }

  complain(text: string): void {
    this.console.writeError(`${text}\n`);
  }

  bell(): void {
    this.canvas.signal("\x07");
  }

  eraseAtNextKey(from: Point, to: Point): void {
    this.transients.push({ from, to });
  }

  eraseTransients(): void {
    for (const { from, to } of this.transients) this.canvas.clear(from, to);
    this.transients = [];
  }

  private scriptedKey(): Key {
    const { text, key } = this.readScript();
    return text === "" ? key : { name: text[0], sent: text[0] };
  }

  /** Plain DISPLAY and ACCEPT move the cursor too. */
  private watchedConsole(terminal: Terminal | undefined): HostConsole {
    const { canvas, console } = this;
    return {
      ...console,
      write(text) {
        canvas.settle();
        console.write(text);
        canvas.track(text);
      },
      writeError(text) {
        canvas.settle();
        console.writeError(text);
      },
      readLine() {
        canvas.settle();
        console.flush?.();
        terminal?.quiet?.(false);
        const line = console.readLine();
        terminal?.quiet?.(true);
        if (terminal) canvas.track(`${line ?? ""}\n`);
        return line;
      },
      flush: () => console.flush?.(),
    };
  }
}

export function endOfInput(): RuntimeFault {
  return new RuntimeFault("end-of-input", "the input ended while a screen was waiting for it");
}
