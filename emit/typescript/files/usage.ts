import type { FileModel, ProgramModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { attempt } from "../../../core/diagnostics/diagnostic.js";

/** What the statements of a program, and of those inside it, do with one of its files. */
export interface Usage {
  advances: boolean;
  written: boolean;
  modes: Set<Ast.OpenMode>;
  closings: Set<Ast.ClosedFile["option"]>;
}

const usages = new WeakMap<ProgramModel, Map<FileModel, Usage>>();

export function usageOf(file: FileModel): Usage {
  let known = usages.get(file.program);
  if (!known) {
    known = new Map(file.program.files.map((own) => [own, unused()]));
    survey(file.program, known);
    usages.set(file.program, known);
  }
  return known.get(file) ?? unused();
}

function unused(): Usage {
  return { advances: false, written: false, modes: new Set(), closings: new Set() };
}

function survey(model: ProgramModel, known: Map<FileModel, Usage>): void {
  // A name that does not resolve is reported where its statement is converted.
  const find = (resolve: () => FileModel | undefined): Usage => {
    const file = attempt(() => {}, resolve);
    return (file && known.get(file)) ?? unused();
  };
  const named = (name: Ast.Name): Usage => find(() => model.file(name));
  const close = ({ file, option }: Ast.ClosedFile): void => void named(file).closings.add(option);
  for (const { files } of model.written("open")) {
    for (const { file, mode } of files) named(file).modes.add(mode);
  }
  for (const { files } of model.written("close")) files.forEach(close);
  for (const { record, advancing } of model.written("write")) {
    const usage = find(() => model.item(record).file);
    usage.written = true;
    usage.advances ||= advancing !== undefined;
  }
  for (const { using = [], giving = [], closings = [] } of model.written("sort")) {
    for (const file of using) named(file).modes.add("input");
    for (const file of giving) named(file).modes.add("output");
    closings.forEach(close);
  }
  for (const inner of model.nested) survey(inner, known);
}
