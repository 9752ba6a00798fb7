import { reachableFrom } from "../../../core/analysis/flow/graphs.js";
import { analyzeFlow } from "../../../core/analysis/flow/index.js";
import { spanKey } from "../../../core/analysis/flow/places.js";
import type { ParagraphSpan, ProgramModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { bodiesOf } from "../tree/shape.js";
import { type Level, levelsOf } from "./levels.js";

/** A statement, or the start or the end of a paragraph. */
export type Point = Ast.Statement | { kind: "boundary" };

const fileVerbs = new Set(["open", "close", "read", "write", "rewrite", "delete", "start", "sort"]);

/** Which statement may run after which. It may see paths that no run takes, but misses none. */
export class Paths {
  readonly entry: Point;
  /** Control that comes here has run off the end of the program. */
  readonly end: Point = { kind: "boundary" };
  private readonly starts: Point[];
  private readonly ends: Point[];
  private readonly edges = new Map<Point, Point[]>();
  private readonly followers = new Map<Point, Point>();
  /** The PERFORMs of ranges that control leaves only at their end. */
  private readonly calls = new Map<Point, { span: ParagraphSpan; back: Point }>();
  private readonly closed: Set<string>;
  private readonly useProcedures: Point[];
  private readonly altered = new Map<number, Point[]>();

  constructor(private readonly model: ProgramModel) {
    const { paragraphs } = model;
    this.starts = paragraphs.map(() => ({ kind: "boundary" }));
    this.ends = paragraphs.map(() => ({ kind: "boundary" }));
    this.entry = this.starts[paragraphs.findIndex(({ section }) => !section.use)] ?? this.end;
    this.useProcedures = paragraphs.flatMap(({ node, section, index }) =>
      section.use && section.paragraphs[0] === node ? [this.starts[index]] : [],
    );
    walk(model.ast.procedure, {
      alter: ({ changes }) => {
        for (const { paragraph, target } of changes) {
          const { first } = model.procedure(paragraph);
          this.altered.set(first, [...(this.altered.get(first) ?? []), this.startOf(target)]);
        }
      },
    });
    const levels = levelsOf(analyzeFlow(model), model);
    this.closed = closedRanges(levels);
    for (const { index, node } of paragraphs) {
      this.join(this.starts[index], this.list(node.sentences, this.ends[index], index, []));
      const fallsThrough = levels.some(
        (level) => level.paragraphs.has(index) && level.span?.last !== index,
      );
      if (fallsThrough) this.join(this.ends[index], this.starts[index + 1] ?? this.end);
    }
  }

  /** All that can run from these points on, up to and including the first barrier on each way. */
  reached(from: Iterable<Point>, isBarrier: (point: Point) => boolean = () => false): Set<Point> {
    const found = new Set<Point>();
    const passable = new Map<string, boolean>();
    // A range that keeps to itself returns only to the PERFORM that entered it.
    const passes = (span: ParagraphSpan): boolean => {
      const key = spanKey(span);
      if (!passable.has(key)) {
        passable.set(key, true);
        const end = this.ends[span.last];
        const inside = reachableFrom([this.starts[span.first]], (point) =>
          point === end ? [] : next(point),
        );
        for (const point of inside) found.add(point);
        passable.set(key, inside.has(end));
      }
      return passable.get(key) === true;
    };
    const next = (point: Point): Point[] => {
      if (isBarrier(point)) return [];
      const call = this.calls.get(point);
      if (!call) return this.after(point);
      return [...(passes(call.span) ? [call.back] : []), ...this.after(point).slice(1)];
    };
    for (const point of reachableFrom([...from], next)) found.add(point);
    return found;
  }

  after(point: Point): Point[] {
    return this.edges.get(point) ?? [];
  }

  /** Where control goes when a statement takes its AT END or another exception. */
  afterException(statement: Ast.Statement & Ast.Branching): Point {
    return statement.onException?.[0] ?? this.followers.get(statement) ?? this.end;
  }

  private join(from: Point, ...to: Point[]): void {
    this.edges.set(from, [...this.after(from), ...to]);
  }

  private startOf(name: Ast.ProcedureName): Point {
    return this.starts[this.model.procedure(name).first];
  }

  /** `exits` holds what follows each construct around the list. */
  private list(
    statements: readonly Ast.Statement[],
    next: Point,
    paragraph: number,
    exits: Point[],
  ): Point {
    statements.forEach((statement, place) =>
      this.statement(statement, statements[place + 1] ?? next, paragraph, exits),
    );
    return statements[0] ?? next;
  }

  private statement(node: Ast.Statement, next: Point, paragraph: number, exits: Point[]): void {
    this.followers.set(node, next);
    if (node.kind === "end") return;
    if (node.kind === "leave") return this.join(node, ...this.leaving(node, paragraph, exits));
    if (node.kind === "go-to") {
      const targets = [
        ...node.targets.map((target) => this.startOf(target)),
        ...(this.altered.get(paragraph) ?? []),
      ];
      return this.join(node, ...targets, ...(node.dependingOn ? [next] : []));
    }
    if (node.kind === "perform") {
      const [span, back] = [this.model.range(node.range), node.repetition ? node : next];
      this.call(node, span, back);
      if (this.closed.has(spanKey(span))) this.calls.set(node, { span, back });
      return node.repetition && this.join(node, next);
    }
    if (node.kind === "sort") {
      for (const range of [node.input, node.output])
        if (range) this.call(node, this.model.range(range), node);
    }
    const isLoop = node.kind === "inline-perform";
    const around = isLoop
      ? [...exits, node, next]
      : node.kind === "sentence"
        ? [...exits, next]
        : exits;
    const bodies = bodiesOf(node).map((body) =>
      this.list(body, isLoop ? node : next, paragraph, around),
    );
    const takesOne =
      node.kind === "sentence" ||
      (node.kind === "if" && node.whenFalse) ||
      (node.kind === "evaluate" && node.other);
    this.join(
      node,
      ...bodies,
      ...(takesOne ? [] : [next]),
      ...(fileVerbs.has(node.kind) ? this.useProcedures : []),
    );
  }

  private call(node: Point, { first, last }: ParagraphSpan, back: Point): void {
    this.join(node, this.starts[first]);
    this.join(this.ends[last], back);
  }

  private leaving({ what }: Ast.Leave, paragraph: number, exits: Point[]): Point[] {
    if (what === "range") return [...this.ends, ...exits];
    if (what === "paragraph") return [this.ends[paragraph]];
    if (what !== "section") return exits;
    const { section } = this.model.paragraphs[paragraph];
    return [this.ends[this.model.paragraphs.findLastIndex((other) => other.section === section)]];
  }
}

/** The ranges that no GO TO leaves, and in which no other ends. Nor do they perform any but such. */
function closedRanges(levels: Level[]): Set<string> {
  const lasts = new Set(levels.map(({ span }) => span?.last));
  const keepsWithin = ({ span, paragraphs }: Level): boolean =>
    span !== undefined &&
    [...paragraphs].every(
      (index) =>
        index === span.last || (index >= span.first && index < span.last && !lasts.has(index)),
    );
  const closed = new Set(levels.filter(keepsWithin).map(({ key }) => key));
  for (let size = -1; size !== closed.size;) {
    size = closed.size;
    for (const { key, starts } of levels)
      if ([...starts].some((other) => !closed.has(other))) closed.delete(key);
  }
  return closed;
}
