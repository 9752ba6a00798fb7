import type * as Ast from "../../core/ast/index.js";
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
export function settleFileFormats({ environment, data }: Ast.Program, p: Parsing): void {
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
    } else if (!recording && !control.printer) {
      const varies = size?.dependingOn || (size?.min !== undefined && size.min !== size.max);
      if (varies) description.recording = "variable";
    }
  }
}
