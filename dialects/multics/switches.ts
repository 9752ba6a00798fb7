import type * as Ast from "../../core/ast/index.js";
import { text } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";
import * as attachments from "./attachments.js";
import * as messages from "./messages.js";

type Path = Ast.FileControl["assign"];

/** A SELECT as the grammar leaves it, with the clauses that belong elsewhere in the tree. */
type Selected = Ast.FileControl & {
  catalog?: Path;
  recording?: Ast.FileDescription["recording"];
  cards?: true;
};

interface Applied {
  temporary?: true;
  attach?: Path;
}

const devices: Record<string, Partial<Selected>> = {
  VIRTUAL: {},
  MSD: {},
  TAPE: {},
  PREATTACHED: {},
  PRINTER: { printer: true },
  "CARD-READER": { cards: true },
  "CARD-PUNCH": { cards: true },
};

/** `ASSIGN TO ifn-device` names an I/O switch. Its file is `program-id.ifn` unless told otherwise. */
export function assignment(p: Parsing, index: number): Partial<Selected> {
  const { spelling, at } = p.tokens[index];
  const [name, ...rest] = spelling.split("-");
  const device = rest.join("-").toUpperCase() || "VIRTUAL";
  if (!(device in devices)) p.report(messages.unknownDevice(at, device, Object.keys(devices)));
  const assign = text(`${p.programs.at(-1)?.program.name}.${name}`, at);
  return { assign, logicalName: name, ...devices[device] };
}

/** What I-O-CONTROL applies to each file, by the scope of its program. */
const applied = new WeakMap<object, Map<string, Applied>>();

export function apply(p: Parsing, files: Ast.Name[], parts: Applied[]): object {
  const byFile = applied.get(p.scope) ?? new Map<string, Applied>();
  applied.set(p.scope, byFile);
  for (const { name } of files) byFile.set(name, Object.assign({}, byFile.get(name), ...parts));
  return {};
}

/** Decides each file's path, life and record format from all the clauses that bear on them. */
export function attachFiles(program: Ast.Program, p: Parsing): void {
  const { environment, data } = program;
  environment.files = environment.files.map((selected: Selected) => {
    const { catalog, recording, cards, ...control } = selected;
    const { temporary, attach } = applied.get(p.scope)?.get(control.name) ?? {};
    control.assign = catalog ?? control.assign;
    if (attach) attachments.attach(control, attach, program, p);
    if (temporary && !catalog && !attach) control.lifetime = "run";
    if (cards) control.organization = "line-sequential";
    if (control.sharedAs !== undefined) control.sharedAs = control.logicalName;
    const description = data.files.find(({ name }) => name === control.name);
    if (description && recording) description.recording = recording;
    return control;
  });
}
