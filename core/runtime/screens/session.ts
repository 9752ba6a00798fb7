import type { Program } from "../program.js";
import type { RunUnit } from "../run-unit.js";
import { AnsiCanvas, type Canvas, LineCanvas, type Point } from "./canvas.js";
import { Keyboard } from "./keyboard.js";
import { enter, type Key, keyNamed } from "./keys.js";
import { nodeTerminal } from "./node-terminal.js";

/** The characters of the PC's first code page from 128 up, in which DOS programs draw their boxes. */
const codePage437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** The one screen and keyboard that all the programs of a run share. */
export class Session {
  readonly canvas: Canvas;
  /** Without one, each field reads a line of input. */
  readonly keyboard: Keyboard | undefined;
  /** By their numbers in CRT STATUS. */
  readonly disabledFunctionKeys = new Set<number>();
  readonly editingKeyModes = new Map<number, "disabled" | "ends" | "edits" | "ends on leaving">();
  private transients: { from: Point; to: Point }[] = [];

  /** An `inline` session starts where the cursor is, and is as wide as the terminal. */
  static of({ unit }: Program, inline: boolean = false): Session {
    return unit.shared(Session, () => new Session(unit, inline));
  }

  private constructor(
    private readonly unit: RunUnit,
    inline: boolean,
  ) {
    const { console, env } = unit.host;
    const terminal = unit.host.terminal ?? (console.standard ? nodeTerminal() : undefined);
    const columns = inline ? (terminal?.columns ?? 132) : 80;
    if (terminal) {
      const canvas = (this.canvas = new AnsiCanvas(console, terminal.rows, columns));
      if (env.COB_SCREEN_CODEPAGE === "437") canvas.upperHalf = codePage437;
      this.keyboard = new Keyboard(unit, terminal);
      const ask = (): void => {
        console.write("\x1b[6n");
        console.flush?.();
      };
      if (inline) canvas.cursor = this.keyboard.locateCursor(ask) ?? canvas.cursor;
      else canvas.signal("\x1b[2J");
    } else {
      this.canvas = new LineCanvas(console, 25, columns);
    }
    this.watchConsole();
    unit.onEnd(() => this.canvas.close());
  }

  /** Plain DISPLAY and ACCEPT move the cursor too. */
  private watchConsole(): void {
    const { canvas, unit } = this;
    const { console } = unit.host;
    unit.host.console = {
      write(text) {
        canvas.settle();
        console.write(text);
        canvas.track(text);
      },
      writeError: (text) => console.writeError(text),
      readLine() {
        canvas.settle();
        console.flush?.();
        const line = console.readLine();
        canvas.track(`${line ?? ""}\n`);
        return line;
      },
      flush: () => console.flush?.(),
    };
    this.readPlainLine = (): string | undefined => console.readLine();
  }

  private readPlainLine: () => string | undefined = () => undefined;

  /** A line of a script: the text for one field, then perhaps a key such as `<F1>`. */
  readScript(): { text: string; key: Key } {
    this.canvas.settle();
    this.unit.prepareToWait();
    const line = this.readPlainLine();
    if (line === undefined) return { text: "", key: { name: "end of input", sent: "" } };
    const [, text, name] = /^(.*)<([\w=-]+)>$/.exec(line) ?? [];
    const key = name === undefined ? undefined : keyNamed(name);
    return key ? { text, key } : { text: line, key: enter };
  }

  complain(text: string): void {
    this.unit.host.console.writeError(`${text}\n`);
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
}
