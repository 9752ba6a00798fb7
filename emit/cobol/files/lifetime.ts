import type { FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { cannotKeep, filesStay, locksDropped, sharedArea } from "../messages.js";
import type { Builder } from "../tree/build.js";
import type { Work } from "../work.js";
import { closingsOf, descriptionsOf, openingsOf } from "./kinds.js";
import { rewriteFile, stateOf } from "./statements.js";

/** The standard cannot delete a file, so one that the old machine removed is left empty. */
export function emptyRemovedFiles(work: Work): void {
  for (const file of work.ast.environment.files.length > 0 ? work.model.files : []) {
    const { control } = file;
    const options = new Set(closingsOf(file).map(({ option }) => option));
    const creates = openingsOf(file).some(
      ({ mode, option }) => mode === "output" || option === "new",
    );
    const isPrivate = control.lifetime !== undefined && creates;
    const mayGo =
      options.has("purge") ||
      (isPrivate && (control.lifetime === "run" || !options.has("save") || options.has("release")));
    if (mayGo) {
      work.reportOnce(filesStay(control.at, file.name));
      work.batch.removed.add(control);
    }
    const isSeen =
      isPrivate && mayGo && (options.has("release") || descriptionsOf(file, work).length > 1);
    if (isSeen || options.has("purge") || options.has("save") || options.has("release"))
      dropOptions(file, isSeen, work);
    delete control.lifetime;
  }
  walk(work.ast.procedure, { sort: (node) => void delete node.closings });
}

/** With `tracks`, a flag says whether the file is new and unsaved: "O" while it is open, then "C". */
function dropOptions(file: FileModel, tracks: boolean, work: Work): void {
  const { name, control } = file;
  const state = tracks ? stateOf(file, "-UNSAVED", "X", "N", work) : undefined;
  const emptied = (b: Builder): Ast.Statement[] => [b.open("output", name), b.close(name)];
  const settled = (option: Ast.ClosedFile["option"], b: Builder): Ast.Statement[] => {
    const forget = state ? [b.move("N", state)] : [];
    if (option === "purge") return [...emptied(b), ...forget];
    if (!state) return [];
    if (option === "release") return [b.if(b.is(state, "<>", "N"), [...emptied(b), ...forget])];
    return option === "save" && control.lifetime !== "run"
      ? forget
      : [b.if(b.is(state, "=", "O"), [b.move("C", state)])];
  };
  rewriteFile(file, work, (statement, b) => {
    if (statement.kind === "open" && state) {
      const [{ mode, option }] = statement.files;
      return [
        statement,
        mode === "output" || option === "new"
          ? b.move("O", state)
          : b.if(b.is(state, "=", "C"), [b.move("O", state)]),
      ];
    }
    if (
      statement.kind !== "close" ||
      statement.files[0].option === "here" ||
      statement.files[0].option?.startsWith("reel")
    )
      return undefined;
    const [{ option }] = statement.files;
    return [option === "lock" ? statement : b.close(name), ...settled(option, b)];
  });
  work.rewrite((statement, b) => {
    if (statement.kind === "end" && statement.verb === "stop-run" && state) {
      return [
        b.if(b.is(state, "=", "O"), [b.close(name)]),
        b.if(b.is(state, "<>", "N"), emptied(b)),
        statement,
      ];
    }
    if (statement.kind !== "sort") return undefined;
    const made =
      state && statement.giving?.some((given) => given.name === name) ? [b.move("C", state)] : [];
    const closing = statement.closings?.find((closed) => closed.file.name === name);
    return [statement, ...made, ...(closing ? settled(closing.option, b) : [])];
  });
}

/** Locks mean nothing to a program that runs alone, and the standard at hand may have none. */
export function dropLocks(work: Work): void {
  const drop = (holder: object, { at }: Ast.Located, ...fields: string[]): void => {
    for (const field of fields.filter((one) => Reflect.get(holder, one) !== undefined)) {
      Reflect.deleteProperty(holder, field);
      if (field !== "writeThrough") work.reportOnce(locksDropped(at));
    }
  };
  for (const control of work.ast.environment.files) {
    const opened = openingsOf(work.model.file(work.b.name(control.name)));
    const isShared = [control, ...opened].some(
      ({ sharing, lockMode }) => sharing === "all" || lockMode !== undefined,
    );
    const twin = work.ast.environment.files.find(
      (other) =>
        other !== control &&
        other.assign.kind === "text" &&
        control.assign.kind === "text" &&
        other.assign.value === control.assign.value,
    );
    if (isShared && twin)
      throw new Refusal(
        cannotKeep(
          control.at,
          `the locks between ${control.name} and ${twin.name}, which are one file`,
        ),
      );
    drop(control, control, "sharing", "lockMode", "multipleLocks");
  }
  walk(work.ast.procedure, {
    open: (node) =>
      node.files.forEach((opened) =>
        drop(opened, node, "sharing", "lockMode", "multipleLocks", "writeThrough"),
      ),
    read: (node) => drop(node, node, "lock"),
    write: (node) => drop(node, node, "lock"),
    rewrite: (node) => drop(node, node, "lock"),
  });
  work.rewrite((statement, b) => {
    if (statement.kind !== "unlock") return undefined;
    const status = statement.file && work.model.file(statement.file).control.status;
    return status ? [b.move("00", status)] : [];
  });
}

/** Programs that share an open file now do so by EXTERNAL, which goes by the file's name. */
export function shareByExternal(work: Work): void {
  for (const control of work.ast.environment.files) {
    const { sharedAs, name } = control;
    delete control.sharedAs;
    if (sharedAs === undefined) continue;
    const sharers =
      work.batch.sharedFiles.get(sharedAs) ??
      work.batch.sharedFiles.set(sharedAs, name).get(sharedAs) ??
      name;
    const file = work.model.file(work.b.name(name));
    file.description.external = true;
    work.reportOnce(sharedArea(control.at, name));
    if (sharers === name) continue;
    if (work.source.names.has(sharers))
      throw new Refusal(
        cannotKeep(control.at, `the sharing of ${name}, which another program calls ${sharers}`),
      );
    control.name = file.description.name = sharers;
    walk(work.ast, {
      name: (node) => void (node.name === name && (node.name = sharers)),
      reference: (node) =>
        void (node.qualifiers &&= node.qualifiers.map((one) => (one === name ? sharers : one))),
    });
    work.source.forgetAnalysis();
  }
}
