import type { HostConsole } from "../console.js";
import type { Look } from "./look.js";

/** Lines and columns count from 1. */
export interface Point {
  line: number;
  column: number;
}

export interface Cell {
  character: string;
  look: Look;
}

/** A place has at most three digits for its line. */
const lastLine = 999;

const escape = "\x1b";
const controlSequence = String.raw`\[\??(\d*)(?:;(\d*))?[\d;]*([@-~])`;

/** An escape sequence, with its first two numbers and its letter, or else one character. */
export const pieces = new RegExp(`${escape}(?:${controlSequence}|[ -/]*[0-~])|.`, "gsu");

const blankCell: Cell = { character: " ", look: {} };

/** What the screen holds. Each kind of output makes the changes seen in its own way. */
export abstract class Canvas {
  cursor: Point = { line: 1, column: 1 };
  /** The colours of all that does not name its own. */
  colours: Look = {};
  private readonly lines: Cell[][] = [];

  constructor(
    protected readonly console: HostConsole,
    readonly rows: number,
    readonly columns: number,
  ) {}

  /** Is told of new cells just before they replace the old ones. */
  protected abstract changing(start: Point, cells: Cell[]): void;
  /** Ends a statement. */
  abstract flush(): void;
  /** Makes way for input, or for output that is not positioned. */
  abstract settle(): void;
  /** Sends control characters, which take no place on the screen. */
  abstract signal(characters: string): void;
  /** Sends text that holds the program's own escape sequences. */
  abstract pass(start: Point, text: string): void;
  /** Leaves the terminal ready for the shell. */
  abstract close(): void;

  cellAt({ line, column }: Point): Cell {
    return this.lines[line - 1]?.[column - 1] ?? blankCell;
  }

  textOf(line: number): string {
    return Array.from(this.lines[line - 1] ?? [], (cell) => cell?.character ?? " ").join("");
  }

  /** The end of each line is followed by the start of the next. */
  beyond({ line, column }: Point, distance: number): Point {
    const place = Math.max(0, column - 1 + distance);
    return { line: line + Math.floor(place / this.columns), column: (place % this.columns) + 1 };
  }

  write(start: Point, text: string, own: Look = {}): void {
    const { foreground = this.colours.foreground, background = this.colours.background } = own;
    const look = { ...own, foreground, background };
    this.put(
      start,
      text.split("").map((character) => ({ character, look })),
    );
    this.cursor = this.beyond(start, text.length);
  }

  put(start: Point, cells: Cell[]): void {
    for (let done = 0; done < cells.length;) {
      const point = this.beyond(start, done);
      const part = cells.slice(done, done + this.columns - point.column + 1).map(visible);
      done += part.length;
      if (point.line < 1 || point.line > lastLine) continue;
      this.changing(point, part);
      const line = (this.lines[point.line - 1] ??= []);
      part.forEach((cell, place) => (line[point.column - 1 + place] = cell));
    }
  }

  /** Both corners are included. The cursor stays. */
  clear(from: Point, to: Partial<Point> = {}, { background }: Look = {}): void {
    const { cursor } = this;
    const { column = this.columns } = to;
    const last = Math.min(to.line ?? Infinity, Math.max(this.rows, this.lines.length));
    const blanks = " ".repeat(Math.max(0, Math.min(column, this.columns) - from.column + 1));
    for (let line = Math.max(1, from.line); line <= last; line++) {
      this.write({ line, column: from.column }, blanks, { background });
    }
    this.cursor = cursor;
  }

  /** Goes to the start of the next line, and scrolls at the foot of the screen. */
  newLine(): void {
    this.flush();
    this.settle();
    this.signal("\n");
    this.follow("\n");
  }

  /** Follows text that went straight to the console. */
  track(text: string): void {
    this.follow(text);
  }

  protected follow(text: string): void {
    for (const [piece, first, second, command] of text.matchAll(pieces)) {
      const { line, column } = this.cursor;
      if (command === "H" || command === "f") {
        this.cursor = { line: Number(first) || 1, column: Number(second) || 1 };
      } else if (command === "J" && first === "2") this.lines.length = 0;
      else if (piece === "\n") this.cursor = { line: line + 1, column: 1 };
      else if (piece === "\r") this.cursor = { line, column: 1 };
      else if (piece >= " ") {
        (this.lines[line - 1] ??= [])[column - 1] = { character: piece, look: {} };
        this.cursor = this.beyond(this.cursor, 1);
      }
      if (this.cursor.line <= this.rows) continue;
      if (!command) this.lines.shift();
      this.cursor.line = this.rows;
    }
  }

  protected get lastUsedLine(): number {
    return this.lines.findLastIndex((_, place) => this.textOf(place + 1).trim() !== "") + 1;
  }
}

/** A control character in a field must not steer the terminal. */
function visible({ character, look }: Cell): Cell {
  return { character: /\p{Cc}/u.test(character) ? " " : character, look };
}
