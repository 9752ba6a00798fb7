import { analyzeFlow } from "../../../core/analysis/flow/index.js";
import { spanKey } from "../../../core/analysis/flow/places.js";
import type { ParagraphSpan } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { cannotKeep } from "../messages.js";
import { type Builder, builder } from "../tree/build.js";
import { contains, someStatement } from "../tree/shape.js";
import type { Work } from "../work.js";
import { flatten, type Flattener } from "./flatten.js";
import { type Level, levelsOf } from "./levels.js";
import { type ReturnPoints, returnSlots, returnStack } from "./return-points.js";
import { Splitter } from "./splitter.js";

const leavesRange = (node: { kind: string }): boolean =>
  node.kind === "leave" && "what" in node && node.what === "range";

/**
 * The standard leaves PERFORM undefined where ranges recurse or overlap, or are left by GO TO and
 * met again. Those PERFORMs become GO TOs that keep their return points in working storage, as the
 * old machine did. All others stay.
 */
export function keepReturnPoints(work: Work): void {
  const { model, ast } = work;
  if (!contains(ast.procedure, (node) => node.kind === "perform" || leavesRange(node))) return;
  const exits = contains(ast.procedure, leavesRange);
  const flow = analyzeFlow(model);
  const hazards = flow.differences.filter(
    ({ kind }) =>
      ast.traits.perform === "slots" || kind === "recursion" || kind === "jumping-recursion",
  );
  if (hazards.length === 0 && !exits) return;
  const levels = levelsOf(flow, model);
  const seeds = hazards.flatMap(({ routine: { span } }) => (span ? [spanKey(span)] : []));
  const exitsOf = (index: number): Level[] =>
    levels.filter(({ paragraphs }) => paragraphs.has(index));
  for (const { index, node } of model.paragraphs) {
    const ends = new Set(exitsOf(index).map(({ span }) => span?.last));
    if (ends.size > 1 && contains(node, leavesRange))
      seeds.push(...exitsOf(index).map(({ key }) => key));
  }
  const explicit = closure(new Set(seeds), levels, ast.traits.perform === "slots");
  for (const { span, callback, key } of levels) {
    if (!span || !callback || !explicit.has(key)) continue;
    throw new Refusal(
      cannotKeep(
        model.paragraphs[span.first].node.at,
        "a SORT or USE procedure whose PERFORMs recurse or overlap",
      ),
    );
  }

  const splitter = new Splitter(work);
  const points = ast.traits.perform === "slots" ? returnSlots(work) : returnStack(work);
  const returns = new Returns(work, splitter, points);
  const isExplicit = (node: Ast.Statement): node is Ast.Perform =>
    node.kind === "perform" && spans.has(node.range);
  const spans = new Map<Ast.ProcedureRange, ParagraphSpan>();
  for (const { index, node } of model.paragraphs) {
    const around = exitsOf(index);
    const recursive = flow.recursions.some(({ routine: { span } }) =>
      around.some(({ key }) => span && key === spanKey(span)),
    );
    for (const { statements } of node.sentences) {
      work.rewriteList(statements, (statement, b) => {
        if (statement.kind === "perform" && explicit.has(spanKey(model.range(statement.range))))
          spans.set(statement.range, model.range(statement.range));
        if (
          recursive &&
          "repetition" in statement &&
          statement.repetition?.kind === "times" &&
          someStatement([statement], isExplicit)
        ) {
          throw new Refusal(
            cannotKeep(statement.at, "PERFORM ... TIMES in a range that performs itself"),
          );
        }
        return leavesRange(statement) ? returns.exit(around, explicit, b) : undefined;
      });
    }
  }
  flatten(
    work,
    {
      keeps: (node) => !someStatement([node], isExplicit),
      lower: (node, out) => {
        const span = isExplicit(node) && spans.get(node.range);
        if (span) returns.perform(node, span, out);
      },
    },
    splitter,
  );
  returns.finish();
  splitter.finish();
}

/** A plain PERFORM may neither start one that keeps its own return point, nor pass the end of one. */
function closure(explicit: Set<string>, levels: Level[], slots: boolean): Set<string> {
  for (let size = -1; size !== explicit.size;) {
    size = explicit.size;
    const ends = new Set(
      levels.flatMap(({ key, span }) => (span && explicit.has(key) ? [span.last] : [])),
    );
    for (const { key, span, paragraphs, starts, callback } of levels) {
      const meets = [...paragraphs].some((index) => ends.has(index));
      const leads = !callback && !slots && [...starts].some((other) => explicit.has(other));
      if (span && (meets || leads)) explicit.add(key);
    }
  }
  return explicit;
}

/** Writes the jumps into and out of the ranges that keep their own return points. */
class Returns {
  /** For each paragraph that ends such a range, the places that it may return to. */
  private readonly places = new Map<number, string[]>();
  /** Statements that leave the newest PERFORM, and are complete only when all ends are known. */
  private readonly exits: Ast.GoTo[] = [];

  constructor(
    private readonly work: Work,
    private readonly splitter: Splitter,
    private readonly points: ReturnPoints,
  ) {}

  perform(node: Ast.Perform, { last }: ParagraphSpan, out: Flattener): void {
    const b = builder(node);
    const back = out.newLabel();
    const places = this.placesOf(last);
    places.push(back);
    for (const statement of this.points.arm(this.endNumber(last), places.length, b))
      out.put(statement);
    out.put({ kind: "go-to", targets: [node.range.first], at: node.at });
    out.label(back, node);
  }

  exit(around: Level[], explicit: ReadonlySet<string>, b: Builder): Ast.Statement[] {
    const [{ span } = { span: undefined }] = around;
    if (!around.some(({ key }) => explicit.has(key) && key !== ""))
      return span ? [b.goTo(this.endOf(span.last))] : [];
    const jump: Ast.GoTo = { ...b.goTo(), dependingOn: this.points.newestEnd(b) };
    this.exits.push(jump);
    return [jump];
  }

  finish(): void {
    const { b } = this.work;
    for (const jump of this.exits)
      jump.targets = [...this.places.keys()].map((last) => b.procedure(this.endOf(last)));
    for (const [last, places] of this.places) {
      const { node } = this.work.model.paragraphs[last];
      const statements = this.points.leave(
        this.endNumber(last),
        (chosen) => ({ ...b.goTo(...places), dependingOn: chosen }),
        builder(node),
      );
      this.splitter.endWith(node, statements);
    }
  }

  private endOf(last: number): string {
    return this.splitter.endOf(this.work.model.paragraphs[last].node);
  }

  private placesOf(last: number): string[] {
    return this.places.get(last) ?? this.places.set(last, []).get(last) ?? [];
  }

  private endNumber(last: number): number {
    return [...this.places.keys()].indexOf(last) + 1;
  }
}
