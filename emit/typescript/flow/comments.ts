import { addTo } from "../../../core/analysis/flow/graphs.js";
import { endOf, startOf } from "../../../core/analysis/flow/places.js";
import type * as Ast from "../../../core/ast/index.js";
import type { Plan } from "./plan.js";

/** The comments of sections and paragraphs. An empty paragraph hands its own to a neighbour. */
export interface ParagraphComments {
  before: Map<number, string[]>;
  /** For the end of the method that holds the paragraph. */
  after: Map<number, string[]>;
  /** Those of a program that has no paragraph to take them. */
  stray: string[];
}

export function commentsOf({ model, routes, pieces }: Plan): ParagraphComments {
  const comments: ParagraphComments = { before: new Map(), after: new Map(), stray: [] };
  let pending: string[] = [];
  let previous: number | undefined;
  for (const { index, node, section } of model.paragraphs) {
    if (section.paragraphs[0] === node) pending.push(...(section.comments ?? []));
    pending.push(...(node.comments ?? []));
    if (!routes.isBlank(index) || pieces.has(startOf(index))) {
      comments.before.set(index, pending);
      pending = [];
      previous = index;
      continue;
    }
    pending.push(...node.sentences.flatMap(({ statements }) => statements.flatMap(ownComments)));
    const closes = routes.stops.has(endOf(index)) || index === model.paragraphs.length - 1;
    if (!closes || previous === undefined) continue;
    for (const comment of pending.splice(0)) addTo(comments.after, previous, comment);
  }
  comments.stray = pending;
  return comments;
}

function ownComments(statement: Ast.Statement): string[] {
  return ("comments" in statement && statement.comments) || [];
}
