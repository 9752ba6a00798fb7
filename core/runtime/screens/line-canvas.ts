import { Canvas, type Cell, pieces, type Point } from "./canvas.js";

/** For a pipe or a file: prints each line that has changed, as plain text. */
export class LineCanvas extends Canvas {
  private readonly changed = new Set<number>();
  private readonly unseen = new WeakSet<Cell>();
  /** What plain output has put on a line that it has not ended. */
  private unfinished = "";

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
      const text = this.textOf(line).trimEnd();
      const continues = text.startsWith(this.unfinished);
      this.console.write(`${continues ? text.slice(this.unfinished.length) : `\n${text}`}\n`);
      this.unfinished = "";
      for (let column = 1; column <= this.columns; column++) {
        this.unseen.delete(this.cellAt({ line, column }));
      }
    }
    this.changed.clear();
  }

  override track(text: string): void {
    super.track(text);
    this.unfinished = (this.unfinished + text).split("\n").at(-1) ?? "";
  }

  signal(): void {}

  pass(start: Point, text: string): void {
    this.write(
      start,
      text.replace(pieces, (piece) => (piece >= " " ? piece : "")),
    );
  }

  close(): void {
    this.settle();
  }
}
