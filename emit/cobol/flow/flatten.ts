import type * as Ast from "../../../core/ast/index.js";
import { type Builder, builder } from "../tree/build.js";
import { addComments, bodiesOf, phrasesOf } from "../tree/shape.js";
import type { Work } from "../work.js";
import { asIfChain } from "./choices.js";
import { isLoop, spelledOut } from "./loops.js";
import { leavesOf } from "./skips.js";
import type { Splitter } from "./splitter.js";
import { succeeded } from "./success.js";

export interface Flattening {
  /** Whether a statement may stay as it is, with all that is inside it. */
  keeps(statement: Ast.Statement): boolean;
  /** Writes a statement with nothing inside it that may not stay. */
  lower(statement: Ast.Statement, out: Flattener): void;
}

/** Rewrites one paragraph as several, with GO TO in place of the nesting that may not stay. */
export class Flattener {
  private sentences: Ast.Sentence[] = [];
  private open: Ast.Sentence | undefined;
  private comments: string[] = [];
  private piece: Ast.Paragraph;
  private labels = 0;
  private sealed = false;

  constructor(
    private readonly paragraph: Ast.Paragraph,
    private readonly rules: Flattening,
    private readonly splitter: Splitter,
    private readonly work: Work,
  ) {
    this.piece = paragraph;
  }

  /** Gives the comments that were left with no statement after them. */
  flatten(): string[] {
    const written = this.paragraph.sentences;
    this.paragraph.sentences = this.sentences;
    for (const { statements } of written) {
      this.list(statements);
      this.open = undefined;
    }
    this.closePiece();
    return this.comments;
  }

  newLabel(): string {
    return this.work.fresh(this.paragraph.name ?? "MAIN", `-${++this.labels}`);
  }

  /** Whether the paragraph at hand has no statement yet. */
  get isEmpty(): boolean {
    return this.sentences.length === 0;
  }

  label(name: string, { at }: Ast.Located): void {
    this.closePiece();
    this.sealed = false;
    this.sentences = [];
    this.open = undefined;
    this.piece = { kind: "paragraph", name, sentences: this.sentences, at };
    this.splitter.append(this.paragraph, this.piece);
  }

  /** Keeps what was just put alone in its paragraph. */
  labelBeforeNext(): void {
    this.sealed = true;
  }

  private closePiece(): void {
    if (this.isEmpty && this.piece.name) this.put(builder(this.piece).nothing("exit"));
  }

  put(statement: Ast.Statement): void {
    if (this.sealed) this.label(this.newLabel(), statement);
    addComments(statement, this.comments);
    this.comments = [];
    if (!this.open) this.sentences.push((this.open = builder(statement).sentence()));
    this.open.statements.push(statement);
    const ends =
      statement.kind === "go-to" || statement.kind === "end" || bodiesOf(statement).length > 0;
    if (ends) this.open = undefined;
  }

  list(statements: readonly Ast.Statement[]): void {
    for (const statement of statements) {
      if (this.rules.keeps(statement)) this.put(statement);
      else this.takeApart(statement);
    }
  }

  private takeApart(statement: Ast.Statement): void {
    const node: Ast.Commented = statement;
    this.comments.push(...(node.comments ?? []));
    delete node.comments;
    const b = builder(statement);
    if (statement.kind === "if") this.conditional(statement, b);
    else if (statement.kind === "evaluate") this.list(asIfChain(statement));
    else if (statement.kind === "search") this.search(statement, b);
    else if (statement.kind === "inline-perform") this.loop(statement, b);
    else if (isLoop(statement)) this.list(spelledOut(statement, this.work));
    else if (bodiesOf(statement).length > 0) this.branching(statement, b);
    else this.rules.lower(statement, this);
  }

  private conditional({ condition, whenTrue, whenFalse = [] }: Ast.If, b: Builder): void {
    if (jumps(whenTrue) && this.rules.keeps(b.if(condition, whenTrue))) {
      this.put(b.if(condition, whenTrue));
      return this.list(whenFalse);
    }
    this.arms(
      [whenFalse],
      b,
      ([otherwise]) => this.put(b.if(b.not(condition), [otherwise])),
      whenTrue,
    );
  }

  private search(statement: Ast.Search, b: Builder): void {
    const { atEnd = [], branches } = statement;
    const head = (goTos: Ast.Statement[]): void =>
      this.put({
        ...statement,
        atEnd: undefined,
        branches: branches.map((branch, place) => ({ ...branch, body: [goTos[place]] })),
      });
    this.arms(
      branches.map(({ body }) => body),
      b,
      head,
      atEnd,
    );
  }

  private branching(statement: Ast.Statement, b: Builder): void {
    const phrases = phrasesOf(statement);
    const { onException, onSuccess = [] } = phrases;
    delete phrases.onSuccess;
    const test = onSuccess.length > 0 ? succeeded(statement, this.work) : undefined;
    const success = test ? [...test.before, b.if(test.condition, onSuccess)] : onSuccess;
    // Without its phrase a file or CALL exception goes elsewhere, so none may be added there.
    if (!onException && !alwaysGoesOn(statement)) return this.list([statement, ...success]);
    const head = ([goTo]: Ast.Statement[]): void => {
      phrases.onException = [goTo];
      this.put(statement);
    };
    this.arms([onException ?? []], b, head, success);
  }

  /** `head` gets a GO TO for each body, and falls through to `rest` where it takes none. */
  private arms(
    bodies: Ast.Statement[][],
    b: Builder,
    head: (goTos: Ast.Statement[]) => void,
    rest: Ast.Statement[],
  ): void {
    const starts = bodies.map((body) => (body.length > 0 ? this.newLabel() : undefined));
    let end: string | undefined;
    const toEnd = (): Ast.Statement => b.goTo((end ??= this.newLabel()));
    head(starts.map((start) => (start ? b.goTo(start) : toEnd())));
    this.list(rest);
    let before = rest;
    bodies.forEach((body, place) => {
      const start = starts[place];
      if (!start) return;
      if (!jumps(before)) this.put(toEnd());
      this.label(start, b);
      this.list((before = body));
    });
    if (end) this.label(end, b);
  }

  private loop(statement: Ast.InlinePerform, b: Builder): void {
    const { body, repetition } = statement;
    if (!repetition && leavesOf("loop", body).length + leavesOf("cycle", body).length === 0)
      return this.list(body);
    if (repetition?.kind !== "forever") return this.list(spelledOut(statement, this.work));
    const top = this.newLabel();
    const end = leavesOf("loop", body).length > 0 ? this.newLabel() : undefined;
    const targets = new Map<Ast.Statement, string | undefined>([
      ...leavesOf("cycle", body).map((leave) => [leave, top] as const),
      ...leavesOf("loop", body).map((leave) => [leave, end] as const),
    ]);
    const redirected = [...body];
    this.work.rewriteList(redirected, (inner, made) => {
      const target = targets.get(inner);
      return target ? [made.goTo(target)] : undefined;
    });
    this.label(top, b);
    this.list(redirected);
    if (!jumps(redirected)) this.put(b.goTo(top));
    if (end) this.label(end, b);
  }
}

function jumps(list: readonly Ast.Statement[]): boolean {
  const last = list.at(-1);
  return (
    (last?.kind === "go-to" && !last.dependingOn) ||
    (last?.kind === "end" && last.verb === "stop-run")
  );
}

function alwaysGoesOn(statement: Ast.Statement): boolean {
  const { kind } = statement;
  return kind === "write"
    ? statement.endOfPage === true
    : !["read", "rewrite", "delete", "start", "call"].includes(kind);
}

/** Flattens every paragraph that holds something which may not stay. */
export function flatten(work: Work, rules: Flattening, splitter: Splitter): void {
  let comments: string[] = [];
  for (const { paragraphs } of work.ast.procedure.sections) {
    for (const paragraph of paragraphs) {
      addComments(paragraph, comments);
      comments = [];
      if (paragraph.sentences.every((sentence) => rules.keeps(sentence))) continue;
      // Sentences are about to be cut up, and a NEXT SENTENCE that is left skips nothing.
      for (const { statements } of paragraph.sentences) {
        if (rules.keeps(work.b.sentence(...statements))) continue;
        work.rewriteList(statements, (node) =>
          node.kind === "leave" && node.what === "sentence" ? [] : undefined,
        );
      }
      comments = new Flattener(paragraph, rules, splitter, work).flatten();
    }
  }
  if (comments.length > 0)
    work.ast.closingComments = [...comments, ...(work.ast.closingComments ?? [])];
}
