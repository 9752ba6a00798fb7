import type { Outline } from "../../../core/analysis/flow/outline.js";
import { startOf } from "../../../core/analysis/flow/places.js";
import type { ProgramModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { attempt } from "../../../core/diagnostics/diagnostic.js";
import { assignment, literal, property, self, statement } from "../build.js";
import type { Names } from "../names.js";
import type { ClassProperty, Expr, Stmt } from "../tree.js";
import type { PlaceNames } from "./place-names.js";

const FIRST_INDEPENDENT_SEGMENT = 50;

/** An altered GO TO. A property of the program holds the label of its destination. */
export interface Alterable {
  paragraph: number;
  name: string;
  /** The destination as written. */
  initial: number | undefined;
  /** The others. */
  destinations: number[];
}

export class Alters {
  private readonly byParagraph = new Map<number, Alterable>();
  private readonly bySegment = new Map<number, Alterable[]>();

  constructor(
    private readonly model: ProgramModel,
    outline: Outline,
    names: Names,
    private readonly places: PlaceNames,
  ) {
    for (const [paragraph, targets] of outline.altered) {
      const { node, section } = model.paragraphs[paragraph];
      const goTo = soleGoTo(node);
      if (!goTo) continue;
      const initial = attempt(
        () => {},
        () => goTo.targets.map((target) => model.procedure(target).first).at(0),
      );
      const destinations = [...new Set(targets)].filter((target) => target !== initial);
      const name = names.property(`${places.label(startOf(paragraph))}GoesTo`);
      const alterable = { paragraph, name, initial, destinations };
      this.byParagraph.set(paragraph, alterable);
      const segment = section.priority ?? 0;
      if (segment < FIRST_INDEPENDENT_SEGMENT) continue;
      this.bySegment.set(segment, [...(this.bySegment.get(segment) ?? []), alterable]);
    }
  }

  at(paragraph: number): Alterable | undefined {
    return this.byParagraph.get(paragraph);
  }

  state({ name }: Alterable): Expr {
    return property(self, name);
  }

  value(destination: number | undefined): Expr {
    return literal(destination === undefined ? "" : this.places.label(startOf(destination)));
  }

  set(alterable: Alterable, destination: number | undefined): Stmt {
    return statement(assignment(this.state(alterable), this.value(destination)));
  }

  /** An independent segment is in its first state whenever control comes to it from another. */
  resets(from: number | undefined, to: number): Stmt[] {
    const segmentOf = (paragraph: number): number =>
      this.model.paragraphs.at(paragraph)?.section.priority ?? 0;
    if (from !== undefined && segmentOf(from) === segmentOf(to)) return [];
    return (this.bySegment.get(segmentOf(to)) ?? []).map((goTo) => this.set(goTo, goTo.initial));
  }

  properties(): ClassProperty[] {
    return [...this.byParagraph.values()].map(({ paragraph, name, initial }) => ({
      kind: "class-property",
      modifiers: "private",
      name,
      value: this.value(initial),
      comments: [`Where the GO TO of ${this.places.title(paragraph)} leads; ALTER changes it.`],
    }));
  }
}

function soleGoTo(paragraph: Ast.Paragraph): Ast.GoTo | undefined {
  const found: Ast.GoTo[] = [];
  walk(paragraph, { "go-to": (goTo) => void found.push(goTo) });
  const [goTo] = found;
  const isLast = paragraph.sentences.at(-1)?.statements.at(-1) === goTo;
  return found.length === 1 && isLast && !goTo.dependingOn ? goTo : undefined;
}
