import type * as Ast from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { move, number, reference, text } from "../common/nodes.js";
import { impliedEntry } from "../common/supplied.js";
import type { Maybe, Parsing } from "../standard/parsing.js";
import type { Scope } from "../standard/scope.js";
import { isScreen } from "../standard/screens.js";

type Phrase = Ast.ScreenPlace & Ast.ScreenAttributes & Pick<Ast.AcceptScreen, "timeout">;

interface WrittenOperand {
  operand: Ast.ScreenOperand;
  /** It is a screen, or has a phrase that only the screen knows. */
  needsScreen: boolean;
}

/** The programs that say CONSOLE IS CRT. */
const crtConsoles = new WeakSet<Scope>();

export function useAsConsole(p: Parsing): [] {
  crtConsoles.add(p.scope);
  return [];
}

function consoleIsCrt(scope: Scope | undefined): boolean {
  return scope !== undefined && (crtConsoles.has(scope) || consoleIsCrt(scope.outer));
}

/** LINE or COLUMN without a number. */
export function next(at: Position): Ast.Coordinate {
  return { value: number(1, at), relative: "plus" };
}

export function usualPrompt(at: Position): Ast.TextLiteral {
  return text("_", at);
}

export function operand(
  p: Parsing,
  index: number,
  shown: Maybe<Ast.Expression>,
  phrases: Phrase[],
): WrittenOperand {
  const { place, attributes } = sorted(p, phrases);
  const value = shown ?? text("", p.at(index));
  const command = attributes.size ? undefined : commandOf(value);
  return {
    operand: command
      ? { value: text("", value.at), ...place, attributes: { ...command, ...attributes } }
      : { value, ...place, attributes },
    needsScreen: phrases.length > 0 || namesScreen(p, value),
  };
}

/** What these show is no text, but an order to the screen. */
const commands: Record<string, Ast.ScreenAttributes> = {
  space: { erase: "rest-of-screen" },
  "low-value": {},
  "\x01": { erase: "rest-of-line" },
  "\x02": { erase: "screen" },
  "\x07": { bell: true },
};

function commandOf(value: Ast.Expression): Ast.ScreenAttributes | undefined {
  if (value.kind === "figurative") return commands[value.name];
  const repeated = value.kind === "all" && value.literal.kind === "text" ? value.literal.value : "";
  return repeated.length === 1 ? commands[repeated] : undefined;
}

export function isForScreen(p: Parsing, operands: WrittenOperand[]): boolean {
  return consoleIsCrt(p.scope) || operands.some(({ needsScreen }) => needsScreen);
}

/** Each operand without a place follows the one before it. */
export function display(p: Parsing, index: number, written: WrittenOperand[]): object {
  const operands = written.map((each) => each.operand);
  if (!namesScreen(p, operands[0].value)) placeAtHome(operands[0], p.at(index));
  return p.node(index, "display-screen", { operands });
}

export function readsScreen(
  p: Parsing,
  target: Ast.Reference | "omitted",
  phrases: Phrase[],
  { onException }: Ast.Branching,
): boolean {
  if (target === "omitted" || namesScreen(p, target)) return true;
  return phrases.length > 0 || onException !== undefined || consoleIsCrt(p.scope);
}

/** A field starts with its item's value, with or without UPDATE, so Enter alone loses nothing. */
export function accept(
  p: Parsing,
  index: number,
  written: Ast.Reference | "omitted",
  phrases: Phrase[],
  branches: object,
): object {
  const { place, attributes, timeout } = sorted(p, phrases);
  const target = written === "omitted" ? undefined : written;
  if (target && !namesScreen(p, target)) {
    placeAtHome(place, p.at(index));
    attributes.update = true;
  }
  return p.node(index, "accept-screen", { target, ...place, attributes, timeout, ...branches });
}

function sorted(
  p: Parsing,
  phrases: Phrase[],
): { place: Ast.ScreenPlace; attributes: Ast.ScreenAttributes; timeout?: Ast.Expression } {
  const all: Phrase = Object.assign({}, ...phrases);
  const { line, column, packed, timeout, ...attributes } = all;
  return { place: p.fields({ line, column, packed }), attributes, timeout };
}

function placeAtHome(place: Ast.ScreenPlace, at: Position): void {
  if (!place.line && !place.column && !place.packed) place.line = { value: number(1, at) };
}

function namesScreen(p: Parsing, value: Ast.Expression): boolean {
  return value.kind === "reference" && isScreen(p, value.name);
}

/** ACCEPT FROM LINES or COLUMNS. */
export function measure(at: Position, returning: Ast.Reference, extent: string): Ast.Call {
  const routine = extent === "lines" ? "countScreenLines" : "countScreenColumns";
  const program = text(`SCREEN ${extent.toUpperCase()}`, at);
  return { kind: "call", program, routine, args: [], returning, at };
}

/** No COBOL word has this form, so it cannot clash with the program's own. */
const escapeCode = "ESCAPE KEY";

export function escapeKey(at: Position, target: Ast.Reference): Ast.Move {
  return move(reference(escapeCode, at), target, at);
}

/** Declares LIN, COL and the item behind ACCEPT FROM ESCAPE KEY, where the program uses them. */
export function supplyScreenRegisters(program: Ast.Program, p: Parsing): void {
  if (!["LIN", "COL", "ESCAPE"].some((word) => p.mentions(word))) return;
  const { data, environment, procedure } = program;
  const supplied = new Map<string, string>();
  walk([procedure, data.screens ?? []], {
    reference(node) {
      const { name: written, at } = node;
      if (![escapeCode, "LIN", "COL"].includes(written) || p.scope.has(written)) return;
      const known = supplied.get(written);
      node.name = known ?? (written === escapeCode ? p.freshName("ESCAPE-CODE") : written);
      if (known) return;
      supplied.set(written, node.name);
      const form =
        written === escapeCode ? { picture: "99" } : { picture: "S9(4)", usage: "binary" };
      data.workingStorage.push(impliedEntry(node.name, at, { ...form, value: number(0, at) }));
      if (written !== escapeCode) return;
      environment.screen = { ...environment.screen, escapeCode: reference(node.name, at) };
    },
  });
}
