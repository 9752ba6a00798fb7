import { reachableFrom } from "../../../core/analysis/flow/graphs.js";
import type { Routine } from "../../../core/analysis/flow/index.js";
import {
  FINISH,
  isEnd,
  LEAVE,
  paragraphAt,
  type Place,
} from "../../../core/analysis/flow/places.js";
import type { Report } from "../../../core/diagnostics/diagnostic.js";
import { arrow, callRuntime, literal, method, self, statement } from "../build.js";
import type { Context } from "../context.js";
import type { Method, Stmt } from "../tree.js";
import { withoutLastReturns } from "./blocks.js";
import { escapeTo, passThrough } from "./calls.js";
import { commentsOf, type ParagraphComments } from "./comments.js";
import { nameElements } from "./elements.js";
import { endless, goTo, type Nodes, remarks, replaceGoTos, targetsOf } from "./jumps.js";
import { settleLabels } from "./labels.js";
import { lowerPlace } from "./paragraphs.js";
import type { Piece } from "./pieces.js";
import type { Plan, Signature } from "./plan.js";
import { regionsOf, yields } from "./regions.js";
import { structureAny } from "./switch-loop.js";

/** A method's code, before it is structured. */
export interface Draft {
  signature: Signature;
  entry: Place;
  nodes: Nodes;
  /** The places whose own statements are among the nodes. */
  own: Set<Place>;
}

const DOC_WIDTH = 90;

/** Writes the methods of a plan. */
export class MethodWriter {
  /** Each with the place by which it is sorted. */
  readonly written: { entry: Place; method: Method }[] = [];
  /** The paragraphs whose statements have been written. */
  readonly covered = new Set<number>();
  /** The places that are reached through a `switch` on a variable. */
  readonly switched = new Set<Place>();
  readonly comments: ParagraphComments;
  private readonly context: Context;
  private refused = false;

  constructor(
    private readonly plan: Plan,
    context: Context,
  ) {
    const report: Report = (diagnostic) => {
      this.refused ||= diagnostic.severity === "error";
      context.report(diagnostic);
    };
    this.context = { ...context, report };
    this.comments = commentsOf(plan);
  }

  /** The main line returns by leaving the program. Its regions may take its first paragraph too. */
  routine(routine: Routine, signature: Signature): Method {
    const { pieces, sharedMethods } = this.plan;
    const draft = this.gather(routine.entry, signature, (place) => {
      if (!routine.places.has(place)) return undefined;
      const piece = pieces.get(place);
      return (piece && sharedMethods.get(piece)) ?? "own";
    });
    const isRoot = this.plan.flow.roots.includes(routine);
    const written = this.write(this.cutUp(draft, !isRoot));
    if (isRoot || !this.plan.isReentrant(routine)) return written;
    const code = arrow(written.body, [], "never");
    written.body = [statement(callRuntime("restartWith", self, code))];
    return written;
  }

  piece(piece: Piece, signature: Signature): Method {
    const draft = this.gather(piece.entry, signature, (place) =>
      piece.places.has(place) ? "own" : undefined,
    );
    return this.write(this.cutUp(draft, true));
  }

  private gather(
    entry: Place,
    signature: Signature,
    holder: (place: Place) => Signature | "own" | undefined,
  ): Draft {
    const { plan } = this;
    const draft: Draft = { signature, entry, nodes: new Map(), own: new Set() };
    const exits = new Set([signature.next, ...signature.others]);
    const outward = (place: Place): Stmt[] | undefined => {
      if (exits.has(place) || holder(place)) return undefined;
      if (place === FINISH) return [endless(method(self, "exitProgram"))];
      if (place === LEAVE && signature.next !== undefined) return [goTo(signature.next)];
      if (plan.routes.ending(place)) return replaceGoTos(escapeTo(place, plan), outward);
      // What follows a statement that was refused may go where the plan does not.
      if (this.refused) return [endless(method(self, "stopRun"))];
      throw new Error(`the jump to ${plan.places.word(place)} is not in the plan`);
    };
    reachableFrom([entry], (place) => {
      const held = holder(place);
      if (!held) return [];
      if (held === "own") draft.own.add(place);
      const code = held === "own" ? lowerPlace(place, plan, this.context) : passThrough(held, plan);
      const body = replaceGoTos(code, outward);
      draft.nodes.set(place, body);
      return targetsOf(body);
    });
    return draft;
  }

  private cutUp(draft: Draft, keepEntry: boolean): Draft {
    const { plan } = this;
    for (const { entry, nodes, exits } of regionsOf(draft.entry, draft.nodes, keepEntry)) {
      const own = new Set([...nodes.keys()].filter((place) => draft.own.delete(place)));
      const name = plan.names.procedure(plan.places.methodWord(entry));
      const signature = { name, next: exits.at(0), others: exits.slice(1) };
      for (const place of nodes.keys()) draft.nodes.delete(place);
      draft.nodes.set(entry, passThrough(signature, plan));
      this.write({ signature, entry, nodes, own });
    }
    return draft;
  }

  write({ signature, entry, nodes, own }: Draft, note: string[] = []): Method {
    const { plan, comments } = this;
    const { name, next } = signature;
    const labelled = (place: Place) => literal(plan.places.label(place));
    const leave = (place: Place): Stmt[] | undefined => {
      if (nodes.has(place)) return undefined;
      return [{ kind: "return", value: place === next ? undefined : labelled(place) }];
    };
    const closed: Nodes = new Map();
    for (const [place, body] of nodes) {
      const isHeading = own.has(place) && place !== entry && !isEnd(place);
      const heading = remarks(isHeading ? comments.before.get(paragraphAt(place)) : undefined);
      closed.set(place, [...heading, ...replaceGoTos(body, leave)]);
    }
    const { body, switched } = structureAny(entry, closed, {
      variable: () => this.context.names.local("next"),
      label: (place) => plan.places.label(place),
    });
    for (const place of switched) this.switched.add(place);

    const starts = [...own].filter((place) => !isEnd(place)).sort((left, right) => left - right);
    const paragraphs = starts.map(paragraphAt);
    for (const paragraph of paragraphs) this.covered.add(paragraph);
    const settled = settleLabels(withoutLastReturns(body), (label) => plan.places.spell(label));
    const closing = remarks(paragraphs.flatMap((paragraph) => comments.after.get(paragraph) ?? []));
    const opening = starts.includes(entry) ? comments.before.get(paragraphAt(entry)) : undefined;
    const generator = yields(body);
    const written: Method = {
      kind: "method",
      modifiers: "private",
      name,
      generator,
      parameters: [],
      returns: generator ? { name: "Steps", from: "runtime" } : this.returnType(signature),
      doc: [
        ...wrapped(paragraphs.flatMap((paragraph) => this.titles(paragraph))),
        ...note,
        ...(opening ?? []),
      ],
      body: [...nameElements(settled, plan.names), ...closing],
      at: plan.model.paragraphs.at(paragraphAt(entry))?.node.at,
    };
    this.written.push({ entry, method: written });
    return written;
  }

  private returnType({ next, others }: Signature): string {
    const labels = others.map((place) => JSON.stringify(this.plan.places.label(place)));
    if (labels.length === 0) return next === undefined ? "never" : "void";
    return [...labels, ...(next === undefined ? [] : ["undefined"])].join(" | ");
  }

  private titles(paragraph: number): string[] {
    const { node, section } = this.plan.model.paragraphs[paragraph];
    const heading =
      section.name && section.paragraphs[0] === node ? [`${section.name} SECTION`] : [];
    return [...heading, ...(node.name ? [node.name] : [])];
  }
}

function wrapped(titles: string[]): string[] {
  const lines: string[] = [];
  for (const title of titles) {
    const last = lines.pop();
    if (last === undefined) lines.push(title);
    else if (last.length + title.length < DOC_WIDTH) lines.push(`${last}, ${title}`);
    else lines.push(`${last},`, title);
  }
  return lines;
}
