import type { FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { abort } from "../flow/abort.js";
import { cannotKeep } from "../messages.js";
import type { Builder } from "../tree/build.js";
import { copy, eachStatement } from "../tree/shape.js";
import type { Work } from "../work.js";

/** The one file whose records a statement reads or changes. */
export function fileOf(statement: Ast.Statement, work: Work): FileModel | undefined {
  switch (statement.kind) {
    case "read":
    case "delete":
    case "start":
    case "seek":
    case "return":
      return work.model.file(statement.file);
    case "write":
    case "rewrite":
    case "release":
      return work.model.item(statement.record).file;
    default:
      return undefined;
  }
}

export function statementsOn(file: FileModel, work: Work): Ast.Statement[] {
  const found: Ast.Statement[] = [];
  eachStatement(
    work.ast,
    (statement) => void (fileOf(statement, work) === file && found.push(statement)),
  );
  return found;
}

export type FileRule = (statement: Ast.Statement, b: Builder) => Ast.Statement[] | undefined;

/** Applies a rule to each statement on a file. An OPEN or a CLOSE of several files is taken apart first. */
export function rewriteFile(file: FileModel, work: Work, rule: FileRule): void {
  if (file.description.global && work.ast.nested.length > 0) {
    throw new Refusal(
      cannotKeep(
        file.description.at,
        `the GLOBAL file ${file.name}, whose statements must be rewritten`,
      ),
    );
  }
  work.rewrite((statement, b) => {
    if (statement.kind !== "open" && statement.kind !== "close")
      return fileOf(statement, work) === file ? rule(statement, b) : undefined;
    const parts: (Ast.Open | Ast.Close)[] =
      statement.kind === "open"
        ? statement.files.map((one) => ({ ...statement, files: [one] }))
        : statement.files.map((one) => ({ ...statement, files: [one] }));
    const made = parts.map((part) =>
      part.files[0].file.name === file.name ? rule(part, b) : undefined,
    );
    return made.some(Boolean) ? parts.flatMap((part, place) => made[place] ?? [part]) : undefined;
  });
}

export function hasUseProcedures(work: Work | undefined): boolean {
  if (!work) return false;
  return (
    work.ast.procedure.sections.some(({ use }) => use?.kind === "use-after-error") ||
    hasUseProcedures(work.parent)
  );
}

/** The USE procedures that may serve a file: its own, or else those for a mode. */
export function useProceduresOf(
  { name }: FileModel,
  { ast }: Work,
  mode?: Ast.OpenMode,
): Ast.Section[] {
  const serves = (test: (on: Ast.UseAfterError["on"]) => boolean): Ast.Section[] =>
    ast.procedure.sections.filter(({ use }) => use?.kind === "use-after-error" && test(use.on));
  const own = serves((on) => typeof on !== "string" && on.some((named) => named.name === name));
  return own.length > 0 ? own : serves((on) => typeof on === "string" && (mode ?? on) === on);
}

/** What follows a failure that the rewritten program has found by itself. */
export function failure(
  file: FileModel,
  status: string,
  phrase: Ast.Statement[] | undefined,
  work: Work,
  b: Builder,
  mode?: Ast.OpenMode,
): Ast.Statement[] {
  const { status: item } = file.control;
  const stored = item ? [b.move(status, item)] : [];
  if (phrase) return [...stored, ...copy(phrase)];
  const traits = work.machine.files;
  const handlers =
    /^[12]/.test(status) && traits?.useTakesExceptions === false
      ? []
      : useProceduresOf(file, work, mode);
  if (handlers.length > 1)
    throw new Refusal(
      cannotKeep(
        b.at,
        `this statement, whose USE procedure depends on how ${file.name} was opened`,
      ),
    );
  if (handlers[0]?.name) return [...stored, b.perform(handlers[0].name)];
  return item && traits?.statusHandlesErrors !== false
    ? stored
    : abort(`File ${file.name} failed with status ${status}.`, work, b);
}

/** A flag or a counter that belongs to a file. */
export function stateOf(
  file: FileModel,
  suffix: string,
  picture: string,
  first: string | number,
  work: Work,
): Ast.Reference {
  return work.scratch(
    file.name,
    { picture, value: typeof first === "string" ? work.b.text(first) : work.b.number(first) },
    suffix,
  );
}
