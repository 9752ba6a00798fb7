import type * as Ast from "../../../core/ast/index.js";
import { callRuntime, literal, method, self, statement } from "../build.js";
import type { Action, Context } from "../context.js";
import type { Expr } from "../tree.js";
import { given, optionsOf } from "./options.js";
import { demand, fileNamed, target } from "./target.js";

export function open({ files }: Ast.Open, ctx: Context): Action {
  return calls(
    files.map(({ file: name, mode, option, ...sharing }) => {
      const file = fileNamed(name, "OPEN", ctx);
      if (option === "reversed") demand(file, "a sequential file", "REVERSED", name.at);
      const how = optionsOf({
        reversed: given(option === "reversed"),
        noRewind: given(option === "no-rewind"),
        new: given(option === "new"),
        sharing: given(sharing.sharing),
        locks: given(sharing.lockMode),
        multipleLocks: given(sharing.multipleLocks),
        writeThrough: given(sharing.writeThrough),
      });
      return method(target(file, ctx), "open", literal(mode), ...how);
    }),
  );
}

export function close({ files }: Ast.Close, ctx: Context): Action {
  return calls(
    files.map(({ file: name, option }) => {
      const file = fileNamed(name, "CLOSE", ctx);
      if (option === "here") demand(file, "a sequential file", "CLOSE HERE", name.at);
      return method(target(file, ctx), "close", ...(option ? [closeOption(option)] : []));
    }),
  );
}

/** A file on disk has no reels, so there is none to remove. */
export function closeOption(option: NonNullable<Ast.ClosedFile["option"]>): Expr {
  return literal(option === "reel-for-removal" ? "reel" : option);
}

export function unlock({ file }: Ast.Unlock, ctx: Context): Action {
  if (!file) return calls([callRuntime("unlockAll", self)]);
  return calls([method(target(fileNamed(file, "UNLOCK", ctx), ctx), "unlock")]);
}

export function deleteFile({ files }: Ast.DeleteFile, ctx: Context): Action {
  return calls(
    files.map((name) => method(target(fileNamed(name, "DELETE FILE", ctx), ctx), "remove")),
  );
}

function calls(expressions: Expr[]): Action {
  return { statements: expressions.map(statement) };
}
