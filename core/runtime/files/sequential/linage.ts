import { fieldOf, type Field, type Item } from "../../data/index.js";
import { FileFailure } from "../status.js";
import type { TextLines } from "./text-lines.js";

/** An item is read at OPEN and again for each new page. */
type Lines = number | Item;

export interface Linage {
  lines: Lines;
  footing?: Lines;
  top?: Lines;
  bottom?: Lines;
  counter: Item;
  /**
   * Lines are only counted: there are no margins, and the program itself turns the page. A page of
   * no lines never ends.
   */
  countOnly?: boolean;
}

/** Logical pages, which follow each other on the paper with no form feed between them. */
export class Pages {
  endOfPage = false;
  line = 1;
  lines = 0;
  private footing = Infinity;
  private bottom = 0;
  private readonly counter: Field;

  constructor(
    private readonly linage: Linage,
    private readonly paper: TextLines,
  ) {
    this.counter = fieldOf(linage.counter);
    this.startPage();
  }

  advance(by: number | "page"): void {
    const overflow = by !== "page" && this.lines > 0 && this.line + by > this.lines;
    if (by !== "page" && !overflow) {
      this.paper.advance(by);
      this.line += by;
      this.counter.set(this.line);
    } else {
      this.paper.advance(this.linage.countOnly ? by : this.lines - this.line + 1 + this.bottom);
      this.startPage();
    }
    this.endOfPage = overflow || (by !== "page" && this.line >= this.footing);
  }

  private startPage(): void {
    const { lines, footing, top = 0, bottom = 0, countOnly } = this.linage;
    this.lines = linesIn(lines);
    this.footing = footing === undefined ? Infinity : linesIn(footing);
    this.bottom = linesIn(bottom);
    if (
      this.lines < (countOnly ? 0 : 1) ||
      (footing !== undefined && (this.footing < 1 || this.footing > this.lines))
    ) {
      throw new FileFailure("57");
    }
    this.paper.advance(linesIn(top));
    this.line = 1;
    this.counter.set(1);
  }
}

export function linesIn(lines: Lines): number {
  return typeof lines === "number" ? lines : fieldOf(lines).integer;
}
