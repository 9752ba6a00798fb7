/** File attributes: `MASTER (TITLE)`. Another manual defines them, and only the plain ones are kept. */
import type * as Ast from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { nothing, number } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";
import { declared } from "./declared.js";
import * as messages from "./messages.js";

interface Attribute {
  file: Ast.Name;
  name: string;
}

const known: Record<string, Ast.FileAttribute["attribute"] | undefined> = {
  TITLE: "title",
  PRESENT: "present",
  RESIDENT: "present",
  OPEN: "open",
  EOF: "at-end",
  PAGESIZE: "page-size",
};

export function read(p: Parsing, { file, name }: Attribute): Ast.FileAttribute {
  const attribute = known[name];
  if (!attribute) p.report(messages.unknownAttribute(file.at, name, Object.keys(known)));
  return { kind: "file-attribute", file, attribute: attribute ?? "open", at: file.at };
}

/** In a USE procedure, FILE is the file at fault. */
export function fileOfUse(p: Parsing, at: Position): Ast.Name {
  const [file, other] = declared(p).filesOfUse;
  if (!file || other) {
    p.report(messages.unsupported(at, "FILE outside a USE procedure of one file", "name the file"));
  }
  return { kind: "name", name: file?.name ?? "FILE", at };
}

export function set(
  p: Parsing,
  at: Position,
  { file, name }: Attribute,
  operation: Ast.SetValue["operation"],
  value: Ast.Expression,
): Ast.Statement {
  const attribute = known[name];
  if (operation === "to" && (attribute === "title" || attribute === "page-size")) {
    return { kind: "set-file-attribute", file, attribute, value, at };
  }
  if (attribute === "open")
    p.report(messages.unsupported(at, "setting the attribute OPEN", "use OPEN or CLOSE"));
  else p.report(messages.ignoredAttribute(at, name));
  return nothing(at);
}

/** The mnemonics whose numbers only the host knew. */
const unknownMnemonics = new WeakMap<Ast.NumberLiteral, string>();

/** `VALUE TRUE` */
export function mnemonic(name: string, at: Position): Ast.NumberLiteral {
  const value = number(name === "TRUE" ? 1 : 0, at);
  if (name !== "TRUE" && name !== "FALSE") unknownMnemonics.set(value, name);
  return value;
}

/** One in a SET that is ignored does no harm, and is gone by now. */
export function refuseUnknownMnemonics(program: Ast.Program, p: Parsing): void {
  const start = p.tokens.findIndex(({ at }) => at === program.procedure.at);
  if (!p.tokens.slice(start).some(({ text }) => text === "VALUE")) return;
  walk(program.procedure, {
    number: (value) => {
      const name = unknownMnemonics.get(value);
      if (name) p.report(messages.unknownMnemonic(value.at, name));
    },
  });
}
