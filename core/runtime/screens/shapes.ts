import type { Point } from "./canvas.js";
import type { Session } from "./session.js";

export interface Frame extends Point {
  height: number;
  width: number;
  /** Clears the inside. */
  filled?: boolean;
  /** Rules off the first line inside. */
  heading?: boolean;
  /** Rules off the last line inside. */
  remarks?: boolean;
  /** Goes away, with what it holds, at the first key of the next ACCEPT. */
  transient?: boolean;
}

/** Stands on its bottom left corner. */
export interface Bar extends Point {
  /** In quarters of a line. */
  height: number;
  width: number;
  sparse?: boolean;
}

export function drawFrame(session: Session, frame: Frame): void {
  const { line: top, column, height, width } = frame;
  if (height < 2 || width < 2) return;
  const bottom = top + height - 1;
  const right = column + width - 1;
  for (let line = top; line <= bottom; line++) {
    const ruled = (frame.heading && line === top + 2) || (frame.remarks && line === bottom - 2);
    const [start, inside, end] =
      line === top ? "┌─┐" : line === bottom ? "└─┘" : ruled ? "├─┤" : "│ │";
    const drawn = inside !== " " || frame.filled ? inside.repeat(width - 2) : "";
    session.canvas.write({ line, column }, start + drawn);
    session.canvas.write({ line, column: right }, end);
  }
  if (frame.transient) session.eraseAtNextKey(frame, { line: bottom, column: right });
}

export function drawBar({ canvas }: Session, { line, column, height, width, sparse }: Bar): void {
  for (let row = 0; row * 4 < height && row < line; row++) {
    const quarters = Math.min(4, height - row * 4);
    const block = quarters === 4 && sparse ? "▒" : " ▂▄▆█"[quarters];
    canvas.write({ line: line - row, column }, block.repeat(Math.max(0, width)), {
      lowlight: sparse,
    });
  }
}
