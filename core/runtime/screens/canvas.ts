import type { HostConsole } from "../console.js";
import { type Look, rendition } from "./look.js";

/** Lines and columns count from 1. */
export interface Point {
  line: number;
  column: number;
}

export interface Cell {
  character: string;
  look: Look;
}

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
      text.split("").map((character) => ({ character: visible(character), look })),
    );
    this.cursor = this.beyond(start, text.length);
  }

  put(start: Point, cells: Cell[]): void {
    for (let done = 0; done < cells.length;) {
      const point = this.beyond(start, done);
      const part = cells.slice(done, done + this.columns - point.column + 1);
      done += part.length;
      if (point.line < 1) continue;
      this.changing(point, part);
      const line = (this.lines[point.line - 1] ??= []);
      part.forEach((cell, place) => (line[point.column - 1 + place] = cell));
    }
  }

  /** Both corners are included. The cursor stays. */
  clear(from: Point, to: Partial<Point> = {}, { background }: Look = {}): void {
    const { cursor } = this;
    const { line: last = Math.max(this.rows, this.lines.length), column = this.columns } = to;
    const blanks = " ".repeat(Math.max(0, Math.min(column, this.columns) - from.column + 1));
    for (let line = from.line; line <= last; line++) {
      this.write({ line, column: from.column }, blanks, { background });
    }
    this.cursor = cursor;
  }

  /** Follows text that went straight to the console. */
  track(text: string): void {
    for (const character of text) {
      const { line, column } = this.cursor;
      if (character >= " ") (this.lines[line - 1] ??= [])[column - 1] = { character, look: {} };
      if (character === "\n") this.cursor = { line: line + 1, column: 1 };
      else if (character >= " ") this.cursor = this.beyond(this.cursor, 1);
      if (this.cursor.line <= this.rows) continue;
      this.lines.shift();
      this.cursor.line = this.rows;
    }
  }

  protected get lastUsedLine(): number {
    return this.lines.findLastIndex((_, place) => this.textOf(place + 1).trim() !== "") + 1;
  }
}

function visible(character: string): string {
  return character < " " || character === "\x7f" ? " " : character;
}

/** Paints with escape sequences. Between statements the terminal has no attribute set. */
export class AnsiCanvas extends Canvas {
  /** What the codes from 128 up look like, where the program was written for a code page. */
  upperHalf = "";
  private pending = "";

  protected changing(start: Point, cells: Cell[]): void {
    this.pending += moveTo(start);
    let look: Look | undefined;
    for (const cell of cells) {
      if (cell.look !== look) this.pending += rendition((look = cell.look));
      const code = cell.character.charCodeAt(0);
      this.pending +=
        this.upperHalf[code - 128] ?? (code >= 128 && code < 160 ? " " : cell.character);
    }
  }

  flush(): void {
    this.console.write(this.pending + rendition({}) + moveTo(this.cursor));
    this.pending = "";
  }

  settle(): void {}

  signal(characters: string): void {
    this.pending += characters;
  }

  close(): void {
    const below = Math.max(this.lastUsedLine + 1, this.cursor.line);
    this.cursor = { line: Math.min(below, this.rows), column: 1 };
    this.flush();
    if (below > this.rows) this.console.write("\n");
  }
}

export function moveTo({ line, column }: Point): string {
  return `\x1b[${line};${column}H`;
}

/** For a pipe or a file: prints each line that has changed, as plain text. */
export class LineCanvas extends Canvas {
  private readonly changed = new Set<number>();
  private readonly unseen = new WeakSet<Cell>();

  protected changing(start: Point, cells: Cell[]): void {
    const replaced = cells.map((_, place) => this.cellAt(this.beyond(start, place)));
    const differs = (cell: Cell, place: number): boolean =>
      cell.character !== cells[place].character;
    // Text must be printed before something else takes its place.
    if (replaced.some((cell, place) => this.unseen.has(cell) && differs(cell, place)))
      this.settle();
    cells.forEach((cell, place) => {
      const fresh = differs(replaced[place], place) || this.unseen.has(replaced[place]);
      if (!fresh || cell.character === " ") return;
      this.unseen.add(cell);
      this.changed.add(start.line);
    });
  }

  flush(): void {}

  settle(): void {
    for (const line of [...this.changed].sort((a, b) => a - b)) {
      this.console.write(`${this.textOf(line).trimEnd()}\n`);
      for (let column = 1; column <= this.columns; column++) {
        this.unseen.delete(this.cellAt({ line, column }));
      }
    }
    this.changed.clear();
  }

  signal(): void {}

  close(): void {
    this.settle();
  }
}
