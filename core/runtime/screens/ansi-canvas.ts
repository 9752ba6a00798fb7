import { Canvas, type Cell, type Point } from "./canvas.js";
import { type Look, rendition } from "./look.js";

/** Paints with escape sequences. Between statements the terminal has no attribute set. */
export class AnsiCanvas extends Canvas {
  private pending = "";

  protected changing(start: Point, cells: Cell[]): void {
    this.pending += moveTo(start);
    let look: Look | undefined;
    for (const cell of cells) {
      if (cell.look !== look) this.pending += rendition((look = cell.look));
      this.pending += cell.character;
    }
  }

  flush(): void {
    this.console.write(this.pending + rendition({}) + moveTo(this.cursor));
    this.pending = "";
  }

  settle(): void {
    if (this.pending) this.flush();
  }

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
