import type * as Ast from "../../ast/index.js";
import { attempt, type Position } from "../../diagnostics/diagnostic.js";
import type { ParagraphSpan, ProgramModel } from "../model.js";
import { addTo } from "./graphs.js";
import { endOf, FINISH, LEAVE, type Place, startOf } from "./places.js";
import { useProcedures } from "./use-procedures.js";

/** A paragraph with all left out that has no bearing on where control goes. */
export type Step =
  | { kind: "jump"; target: Place }
  /** Goes on with any one of `options`; with none, the run ends. */
  | { kind: "fork"; options: Step[] }
  | PerformStep;

export interface PerformStep {
  kind: "perform";
  span: ParagraphSpan;
  at: Position;
  /** The runtime performs it: a SORT or USE procedure. */
  callback: boolean;
  next: Step;
}

export interface Outline {
  /** The first step at each place. */
  steps: Step[];
  /** Where a call of the program starts. */
  start: Place;
  /** The other ways in. */
  entries: Map<Place, Ast.Entry>;
  /** Every range that the runtime may be handed. */
  callbacks: ParagraphSpan[];
  /** For each paragraph that an ALTER names, the paragraphs that it is made to go to. */
  altered: Map<number, number[]>;
  /** The last paragraph of each section. */
  sectionEnds: Map<Ast.Section, number>;
}

type Exits = Partial<Record<Ast.Leave["what"], Step>>;

const jump = (target: Place): Step => ({ kind: "jump", target });
const fork = (...options: Step[]): Step => ({ kind: "fork", options });

/** EXIT PROGRAM is passed over in a main program, which these can never be. */
export function isAlwaysCalled({ ast, parent }: ProgramModel): boolean {
  return parent !== undefined || ast.procedure.using.length > 0;
}

/** A name that does not resolve is passed over here; whoever emits its statement reports it. */
export function outlineOf(model: ProgramModel): Outline {
  const { paragraphs } = model;
  const known = <Result>(find: () => Result): Result[] => {
    const found = attempt(() => {}, find);
    return found === undefined ? [] : [found];
  };
  const firstOf = (name: Ast.ProcedureName): number[] => known(() => model.procedure(name).first);
  const sortRanges = ({ input, output }: Ast.Sort): ParagraphSpan[] =>
    [input, output].flatMap((range) => (range ? known(() => model.range(range)) : []));

  const sectionEnds = new Map(paragraphs.map(({ section, index }) => [section, index]));
  const uses = useProcedures(model, sectionEnds);
  const callbacks = [...uses.all, ...model.written("sort").flatMap(sortRanges)];
  const altered = new Map<number, number[]>();
  for (const { paragraph, target } of model.written("alter").flatMap(({ changes }) => changes)) {
    for (const from of firstOf(paragraph)) {
      for (const to of firstOf(target)) addTo(altered, from, to);
    }
  }

  const stepsOf = (paragraph: number): Step => {
    const list = (statements: Ast.Statement[] | undefined, next: Step, exits: Exits): Step =>
      (statements ?? []).reduceRight((after, statement) => one(statement, after, exits), next);

    const one = (statement: Ast.Statement, next: Step, exits: Exits): Step => {
      const branches = (...bodies: (Ast.Statement[] | undefined)[]): Step =>
        fork(...bodies.map((body) => list(body, next, exits)));
      const perform = (span: ParagraphSpan, after: Step, callback = false): Step => {
        return { kind: "perform", span, at: statement.at, callback, next: after };
      };
      switch (statement.kind) {
        case "sentence":
          return list(statement.statements, next, { ...exits, sentence: next });
        case "if":
          return branches(statement.whenTrue, statement.whenFalse);
        case "evaluate":
          return branches(...statement.whens.map(({ body }) => body), statement.other);
        case "search":
          return branches(...statement.branches.map(({ body }) => body), statement.atEnd);
        case "perform": {
          const [span] = known(() => model.range(statement.range));
          return span ? repeated(statement.repetition, next, (end) => perform(span, end)) : next;
        }
        case "inline-perform": {
          const outer = { ...exits, loop: next, "all-loops": exits["all-loops"] ?? next };
          const pass = (cycle: Step): Step => list(statement.body, cycle, { ...outer, cycle });
          return repeated(statement.repetition, next, pass);
        }
        case "go-to": {
          const written = statement.targets.flatMap(firstOf);
          const targets = [...written, ...(altered.get(paragraph) ?? [])];
          const jumps = targets.map((target) => jump(startOf(target)));
          const passes = statement.dependingOn || written.length < statement.targets.length;
          return passes ? fork(...jumps, next) : fork(...jumps);
        }
        case "leave":
          return statement.what === "range"
            ? fork(jump(LEAVE), next)
            : (exits[statement.what] ?? next);
        case "end":
          if (statement.verb === "stop-run") return fork();
          if (statement.verb === "goback" || isAlwaysCalled(model)) return jump(FINISH);
          return fork(jump(FINISH), next);
        case "continue":
        case "entry":
          return next;
        default: {
          const { onException, onSuccess }: Ast.Branching = statement;
          const after = fork(next, list(onException, next, exits), list(onSuccess, next, exits));
          const sorting = statement.kind === "sort" ? sortRanges(statement) : [];
          const called = [...sorting, ...uses.startedBy(statement)];
          return fork(after, ...called.map((span) => perform(span, after, true)));
        }
      }
    };

    const { node, section, whole } = paragraphs[paragraph];
    const sectionEnd = jump(endOf(sectionEnds.get(section) ?? paragraph));
    return list(node.sentences, jump(endOf(paragraph)), {
      paragraph: jump(endOf(whole.last)),
      section: sectionEnd,
    });
  };

  const steps = paragraphs.flatMap(({ index }) => [
    stepsOf(index),
    jump(index + 1 < paragraphs.length ? startOf(index + 1) : FINISH),
  ]);
  const first = paragraphs.findIndex(({ section }) => !section.use);
  const entries = new Map<Place, Ast.Entry>();
  for (const { index, node } of paragraphs) {
    const opening = node.sentences.at(0)?.statements.at(0);
    if (opening?.kind === "entry") entries.set(startOf(index), opening);
  }
  return {
    steps,
    start: first < 0 ? FINISH : startOf(first),
    entries,
    callbacks,
    altered,
    sectionEnds,
  };
}

/** A second pass reaches nothing that the first does not, so one pass stands for all. */
function repeated(
  repetition: Ast.Repetition | undefined,
  next: Step,
  pass: (end: Step) => Step,
): Step {
  if (!repetition) return pass(next);
  if (repetition.kind === "forever") return pass(fork());
  const tested = pass(fork(next));
  return repetition.kind !== "times" && repetition.testAfter ? tested : fork(tested, next);
}
