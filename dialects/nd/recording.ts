import type * as Ast from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import { Items } from "../common/items.js";
import type { Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";

/** The FD says that a file is text, but the tree keeps that with the SELECT. */
type Described = Partial<Ast.FileDescription> & { text?: true };

export function recordingMode(p: Parsing, index: number, mode: string): Described {
  if (mode === "T") return { text: true };
  if (mode === "F" || mode === "V") return { recording: mode === "F" ? "fixed" : "variable" };
  p.report(messages.badRecordingMode(p.at(index), mode));
  return {};
}

const printers = /^(L-P|LINE-PRINTER)\b/i;

/** Gives each file the format that its clauses state or imply. */
export function settleFileFormats(program: Ast.Program, p: Parsing): void {
  const { environment, data } = program;
  const advancing = advancingWrites(program);
  for (const control of environment.files) {
    const description: Described | undefined = data.files.find(({ name }) => name === control.name);
    if (!description) continue;
    const { text, recording, size } = description;
    delete description.text;
    if (control.assign.kind === "text" && printers.test(control.assign.value))
      control.printer = true;
    if (text && control.organization !== "sequential") {
      p.report(messages.textNotSequential(control.at, control.name));
    } else if (text) {
      control.organization = "line-sequential";
    } else if (!control.printer) {
      const writes = advancing.get(description) ?? [];
      const varies = size?.dependingOn || (size?.min !== undefined && size.min !== size.max);
      if (recording) writes.forEach((write) => dropAdvancing(write, control.name, p));
      else if (varies) description.recording = "variable";
      else if (writes.length === 0 && !description.sort) description.recording = "fixed";
    }
  }
}

function advancingWrites(program: Ast.Program): Map<Described | undefined, Ast.Write[]> {
  const items = new Items(program);
  const byFile = new Map<Described | undefined, Ast.Write[]>();
  walk(program.procedure, {
    write(write) {
      if (!write.advancing) return;
      const file = items.find(write.record)?.file;
      byFile.set(file, [...(byFile.get(file) ?? []), write]);
    },
  });
  return byFile;
}

function dropAdvancing(write: Ast.Write, file: string, p: Parsing): void {
  p.report(messages.advancingIgnored(write.at, file));
  delete write.advancing;
}
