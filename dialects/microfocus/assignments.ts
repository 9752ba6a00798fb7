/** What a file is called outside the program, and the directives that say how it is organized. */
import type * as Ast from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { reference, text } from "../common/nodes.js";
import { impliedEntry } from "../common/supplied.js";
import type { Maybe, Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";

type OutsideName = Ast.FileControl["assign"];
type Clause = Partial<Ast.FileControl>;

const consoleDevices = { keyboard: "/dev/stdin", display: "/dev/stdout" };

/** The size of the item that the compiler declares for a name that the program does not. */
const longestName = 260;

export function assignment(
  p: Parsing,
  index: number,
  binding: Maybe<"external" | "dynamic">,
  device: Maybe<"printer" | "disk" | "keyboard" | "display">,
  name: Maybe<OutsideName>,
): Clause {
  const { at, options } = p.tokens[index];
  if (device === "keyboard" || device === "display") {
    return { assign: text(consoleDevices[device], at) };
  }
  const printer = device === "printer" ? { printer: true } : {};
  if (!name) return device === "printer" ? { assign: text("PRINTER", at), ...printer } : {};
  const word = p.scope.assignedNames.get(name);
  const isExternal = binding ? binding === "external" : options.ASSIGN === "EXTERNAL";
  if (word === undefined || !isExternal) return { assign: name, ...printer };
  // In `UT-S-INFILE` only the last part names the file.
  const logicalName = word.slice(word.lastIndexOf("-") + 1);
  return { assign: text(logicalName, name.at), logicalName, ...printer };
}

/** What SEQUENTIAL means without RECORD or LINE before it. */
export function plainSequential({ tokens }: Parsing, index: number): Ast.Organization {
  return tokens[index].options.SEQUENTIAL === "LINE" ? "line-sequential" : "sequential";
}

/** A file with only a device goes by its own name, until a VALUE OF FILE-ID gives another. */
export function withDefaults(p: Parsing, index: number, name: string, clauses: Clause[]): Clause[] {
  const given: Clause = Object.assign({}, ...clauses);
  const { assign } = given;
  const isConsole = assign?.kind === "text" && Object.values(consoleDevices).includes(assign.value);
  const organization =
    given.organization ?? (isConsole ? "line-sequential" : plainSequential(p, index));
  const isPrinter =
    organization === "sequential" && p.tokens[index].options.SEQUENTIAL === "ADVANCING";
  return [
    ...clauses,
    { organization },
    assign ? {} : { assign: text(name, p.at(index)) },
    isPrinter ? { printer: true } : {},
  ];
}

export function rollback(p: Parsing, index: number): Ast.Unlock {
  p.report(messages.nothingRolledBack(p.at(index)));
  return { kind: "unlock", at: p.at(index) };
}

/** A rewrite: VALUE OF FILE-ID names the file, and a word that nothing declares gets an item. */
export function settleFileNames(program: Ast.Program, p: Parsing): void {
  const { environment, data, procedure } = program;
  for (const description of data.files) {
    const written: Ast.FileDescription & { fileId?: OutsideName } = description;
    const control = environment.files.find(({ name }) => name === description.name);
    if (control && written.fileId) control.assign = written.fileId;
    delete written.fileId;
  }
  const used = new Set<string>();
  const bareWords = new Set<Position>();
  for (const word of p.scope.assignedNames.keys()) bareWords.add((word as Ast.Reference).at);
  if (bareWords.size > 0) walk(procedure, { reference: ({ name }) => void used.add(name) });
  for (const control of environment.files) {
    const { assign } = control;
    const name = assign.kind === "text" ? assign.value.toUpperCase() : assign.name;
    if (assign.kind === "reference") {
      if (!p.scope.hasItem(name)) declareName(program, p, name, text(name, assign.at));
    } else if (bareWords.has(assign.at) && control.logicalName === undefined) {
      const isVariable = used.has(name) && !p.scope.hasFile(name);
      if (isVariable && !p.scope.hasItem(name)) declareName(program, p, name, assign);
      if (isVariable) control.assign = reference(name, assign.at);
      else control.logicalName = assign.value;
    }
  }
}

function declareName(
  { data }: Ast.Program,
  p: Parsing,
  name: string,
  value: Ast.TextLiteral,
): void {
  p.scope.declare(name);
  data.workingStorage.push(impliedEntry(name, value.at, { picture: `X(${longestName})`, value }));
}

/** A rewrite: RECMODE"V" makes records vary wherever no clause says otherwise. */
export function applyRecordingDirective({ data, at }: Ast.Program, p: Parsing): void {
  if (p.optionsAt(at).RECMODE !== "V") return;
  for (const file of data.files) {
    const isFixed =
      file.size?.max !== undefined && file.size.min === undefined && !file.size.varying;
    if (!isFixed) file.recording ??= "variable";
  }
}
