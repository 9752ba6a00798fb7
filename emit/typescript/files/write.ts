import type { FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { literal, method, property, statement } from "../build.js";
import type { Action, Context } from "../context.js";
import { integer } from "../numbers.js";
import { handle, source } from "../operands.js";
import { moveTo } from "../statements/move.js";
import type { Stmt } from "../tree.js";
import { given, optionsOf, type Options } from "./options.js";
import { branching, demand, fileNamed, fileOfRecord, survivesErrors, target } from "./target.js";

export function write(node: Ast.Write, ctx: Context): Action {
  const { advancing, at } = node;
  const file = demand(fileOfRecord(node.record, ctx), "a file with an FD", "WRITE", at);
  const { before, options } = outgoing(node, file, ctx);
  if (advancing) {
    demand(file, "a sequential file", "ADVANCING", at);
    options[advancing.when] =
      advancing.by === "page" ? literal("page") : integer(advancing.by, ctx);
  }
  const how = optionsOf({ ...options, lock: given(node.lock) });
  if (!node.endOfPage)
    return following(before, branching(node, file, ["tryWrite", "write"], how, ctx));

  demand(file, "a file with LINAGE", "END-OF-PAGE", at);
  return {
    statements: [...before, statement(method(target(file, ctx), "write", ...how))],
    failed: property(ctx.file(file), "endOfPage"),
    succeeded:
      node.onSuccess && survivesErrors(file, ctx)
        ? property(ctx.file(file), "succeeded")
        : undefined,
  };
}

export function rewrite(node: Ast.Rewrite, ctx: Context): Action {
  const file = demand(fileOfRecord(node.record, ctx), "a file with an FD", "REWRITE", node.at);
  const { before, options } = outgoing(node, file, ctx);
  const how = optionsOf({ ...options, lock: given(node.lock) });
  return following(before, branching(node, file, ["tryRewrite", "rewrite"], how, ctx));
}

export function deleteRecord(node: Ast.Delete, ctx: Context): Action {
  const file = demand(
    fileNamed(node.file, "DELETE", ctx),
    "a relative or indexed file",
    "DELETE",
    node.at,
  );
  return branching(node, file, ["tryDelete", "delete"], [], ctx);
}

/** The record and its FROM, which is a MOVE of its own unless it is plain characters. */
export function outgoing(
  { record, from }: Ast.Write | Ast.Rewrite | Ast.Release,
  file: FileModel,
  ctx: Context,
): { before: Stmt[]; options: Options } {
  const options: Options = { record: file.records.length > 1 ? handle(record, ctx) : undefined };
  if (!from) return { before: [], options };
  const isPlain = from.kind === "reference" || from.kind === "text" || from.kind === "figurative";
  if (!isPlain) return { before: moveTo(from, record, ctx), options };
  return { before: [], options: { ...options, from: source(from, ctx) } };
}

function following(before: Stmt[], action: Action): Action {
  return { ...action, statements: [...before, ...action.statements] };
}
