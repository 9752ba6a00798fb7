import { declareDebugItems } from "../../core/analysis/debugging/index.js";
import { analyze } from "../../core/analysis/index.js";
import type { DataItem, Meaning, ProgramModel } from "../../core/analysis/model.js";
import { settleOffer, sharedNames } from "../../core/analysis/offers.js";
import type * as Ast from "../../core/ast/index.js";
import {
  attempt,
  type Diagnostic,
  type Position,
  type Report,
} from "../../core/diagnostics/diagnostic.js";
import { internalError } from "../../core/diagnostics/internal.js";
import { adoptedUsages, withUsages } from "../typescript/project/computers.js";
import { CallGraph, outlineOf } from "../typescript/project/outline.js";
import type { FileLayout, OldFile } from "./files/layouts.js";
import { Paths } from "./flow/paths.js";
import type { Helper } from "./helpers/helper.js";
import { StoragePlan } from "./storage/plan.js";
import { notInStandard } from "./messages.js";
import { NameSupply } from "./name-supply.js";
import type { Standard } from "./standard.js";
import { Builder, builder, type Clauses } from "./tree/build.js";
import { addComments, bodiesOf, copy, paragraphsOf, refill } from "./tree/shape.js";
import { Snapshot } from "./tree/snapshot.js";

/** The sources that are normalized together, because they call each other and share files. */
export class Batch {
  readonly sources: Source[];
  readonly helpers = new Map<string, Helper>();
  readonly storage = new StoragePlan();
  /** The path of each file on the old machine, where it is known before the run. */
  readonly oldNames = new Map<Ast.FileControl, string>();
  /** Files whose name is likely to be that of an environment variable. */
  readonly logical = new Set<Ast.FileControl>();
  /** Files that the old machine removed. */
  readonly removed = new Set<Ast.FileControl>();
  /** Files whose FILE STATUS item was added by a rewrite. */
  readonly unwatched = new Set<Ast.FileControl>();
  /** The OPENs that a rewrite follows by its own test for status 05. */
  readonly probes = new Set<Ast.OpenedFile>();
  /** The file-name by which programs share each open file. */
  readonly sharedFiles = new Map<string, string>();
  /** Whether records varied in length, and the characters that no description covered. */
  readonly recordSizes = new Map<Ast.FileDescription, { varies: boolean; spare: number }>();

  constructor(
    units: readonly Ast.SourceUnit[],
    readonly std: Standard,
    /** What the output means: the traits of standard COBOL. */
    readonly target: Ast.Traits,
  ) {
    const shared = new Set(units.flatMap(({ programs }) => programs.flatMap(sharedNames)));
    const adopted = adoptedUsages(
      new CallGraph(units.flatMap(({ programs }) => programs.map(outlineOf))),
    );
    const settled = (program: Ast.Program): Ast.Program =>
      settleOffer(withUsages(program, adopted.get(program.name)), (name) => shared.has(name));
    this.sources = units.map(
      (unit) => new Source(copy({ ...unit, programs: unit.programs.map(settled) }), this),
    );
  }

  /** The programs of the sources that have not been refused. */
  get programs(): Work[] {
    return this.sources.flatMap(({ refused, programs }) => (refused ? [] : programs));
  }

  /** Runs a rewrite on each program. Each sees an analysis of the tree as the one before left it. */
  each(rewrite: (work: Work) => void): void {
    for (const work of this.programs) {
      if (!work.source.refused) work.source.guarded(() => rewrite(work));
      work.source.forgetAnalysis();
    }
  }

  /** The program that a CALL of this name reaches, if it is among the sources. */
  called(name: string): Work | undefined {
    const all = this.sources.flatMap(({ programs }) => programs);
    const wanted = name.trim();
    const folded = wanted.toUpperCase();
    return (
      all.find(({ ast }) => ast.name === wanted) ??
      all.find(({ ast }) => ast.name.toUpperCase() === folded)
    );
  }
}

/** One source file while it is being rewritten. */
export class Source {
  readonly programs: Work[];
  readonly diagnostics: Diagnostic[] = [];
  readonly layouts: FileLayout[] = [];
  readonly names: NameSupply;
  /** The helper subprograms that it calls. */
  readonly helpers = new Map<string, Position>();
  refused = false;
  /** It has errors of its own, whatever the standard. */
  faulty = false;
  private analysis: { models: Map<Ast.Program, ProgramModel>; tree: Snapshot } | undefined;
  private mayBeStale = true;
  private errorName: string | undefined;
  private readonly reported = new Set<string>();

  constructor(
    readonly unit: Ast.SourceUnit,
    readonly batch: Batch,
  ) {
    const within = (ast: Ast.Program, parent?: Work): Work[] => {
      const work = new Work(ast, this, parent);
      return [work, ...ast.nested.flatMap((contained) => within(contained, work))];
    };
    this.programs = unit.programs.flatMap((ast) => within(ast));
    this.names = new NameSupply(unit, batch.std);
  }

  readonly report: Report = (diagnostic) => {
    const { at, message, severity } = diagnostic;
    const key = `${at.file}:${at.line}:${at.column}:${message}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    this.diagnostics.push(diagnostic);
    this.refused ||= severity === "error";
  };

  /** Reports what is wrong with the source as it was written. */
  check(): void {
    this.unit.programs.forEach(declareDebugItems);
    this.guarded(() => this.modelOf(this.unit.programs[0]));
    this.faulty = this.refused;
  }

  /** Reports what a step throws, so that one source cannot stop the others. */
  guarded<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (thrown) {
      this.report(internalError(this.unit.file, thrown));
      return undefined;
    }
  }

  /** The mnemonic-name that the output gives to the standard error device. */
  get errorDevice(): string {
    return (this.errorName ??= this.names.fresh("ERROR-OUTPUT"));
  }

  /** A helper that cannot be written in the standard at hand takes its callers with it. */
  requireHelpers(helpers: Batch): void {
    for (const [name, at] of this.helpers) {
      if (helpers.called(name)?.source.refused)
        this.report(
          notInStandard(at, `the means to write ${name}, which this needs`, this.batch.std),
        );
    }
  }

  modelOf(ast: Ast.Program): ProgramModel | undefined {
    const flat = (model: ProgramModel): ProgramModel[] => [model, ...model.nested.flatMap(flat)];
    if (this.mayBeStale && !this.analysis?.tree.isCurrent) {
      const models = analyze(this.unit, this.report).flatMap(flat);
      this.analysis = {
        models: new Map(models.map((model) => [model.ast, model])),
        tree: new Snapshot(this.unit),
      };
    }
    this.mayBeStale = false;
    return this.analysis?.models.get(ast);
  }

  /** After a rewrite, the next one that needs the analysis gets a new one if the tree has changed. */
  forgetAnalysis(): void {
    this.mayBeStale = true;
  }
}

/** Takes a statement's place. `undefined` keeps it. */
export type StatementRule = (statement: Ast.Statement, b: Builder) => Ast.Statement[] | undefined;

/** One program while it is being rewritten, with the means to add to it. */
export class Work {
  /** Statements that run before all others, when the program is first called. */
  readonly startUp: Ast.Statement[] = [];
  /** Statements that run at the start of every call. */
  readonly onEntry: Ast.Statement[] = [];
  /** Builds what belongs to no one statement. */
  readonly b: Builder;
  /** The machine that the program was written for. */
  readonly machine: Ast.Traits["machine"];
  readonly oldFiles: OldFile[] = [];
  /** The largest values of work items that never hold as much as their pictures say. */
  readonly bounds = new Map<string | undefined, number>();
  private readonly shared = new Map<string, string>();

  constructor(
    readonly ast: Ast.Program,
    readonly source: Source,
    readonly parent: Work | undefined,
  ) {
    this.b = builder(ast);
    this.machine = ast.traits.machine;
  }

  get std(): Standard {
    return this.source.batch.std;
  }

  get batch(): Batch {
    return this.source.batch;
  }

  /** The program whose Configuration Section serves this one. */
  get outermost(): Work {
    return this.parent?.outermost ?? this;
  }

  /** The analysis of the program as the rewrite at hand first asked for it. */
  get model(): ProgramModel {
    const model = this.source.modelOf(this.ast);
    if (!model) throw new Error(`program ${this.ast.name} has no analysis`);
    return model;
  }

  runsOffTheEnd(): boolean {
    const paths = new Paths(this.model);
    return paths.reached([paths.entry]).has(paths.end);
  }

  report(diagnostic: Diagnostic): void {
    this.source.report(diagnostic);
  }

  /** Reports a kind of message for its first place in the program only. */
  reportOnce(diagnostic: Diagnostic): void {
    const key =
      diagnostic.code === "behaviour-changes"
        ? diagnostic.message.replace(/\b[A-Z][A-Z0-9-]*\b/g, "")
        : diagnostic.code;
    if (this.shared.has(key)) return;
    this.shared.set(key, "");
    this.report(diagnostic);
  }

  /** The data item that an operand names. Items that the rewrite at hand added are not found. */
  itemOf(operand: Ast.Expression | undefined): DataItem | undefined {
    const meaning = this.meaningOf(operand);
    return meaning?.kind === "item" ? meaning : undefined;
  }

  meaningOf(operand: Ast.Expression | undefined): Meaning | undefined {
    const ignore = (): void => {};
    return operand?.kind === "reference"
      ? attempt(ignore, () => this.model.meaning(operand))
      : undefined;
  }

  fresh(hint: string, suffix = ""): string {
    return this.source.names.fresh(hint, suffix);
  }

  /** Adds a record to working storage. */
  declare(name: string, clauses: Clauses): Ast.Reference {
    this.ast.data.workingStorage.push(this.b.entry(1, name, clauses));
    return this.b.item(name);
  }

  /** A work item that must outlast a CALL, and so belongs to one call of a recursive program. */
  local(hint: string, clauses: Clauses): Ast.Reference {
    const { recursive, data } = this.ast;
    const name = this.fresh(hint);
    (recursive ? data.localStorage : data.workingStorage).push(this.b.entry(1, name, clauses));
    return this.b.item(name);
  }

  /** A work item that all statements share which ask for it in the same words. */
  scratch(hint: string, clauses: Clauses, suffix = "", turn = 1): Ast.Reference {
    const key = JSON.stringify([hint, suffix, clauses, turn], (field, value: unknown) =>
      field === "at" ? 0 : value,
    );
    return this.b.item(this.once(key, () => this.declare(this.fresh(hint, suffix), clauses).name));
  }

  /** The name of something that is made at most once for the program. */
  once(key: string, make: () => string): string {
    const name = this.shared.get(key) ?? make();
    this.shared.set(key, name);
    return name;
  }

  /** Has a helper subprogram written beside the programs, and gives its name. */
  helper(helper: Helper, { at }: Ast.Located): string {
    const { helpers } = this.batch;
    let { name } = helper;
    // Programs of different machines need different helpers for one job.
    for (let count = 2; (helpers.get(name)?.body ?? helper.body) !== helper.body; count++)
      name = `${helper.name}-${count}`;
    if (!this.source.helpers.has(name)) this.source.helpers.set(name, at);
    helpers.set(name, { ...helper, name });
    return name;
  }

  /** Applies a rule to every statement, inner ones first. Comments stay with what replaces it. */
  rewrite(rule: StatementRule): void {
    for (const { sentences } of paragraphsOf(this.ast)) {
      for (const { statements } of sentences) this.rewriteList(statements, rule);
    }
  }

  rewriteList(list: Ast.Statement[], rule: StatementRule): void {
    const result: Ast.Statement[] = [];
    let comments: string[] = [];
    for (const statement of list) {
      for (const body of bodiesOf(statement)) this.rewriteList(body, rule);
      const node: Ast.Commented = statement;
      comments.push(...(node.comments ?? []));
      if (node.comments) delete node.comments;
      const made = attempt(this.source.report, () => rule(statement, builder(statement))) ?? [
        statement,
      ];
      if (made.length === 0) continue;
      addComments(made[0], comments);
      comments = [];
      result.push(...made);
    }
    if (comments.length > 0) result.push({ ...builder(list[list.length - 1]).nothing(), comments });
    refill(list, result);
  }
}
