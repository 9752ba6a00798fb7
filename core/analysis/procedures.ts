import type * as Ast from "../ast/index.js";
import { Refusal } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";
import * as messages from "./messages.js";
import type { ParagraphModel, ParagraphSpan } from "./model.js";

interface Procedure {
  span: ParagraphSpan;
  node: Ast.Section | Ast.Paragraph;
  /** For a paragraph, the section that holds it. */
  section?: Ast.Section;
}

/** The paragraphs and sections of one program. */
export class Procedures {
  readonly paragraphs: ParagraphModel[] = [];
  private readonly named = new Map<string, Procedure[]>();
  private readonly resolved = new Map<Ast.ProcedureName, ParagraphSpan>();

  constructor(sections: Ast.Section[]) {
    for (const section of sections) {
      const first = this.paragraphs.length;
      let span = { first, last: first };
      for (const node of section.paragraphs) {
        const index = this.paragraphs.length;
        // A paragraph without a name is the rest of the one before it.
        if (node.name === undefined) span.last = index;
        else span = { first: index, last: index };
        this.paragraphs.push({ index, node, section, whole: span });
        this.define({ span, node, section });
      }
      this.define({ span: { first, last: this.paragraphs.length - 1 }, node: section });
    }
  }

  /** A paragraph of the section where the name is used needs no qualifier. */
  resolve(use: Ast.ProcedureName, usedIn?: Ast.Section): ParagraphSpan {
    const known = this.resolved.get(use);
    if (known) return known;
    const all = (this.named.get(use.name) ?? []).filter(
      ({ section }) => use.section === undefined || section?.name === use.section,
    );
    const near = all.filter(({ section }) => section && section === usedIn);
    const found = near.length > 0 ? near : all;
    if (found.length !== 1) {
      const written = use.section ? `${use.name} OF ${use.section}` : use.name;
      const lines = found.map(({ node }) => node.at.line);
      throw new Refusal(
        found.length > 1
          ? messages.ambiguousName(use.at, written, lines)
          : messages.undefinedProcedure(use.at, written, didYouMean(use.name, this.named.keys())),
      );
    }
    this.resolved.set(use, found[0].span);
    return found[0].span;
  }

  private define(procedure: Procedure): void {
    const { name } = procedure.node;
    if (name === undefined) return;
    const known = this.named.get(name);
    if (known) known.push(procedure);
    else this.named.set(name, [procedure]);
  }
}
