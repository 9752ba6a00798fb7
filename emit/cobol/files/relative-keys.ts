import type { FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { measure } from "../operands/classes.js";
import { followedBy } from "../operands/stand-ins.js";
import { fromByMove } from "../rewrites/shorthands.js";
import { digitsOf } from "../storage/forms.js";
import { numberPicture } from "../tree/build.js";
import { copy } from "../tree/shape.js";
import type { Work } from "../work.js";
import { rewriteFile } from "./statements.js";

/** A RELATIVE KEY has no sign in the standard, so one that has is copied to and from one that has not. */
export function unsignRelativeKeys(work: Work): void {
  if (!work.ast.environment.files.some(({ relativeKey }) => relativeKey)) return;
  for (const file of work.model.files) {
    const { relativeKey } = file.control;
    if (relativeKey && measure(relativeKey, work).signed) copyKey(file, relativeKey, work);
  }
}

function copyKey(file: FileModel, key: Ast.Reference, work: Work): void {
  const { control } = file;
  const digits = digitsOf(work.model.item(key), work.batch);
  const number = work.declare(work.fresh(file.name, "-NUMBER"), {
    picture: numberPicture(digits, 0, false),
  });
  rewriteFile(file, work, (statement, b) => {
    if (statement.kind === "open" || statement.kind === "close") return undefined;
    const isWrite = statement.kind === "write" || statement.kind === "rewrite";
    const parts = isWrite ? fromByMove(statement, b) : [statement];
    const [first, last] = [parts.slice(0, -1), parts[parts.length - 1]];
    if (last.kind === "start" && last.key) last.key.item = copy(number);
    const inSequence = control.access === "sequential" && last.kind !== "start";
    if (!inSequence && !(last.kind === "read" && last.direction))
      return [...first, b.if(b.is(key, "<", 0), [b.move(0, number)], [b.move(key, number)]), last];
    // The key stays as it is where the statement fails.
    const taken = b.if(b.is(number, ">", 0), [b.move(number, key)]);
    const setsKey = last.kind === "read" || last.kind === "write";
    return setsKey ? [...first, b.move(0, number), ...followedBy(last, [taken])] : undefined;
  });
  control.relativeKey = number;
}
