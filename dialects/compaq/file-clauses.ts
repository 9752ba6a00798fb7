import type * as Ast from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import type { Parsing } from "../standard/parsing.js";
import type { Scope } from "../standard/scope.js";
import * as messages from "./messages.js";

type Clause = Partial<Ast.FileControl>;

/** A SELECT and an FD as the grammar leaves them: each may hold clauses that belong to the other. */
type WrittenControl = Ast.FileControl & Pick<Ast.FileDescription, "codeSet">;
type WrittenDescription = Ast.FileDescription & {
  selectClauses?: Clause[];
  id?: Ast.FileControl["assign"];
};

/** What APPLY says of each file of a program. */
const applied = new WeakMap<Scope, Map<string, Clause>>();

export function apply(p: Parsing, techniques: Clause[], files: Ast.Name[]): object {
  const byFile = applied.get(p.scope) ?? new Map<string, Clause>();
  for (const { name, at } of files) {
    if (!p.scope.hasFile(name)) p.report(messages.applyToNoFile(at, name));
    byFile.set(name, Object.assign({}, byFile.get(name), ...techniques));
  }
  applied.set(p.scope, byFile);
  return {};
}

export function unlock(p: Parsing, node: Ast.Unlock, single: boolean): Ast.Unlock {
  const name = node.file?.name ?? "";
  if (single && applied.get(p.scope)?.get(name)?.multipleLocks) {
    p.report(messages.unlocksAll(node.at, name));
  }
  return node;
}

/** Moves each clause of a file to the entry where the standard has it. */
export function gatherFileClauses({ environment, data }: Ast.Program, p: Parsing): void {
  for (const control of environment.files) {
    Object.assign(control, applied.get(p.scope)?.get(control.name));
    const description = data.files.find(({ name }) => name === control.name);
    if (description) gather(control, description, p);
  }
}

function gather(control: WrittenControl, description: WrittenDescription, p: Parsing): void {
  const { selectClauses = [], id } = description;
  for (const { alternateKeys, ...others } of selectClauses) {
    Object.assign(control, others);
    if (alternateKeys) (control.alternateKeys ??= []).push(...alternateKeys);
  }
  if (control.codeSet) description.codeSet = control.codeSet;
  if (id) {
    // VALUE OF ID names the file, and ASSIGN only supplies the parts that it leaves out.
    const { assign } = control;
    const written = assign.kind === "text" ? assign.value : p.scope.assignedNames.get(assign);
    if (written?.trim()) control.defaultName = written.trim();
    control.assign = id;
  }
  delete control.codeSet;
  delete description.selectClauses;
  delete description.id;
}

/**
 * Without LOCK-HOLDING or LOCK MODE, a shared file locks each record as it is read. A lock then
 * lasts until the next statement on the file.
 */
export function lockSharedFiles({ procedure }: Ast.Program, p: Parsing): void {
  const controls = p.programs.flatMap(({ program }) => program.environment.files);
  walk(procedure, {
    open({ files }) {
      for (const opened of files) {
        const control = controls.find(({ name }) => name === opened.file.name);
        if (opened.sharing === "all" && !control?.lockMode) opened.lockMode = "automatic";
        // LOCK-HOLDING says how records are locked, and only ALLOWING that the file is shared.
        const holds = applied.get(p.scope)?.get(opened.file.name)?.lockMode !== undefined;
        if (holds) opened.sharing ??= opened.mode === "input" ? "readers" : "none";
      }
    },
  });
}
