// Works on the comments of emitted code, wherever in it they stand.
import type * as Ast from "../../core/ast/index.js";
import { eachNode } from "../../core/ast/walk.js";
import { eachPart } from "./walk.js";

/** The comments of a program's own divisions that none of this code has taken. */
export function unplacedComments(program: Ast.Program, code: object): string[] {
  const written: string[] = [];
  eachNode([program.environment, program.data, program.procedure], (node) => {
    if ("comments" in node && node.comments) written.push(...node.comments);
  });
  if (written.length === 0) return [];
  const placed = new Map<string, number>();
  eachCommentList(code, (lines) => {
    for (const line of lines) placed.set(line, (placed.get(line) ?? 0) + 1);
    return lines;
  });
  return written.filter((line) => {
    const count = placed.get(line) ?? 0;
    placed.set(line, count - 1);
    return count <= 0;
  });
}

/** Takes these lines out of the code at the first place where they stand together, if any. */
export function takeComments(code: object, wanted: string[] = []): string[] {
  let taken = wanted.length === 0;
  if (taken) return [];
  eachCommentList(code, (lines) => {
    const isRun = (_: string, from: number): boolean =>
      wanted.every((line, index) => lines[from + index] === line);
    const start = taken ? -1 : lines.findIndex(isRun);
    if (start < 0) return lines;
    taken = true;
    return lines.toSpliced(start, wanted.length);
  });
  return taken ? wanted : [];
}

/** The lists are replaced, never changed, since the COBOL's tree has them too. */
function eachCommentList(code: object, change: (lines: string[]) => string[]): void {
  eachPart(code, {
    other(part) {
      if (part.doc) part.doc = change(part.doc);
      if (part.comments) part.comments = change(part.comments);
    },
  });
}
