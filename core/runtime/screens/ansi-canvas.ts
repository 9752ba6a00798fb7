import { Canvas, type Cell, type Point } from "./canvas.js";
import { type Look, rendition } from "./look.js";

const plain = rendition({});

/** Paints with escape sequences. Between statements none of its attributes is set. */
export class AnsiCanvas extends Canvas {
  private pending = "";
  private lastRendition = plain;

  protected changing(start: Point, cells: Cell[]): void {
    this.pending += moveTo(start);
    let look: Look | undefined;
    for (const cell of cells) {
      if (cell.look !== look) this.render(rendition((look = cell.look)));
      this.pending += cell.character;
    }
  }

  flush(): void {
    this.render(plain);
    this.console.write(this.pending + moveTo(this.cursor));
    this.pending = "";
  }

  settle(): void {
    if (this.pending) this.flush();
  }

  signal(characters: string): void {
    this.pending += characters;
  }

  pass(start: Point, text: string): void {
    this.pending += moveTo(start) + text;
    this.cursor = start;
    this.follow(text);
  }

  close(): void {
    const below = Math.max(this.lastUsedLine + 1, this.cursor.line);
    this.cursor = { line: Math.min(below, this.rows), column: 1 };
    this.signal(plain);
    this.flush();
    if (below > this.rows) this.console.write("\n");
  }

  /** Only a change is sent, so an attribute that the program set itself lasts over plain text. */
  private render(sequence: string): void {
    if (sequence !== this.lastRendition) this.pending += sequence;
    this.lastRendition = sequence;
  }
}

function moveTo({ line, column }: Point): string {
  return `\x1b[${line};${column}H`;
}
