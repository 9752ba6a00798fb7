import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { cannotKeep } from "../messages.js";
import { builder } from "../tree/build.js";
import { copy, refill } from "../tree/shape.js";
import type { Work } from "../work.js";

/** Adds paragraphs after others, and stretches every range that ended there to take them in. */
export class Splitter {
  private readonly added = new Map<Ast.Paragraph, Ast.Paragraph[]>();
  private readonly ends = new Map<Ast.Paragraph, Ast.Paragraph>();
  private readonly ranges: [range: Ast.ProcedureRange, last: Ast.Paragraph][] = [];

  constructor(private readonly work: Work) {
    const { model } = work;
    const note = (range: Ast.ProcedureRange | undefined): void => {
      if (!range) return;
      const { node } = model.paragraphs[model.range(range).last];
      if (node.name === (range.last ?? range.first).name) this.ranges.push([range, node]);
    };
    walk(work.ast.procedure, {
      perform: ({ range }) => note(range),
      sort: ({ input, output }) => [input, output].forEach(note),
    });
  }

  append(paragraph: Ast.Paragraph, piece: Ast.Paragraph): void {
    this.added.set(paragraph, [...(this.added.get(paragraph) ?? []), piece]);
  }

  /** The name of a paragraph that does nothing and follows all the pieces of this one. */
  endOf(paragraph: Ast.Paragraph): string {
    const name =
      this.ends.get(paragraph)?.name ?? this.work.fresh(paragraph.name ?? "MAIN", "-END");
    if (!this.ends.has(paragraph)) this.ends.set(paragraph, builder(paragraph).paragraph(name));
    return name;
  }

  /** Has statements run whenever control reaches the end of a paragraph. */
  endWith(paragraph: Ast.Paragraph, statements: Ast.Statement[]): void {
    this.ends.set(paragraph, builder(paragraph).paragraph(this.endOf(paragraph), statements));
  }

  finish(): void {
    const { sections } = this.work.ast.procedure;
    for (const [paragraph, end] of this.ends) this.append(paragraph, end);
    for (const { use } of this.added.size > 0 ? sections : []) {
      if (use?.kind === "use-for-debugging" && use.allProcedures) {
        throw new Refusal(
          cannotKeep(use.at, "debugging of ALL PROCEDURES in a program that needs new paragraphs"),
        );
      }
    }
    for (const [range, last] of this.ranges) {
      const name = this.added.get(last)?.at(-1)?.name;
      if (name) range.last = { ...copy(range.first), name, section: undefined };
    }
    for (const { paragraphs } of sections) {
      refill(
        paragraphs,
        paragraphs.flatMap((paragraph) => [paragraph, ...(this.added.get(paragraph) ?? [])]),
      );
    }
  }
}
