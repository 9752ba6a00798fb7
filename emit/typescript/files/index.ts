import type * as Ast from "../../../core/ast/index.js";
import type { Action, Context } from "../context.js";
import { setFileAttribute } from "./attributes.js";
import { close, deleteFile, open, unlock } from "./open-close.js";
import { read, seek, start } from "./read.js";
import { release, returnRecord, sort } from "./sort.js";
import { deleteRecord, rewrite, write } from "./write.js";

export { fileAttribute } from "./attributes.js";
export { fileProperties } from "./declaration.js";

export function fileAction(node: Ast.FileStatement, ctx: Context): Action {
  switch (node.kind) {
    case "open":
      return open(node, ctx);
    case "close":
      return close(node, ctx);
    case "read":
      return read(node, ctx);
    case "write":
      return write(node, ctx);
    case "rewrite":
      return rewrite(node, ctx);
    case "delete":
      return deleteRecord(node, ctx);
    case "start":
      return start(node, ctx);
    case "sort":
      return sort(node, ctx);
    case "release":
      return release(node, ctx);
    case "return":
      return returnRecord(node, ctx);
    case "seek":
      return seek(node, ctx);
    case "unlock":
      return unlock(node, ctx);
    case "delete-file":
      return deleteFile(node, ctx);
    case "set-file-attribute":
      return setFileAttribute(node, ctx);
  }
}
