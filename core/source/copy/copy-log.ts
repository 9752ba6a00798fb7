import type { CopyUse } from "../../ast/index.js";
import { Refusal, type Position } from "../../diagnostics/diagnostic.js";
import { limits } from "../limits.js";
import * as messages from "../messages.js";
import type { CopyStatement } from "../rules.js";

/** Keeps a long run of empty copybooks from taking memory by its square. */
const mostComments = 1000;

/** Records the COPY statements of a source, for those who keep its copybooks apart. */
export class CopyLog {
  private readonly byPosition = new Map<Position, CopyUse>();

  get uses(): CopyUse[] {
    return [...this.byPosition.values()];
  }

  /** `waiting` gives the comments that have no token after them yet. */
  record(
    { name, library }: CopyStatement,
    file: string,
    at: Position,
    waiting: () => string[],
    read: () => void,
  ): void {
    const use: CopyUse = { name, ...(library === undefined ? {} : { library }), file, at };
    if (this.byPosition.set(at, use).size > limits.copies) {
      throw new Refusal(messages.overLimit(at, "COPY statements", limits.copies));
    }
    const before = waiting();
    const count = before.length;
    read();
    const closing = waiting() === before ? before.slice(count) : waiting().slice();
    if (count > 0) use.comments = before.slice(Math.max(0, count - mostComments), count);
    if (waiting() !== before && before.length > count) use.openingComments = before.slice(count);
    if (closing.length > 0) use.closingComments = closing;
  }

  /** Marks this COPY statement, and those that led to it. */
  noteChange(copiedAt: Position | undefined): void {
    for (let at = copiedAt; at; at = at.copiedAt) {
      const use = this.byPosition.get(at);
      if (use) use.replaced = true;
    }
  }
}
