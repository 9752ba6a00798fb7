import type * as Ast from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";

/** What a program does with a file. */
export interface FileUse {
  /** The name outside the program, by which programs share it. */
  name: string;
  reads: boolean;
  writes: boolean;
}

/** The files of each program, by its name. A nested program's files count as its container's. */
export function fileUsesOf(unit: Ast.SourceUnit | undefined): Map<string, FileUse[]> {
  return new Map(unit?.programs.map((program) => [program.name, filesOf(program)]));
}

function filesOf(program: Ast.Program): FileUse[] {
  const selected: Ast.FileControl[] = [];
  const initialTexts = new Map<string, string>();
  const [read, written] = [new Set<string>(), new Set<string>()];
  walk(program, {
    "file-control": (file) => void selected.push(file),
    "data-entry": ({ name, value }) => {
      if (name !== undefined && value?.kind === "text") initialTexts.set(name, value.value);
    },
    open: ({ files }) => {
      for (const { file, mode } of files) {
        if (mode === "input" || mode === "i-o") read.add(file.name);
        if (mode !== "input") written.add(file.name);
      }
    },
    sort: ({ using = [], giving = [] }) => {
      for (const { name } of using) read.add(name);
      for (const { name } of giving) written.add(name);
    },
  });
  const uses = new Map<string, FileUse>();
  for (const file of selected.filter(({ name }) => read.has(name) || written.has(name))) {
    const { assign, defaultName } = file;
    const assigned = assign.kind === "text" ? assign.value : initialTexts.get(assign.name);
    const name = assigned?.trim() || defaultName || file.name;
    if (name.startsWith("/dev/std")) continue;
    const use = uses.get(name) ?? { name, reads: false, writes: false };
    use.reads ||= read.has(file.name);
    use.writes ||= written.has(file.name);
    uses.set(name, use);
  }
  return [...uses.values()];
}
