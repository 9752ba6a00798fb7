import type * as Ast from "../../core/ast/index.js";
import { eachNode } from "../../core/ast/walk.js";
import type { Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";

/**
 * A new disk file goes when its program ends, unless it is closed WITH LOCK. Job control could
 * keep one, which the source does not show: so a file that is only written is worth a warning.
 */
export function warnOfLostFiles({ environment, procedure }: Ast.Program, p: Parsing): void {
  const created: Ast.Name[] = [];
  const used = new Set<string>();
  const noteClosings = (closings: Ast.ClosedFile[] = []): void => {
    for (const { file, option } of closings) if (option) used.add(file.name);
  };
  eachNode(procedure, (node) => {
    if (node.kind === "close") noteClosings(node.files);
    if (node.kind === "read") used.add(node.file.name);
    if (node.kind === "open") {
      created.push(...node.files.filter(({ mode }) => mode === "output").map(({ file }) => file));
    }
    if (node.kind === "sort") {
      created.push(...(node.giving ?? []));
      for (const { name } of node.using ?? []) used.add(name);
      noteClosings(node.closings);
    }
  });
  for (const { name, lifetime, sharedAs } of environment.files) {
    const file = created.find((each) => each.name === name);
    if (file && lifetime && !sharedAs && !used.has(name))
      p.report(messages.lostFile(file.at, name));
  }
}
