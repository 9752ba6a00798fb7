import type { FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal, type Position } from "../../../core/diagnostics/diagnostic.js";
import { method, not, object, property, statement } from "../build.js";
import type { Action, Context } from "../context.js";
import type { Expr } from "../tree.js";
import * as messages from "./messages.js";
import { classOf, isKeyed } from "./shape.js";
import { handlers, hasHandlers, overridesHandlers } from "./use-procedures.js";

const kinds = {
  "a file with an FD": (file: FileModel) => !file.description.sort,
  "a file with an SD": (file: FileModel) => file.description.sort === true,
  "a relative or indexed file": isKeyed,
  "an indexed file": (file: FileModel) => classOf(file) === "IndexedFile",
  "a sequential file": (file: FileModel) => !isKeyed(file) && classOf(file) !== "DirectFile",
  "a file with LINAGE": (file: FileModel) => file.description.linage !== undefined,
  "a file with an ACTUAL KEY": (file: FileModel) => file.control.actualKey !== undefined,
};

/** Refuses a statement or a phrase that this kind of file cannot have. */
export function demand(
  file: FileModel,
  kind: keyof typeof kinds,
  what: string,
  at: Position,
): FileModel {
  if (!kinds[kind](file)) throw new Refusal(messages.wrongFile(at, what, file.name, kind));
  return file;
}

/** The file that a statement other than SORT's own names. */
export function fileNamed(name: Ast.Name, verb: string, { model }: Context): FileModel {
  return demand(model.file(name), "a file with an FD", verb, name.at);
}

export function fileOfRecord(record: Ast.Reference, { model }: Context): FileModel {
  const item = model.item(record);
  if (!item.file || !item.file.records.includes(item) || record.slice) {
    throw new Refusal(messages.notRecord(record.at, record.name));
  }
  return item.file;
}

/** The object on which a statement is a call. */
export function target(file: FileModel, ctx: Context): Expr {
  if (!overridesHandlers(file, ctx.model)) return ctx.file(file);
  return method(ctx.file(file), "onError", handlers(file, ctx) ?? object({}));
}

/** The methods for a statement with and without its AT END or INVALID KEY phrase. */
export type Methods = [withPhrase: string, without: string];

export function branching(
  { onException, onSuccess }: Ast.Branching,
  file: FileModel,
  [withPhrase, without]: Methods,
  args: Expr[],
  ctx: Context,
): Action {
  const succeeded = property(ctx.file(file), "succeeded");
  if (!onException) {
    const statements = [statement(method(target(file, ctx), without, ...args))];
    return onSuccess ? { statements, failed: not(succeeded) } : { statements };
  }
  const failed = not(method(target(file, ctx), withPhrase, ...args));
  return onSuccess && survivesErrors(file, ctx)
    ? { statements: [], failed, succeeded }
    : { statements: [], failed };
}

/** Whether the run can go on after an error, in which case neither phrase is taken. */
export function survivesErrors(file: FileModel, { model }: Context): boolean {
  return !file.description.sort && (file.control.status !== undefined || hasHandlers(file, model));
}
