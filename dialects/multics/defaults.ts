import type * as Ast from "../../core/ast/index.js";
import { allRecords } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";

/** What a Control Division says. */
interface Defaults {
  sign?: Ast.SignClause;
  /** The usage that the bare word COMP stands for. */
  comp?: string;
  /** DISPLAY goes to CONSOLE, which is standard error. */
  console?: boolean;
}

/** By the first token of the program that follows. */
const declared = new WeakMap<object, Defaults>();

export function declare(p: Parsing, programStart: number, defaults: Defaults): void {
  declared.set(p.at(programStart), defaults);
}

export function precision(p: Parsing, index: number, digits: number): Defaults {
  if (digits < 18 || digits > 61) p.report(messages.badPrecision(p.at(index), digits));
  else if (digits < 30 || digits > 40) p.report(messages.precisionNotKept(p.at(index), digits));
  return {};
}

export function stream(p: Parsing): Ast.Display["stream"] {
  const program = p.programs.at(-1)?.program;
  return program && declared.get(program.at)?.console ? "error" : "output";
}

/** Writes the defaults into the entries, so that each says all about itself. */
export function applyDefaults(program: Ast.Program, p: Parsing): void {
  const { sign, comp = "packed" } = declared.get(program.at) ?? {};
  const settle = (entry: Ast.DataEntry, above: Pick<Ast.DataEntry, "usage" | "sign">): void => {
    if (entry.usage === "comp") entry.usage = comp === "comp" ? "packed" : comp;
    const here = { usage: entry.usage ?? above.usage, sign: entry.sign ?? above.sign };
    if (entry.picture && (here.usage === "word" || here.usage === "half-word")) {
      p.report(messages.pictureOnBinary(entry.at, entry.name ?? "FILLER"));
      delete entry.picture;
    }
    const signedDisplay =
      /^S/i.test(entry.picture ?? "") && (here.usage ?? "display") === "display";
    if (sign && signedDisplay && !here.sign) entry.sign = sign;
    for (const child of entry.children ?? []) settle(child, here);
  };
  for (const record of allRecords(program.data)) settle(record, {});
}
