import type { FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { classOf, largestRecord, smallestRecord } from "../../typescript/files/shape.js";
import { cannotKeep } from "../messages.js";
import { referenceTo } from "../operands/references.js";
import { addRoutine } from "../rewrites/procedures.js";
import { fromByMove } from "../rewrites/shorthands.js";
import { type Builder, textPicture } from "../tree/build.js";
import { copy } from "../tree/shape.js";
import type { Batch, Work } from "../work.js";
import {
  closingsOf,
  descriptionsOf,
  hasForeignFiles,
  holdsText,
  longestRecord,
  openingsOf,
} from "./kinds.js";
import { failure, rewriteFile, stateOf } from "./statements.js";

const NO_LIMIT = 999_999_999;

/** A sequential file that is also reached by record number, read backwards or cut short becomes a relative one. */
export function numberRecords(batch: Batch): void {
  const programs = batch.programs.filter(
    (work) => hasForeignFiles(work) && work.ast.environment.files.length > 0,
  );
  const plans = programs.map((work) => {
    const own = work.model.files.filter(isNumbered);
    const others = work.model.files.filter(
      (file) =>
        file.control.organization === "sequential" &&
        !holdsText(file) &&
        descriptionsOf(file, work).some(isNumbered),
    );
    return { work, own, others };
  });
  for (const { work, own, others } of plans) {
    work.source.guarded(() => own.forEach((file) => new NumberedFile(file, work).rewrite()));
    for (const { control } of others) control.organization = "relative";
  }
  for (const { source } of programs) source.forgetAnalysis();
}

function isNumbered(file: FileModel): boolean {
  if (classOf(file) !== "SequentialFile") return classOf(file) === "DirectFile";
  return (
    openingsOf(file).some(({ option }) => option === "reversed") ||
    closingsOf(file).some(({ option }) => option === "here")
  );
}

class NumberedFile {
  /** The record that is wanted, the next in sequence, and the one that was just read, or zero. */
  private readonly wanted: Ast.Reference;
  private readonly next: Ast.Reference;
  private readonly justRead: Ast.Reference;
  private readonly key: Ast.Reference;
  private readonly done: Ast.Reference;
  private readonly least: Ast.Reference;
  private readonly most: Ast.Reference;
  /** The highest number that may be written. */
  private readonly room: Ast.Reference;
  private readonly step: Ast.Expression;
  private readonly record: Ast.Reference;

  constructor(
    private readonly file: FileModel,
    private readonly work: Work,
  ) {
    const number = (suffix: string, picture = "S9(12)"): Ast.Reference =>
      stateOf(file, suffix, picture, 0, work);
    [this.wanted, this.next, this.justRead] = [
      number("-WANTED"),
      number("-NEXT"),
      number("-JUST-READ"),
    ];
    [this.least, this.most, this.room] = [number("-LEAST"), number("-MOST"), number("-ROOM")];
    this.key = number("-NUMBER", "9(9)");
    this.done = stateOf(file, "-DONE", "X", "N", work);
    this.step = openingsOf(file).some(({ option }) => option === "reversed")
      ? number("-STEP", "S9")
      : work.b.number(1);
    this.record = referenceTo(longestRecord(file), work, work.b);
  }

  rewrite(): void {
    const { file, work } = this;
    const { control } = file;
    if (smallestRecord(file) !== undefined)
      throw new Refusal(cannotKeep(control.at, "access by number to records of varying length"));
    if ((control.limits?.length ?? 0) > 1)
      throw new Refusal(cannotKeep(control.at, "several ranges of file limits"));
    rewriteFile(file, work, (statement, b) => this.statement(statement, b));
    Object.assign(control, { organization: "relative", access: "dynamic", relativeKey: this.key });
    for (const clause of ["actualKey", "limits", "capacity"] as const) delete control[clause];
  }

  private statement(statement: Ast.Statement, b: Builder): Ast.Statement[] | undefined {
    const { actualKey, access } = this.file.control;
    const byKey = access !== "sequential" ? actualKey : undefined;
    switch (statement.kind) {
      case "open":
        return this.open(statement.files[0], b);
      case "close":
        return statement.files[0].option === "here" ? this.turnToOutput(b) : undefined;
      case "seek":
        return actualKey ? [b.move(actualKey, this.next), b.move(0, this.justRead)] : [];
      case "read": {
        const key = statement.direction ? undefined : byKey;
        const into = statement.into ? [b.move(this.record, statement.into)] : [];
        return [
          b.move(key ?? this.next, this.wanted),
          this.fetch(b),
          this.outcome(statement, key ? "23" : "10", !key, into, b),
        ];
      }
      case "write":
      case "rewrite": {
        const inSequence = b.if(
          b.is(this.justRead, ">", 0),
          [b.move(this.justRead, this.wanted)],
          [b.move(this.next, this.wanted)],
        );
        return [
          ...fromByMove(statement, b).slice(0, -1),
          byKey ? b.move(byKey, this.wanted) : inSequence,
          this.store(b),
          this.outcome(statement, "24", !byKey, [], b),
        ];
      }
      default:
        return undefined;
    }
  }

  private outcome(
    { onException, onSuccess = [] }: Ast.Branching,
    status: string,
    setsKey: boolean,
    first: Ast.Statement[],
    b: Builder,
  ): Ast.Statement {
    const { actualKey, status: item } = this.file.control;
    const success = [
      ...(item ? [b.move("00", item)] : []),
      ...(setsKey && actualKey ? [b.move(this.wanted, actualKey)] : []),
      ...first,
      ...onSuccess,
    ];
    return b.if(
      b.is(this.done, "=", "N"),
      failure(this.file, status, onException, this.work, b),
      success,
    );
  }

  /** Records are replaced in any mode, which the standard allows only for I-O. */
  private open({ mode, option }: Ast.OpenedFile, b: Builder): Ast.Statement[] {
    const { name, control } = this.file;
    const [{ from, through } = { from: b.number(1), through: b.number(NO_LIMIT) }] =
      control.limits ?? [];
    const fresh = mode === "output" || option === "new";
    const counts = !fresh && (mode === "extend" || option === "reversed" || through === "end");
    const last = this.wanted;
    return [
      ...(fresh ? [b.open("output", name), b.close(name)] : []),
      b.open(mode === "input" ? "input" : "i-o", name),
      ...(counts ? [this.count(b)] : []),
      b.move(from, this.least, this.next),
      b.move(through === "end" ? (fresh ? NO_LIMIT : last) : through, this.most),
      b.move(fresh ? (control.capacity ?? NO_LIMIT) : NO_LIMIT, this.room),
      b.move(0, this.justRead),
      ...(mode === "extend"
        ? [b.compute(this.next, b.formula(last, "+", 1))]
        : option === "reversed"
          ? [b.move(last, this.next)]
          : []),
      ...(this.step.kind === "reference"
        ? [b.move(option === "reversed" ? -1 : 1, this.step)]
        : []),
    ];
  }

  /** Writing goes on over the record that was just read, or else from the end, and the rest is lost. */
  private turnToOutput(b: Builder): Ast.Statement[] {
    const { name } = this.file;
    const remove: Ast.Delete = {
      kind: "delete",
      file: b.name(name),
      onException: [b.move("N", this.done)],
      terminated: true,
      at: b.at,
    };
    return [
      b.if(b.is(this.justRead, ">", 0), [b.move(this.justRead, this.next)]),
      b.close(name),
      b.open("i-o", name),
      b.move(0, this.justRead),
      b.move(this.next, this.key),
      b.move("Y", this.done),
      b.until(b.is(this.done, "=", "N"), [remove, b.add(1, this.key)]),
    ];
  }

  private routine(
    suffix: string,
    about: string,
    statements: (b: Builder) => Ast.Statement[],
    at: Builder,
  ): Ast.Statement {
    const { work, file } = this;
    return at.perform(
      work.once(`${file.name} ${suffix}`, () =>
        addRoutine(work, work.fresh(file.name, suffix), about, statements(work.b)),
      ),
    );
  }

  private reaches(b: Builder): Ast.Condition[] {
    return [
      b.is(this.wanted, ">", 0),
      b.is(this.wanted, ">=", this.least),
      b.is(this.wanted, "<=", this.most),
    ];
  }

  private count(at: Builder): Ast.Statement {
    return this.routine(
      "-COUNT",
      "Finds the number of the last record.",
      (b) => {
        const read: Ast.Read = {
          kind: "read",
          file: b.name(this.file.name),
          direction: "next",
          onException: [b.move("N", this.done)],
          onSuccess: [b.move(this.key, this.wanted)],
          at: b.at,
        };
        return [
          b.move(0, this.wanted),
          b.move("Y", this.done),
          b.until(b.is(this.done, "=", "N"), [read]),
        ];
      },
      at,
    );
  }

  private fetch(at: Builder): Ast.Statement {
    return this.routine(
      "-FETCH",
      "Reads a record by number.",
      (b) => {
        const [found, missed] = [b.move("Y", this.done), b.move("N", this.done)];
        const read: Ast.Read = {
          kind: "read",
          file: b.name(this.file.name),
          onException: [missed],
          onSuccess: [found],
          terminated: true,
          at: b.at,
        };
        return [
          copy(missed),
          b.move(0, this.justRead),
          b.if(b.all(...this.reaches(b)), [b.move(this.wanted, this.key), read]),
          b.if(b.is(this.done, "=", "Y"), [
            b.move(this.wanted, this.justRead),
            b.compute(this.next, b.formula(this.wanted, "+", this.step)),
          ]),
        ];
      },
      at,
    );
  }

  private fillGap(at: Builder): Ast.Statement {
    return this.routine(
      "-FILL",
      "Writes zero bytes in the records that a WRITE has skipped.",
      (b) => {
        const { file, work, record, key } = this;
        const kept = work.declare(work.fresh(file.name, "-KEPT"), {
          picture: textPicture(largestRecord(file)),
        });
        const write: Ast.Write = {
          kind: "write",
          record: copy(record),
          onException: [b.move(0, key)],
          terminated: true,
          at: b.at,
        };
        return [
          b.move(record, kept),
          b.move(b.figurative("low-value"), record),
          b.until(b.is(key, "<", 2), [b.subtract(1, key), write]),
          b.move(kept, record),
        ];
      },
      at,
    );
  }

  private store(at: Builder): Ast.Statement {
    const { actualKey, limits } = this.file.control;
    const maySkip = (actualKey ?? limits) !== undefined;
    return this.routine(
      "-STORE",
      "Writes a record by number, over any that is there.",
      (b) => {
        const replace: Ast.Rewrite = {
          kind: "rewrite",
          record: copy(this.record),
          onException: [b.move("N", this.done)],
          terminated: true,
          at: b.at,
        };
        const write: Ast.Write = {
          kind: "write",
          record: copy(this.record),
          onException: [replace],
          onSuccess: maySkip ? [this.fillGap(b)] : undefined,
          terminated: true,
          at: b.at,
        };
        const stored = [
          b.move("Y", this.done),
          b.move(this.wanted, this.key),
          write,
          b.compute(this.next, b.formula(this.wanted, "+", 1)),
        ];
        return [
          b.move("N", this.done),
          b.move(0, this.justRead),
          b.if(b.all(...this.reaches(b), b.is(this.wanted, "<=", this.room)), stored),
        ];
      },
      at,
    );
  }
}
