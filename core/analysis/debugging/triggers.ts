import type * as Ast from "../../ast/index.js";
import type { Position } from "../../diagnostics/diagnostic.js";
import type { ProgramModel } from "../model.js";
import { DEBUGGING, NEXT_CONTENTS, NEXT_LINE, SUBSCRIPTS } from "./registers.js";

export function reference(name: string, at: Position): Ast.Reference {
  return { kind: "reference", at, name };
}

export function text(value: string, at: Position): Ast.Expression {
  return value === "" ? { kind: "figurative", at, name: "space" } : { kind: "text", at, value };
}

function move(source: Ast.Expression, target: string): Ast.Move {
  return { kind: "move", at: source.at, source, targets: [reference(target, source.at)] };
}

function lineOf(at: Position): Ast.Expression {
  return text(String(at.line).padStart(6), at);
}

export function noteLine(at: Position): Ast.Statement {
  return move(lineOf(at), NEXT_LINE);
}

export function noteContents(contents: string, at: Position): Ast.Statement {
  return move(text(contents, at), NEXT_CONTENTS);
}

/** Tells the procedure that control is about to reach how it came there. */
export function noteTransfer(contents: string, at: Position): Ast.Statement[] {
  return [noteContents(contents, at), noteLine(at)];
}

interface Details {
  at: Position;
  name: string;
  line?: Ast.Expression;
  contents?: Ast.Expression;
  subscripts?: Ast.Statement[];
}

/** Fills DEBUG-ITEM and performs a debugging section, if the switch is on. */
export function trigger(section: string, details: Details): Ast.Statement {
  const { at, name, line = lineOf(at), contents, subscripts = [] } = details;
  return {
    kind: "if",
    at,
    condition: { kind: "named-condition", at, reference: reference(DEBUGGING, at) },
    whenTrue: [
      move(text("", at), "DEBUG-ITEM"),
      move(line, "DEBUG-LINE"),
      move(text(name, at), "DEBUG-NAME"),
      ...subscripts,
      ...(contents ? [move(contents, "DEBUG-CONTENTS")] : []),
      { kind: "perform", at, range: { first: { kind: "procedure-name", at, name: section } } },
    ],
  };
}

export function procedureTrigger(section: string, name: string, at: Position): Ast.Statement {
  const [line, contents] = [reference(NEXT_LINE, at), reference(NEXT_CONTENTS, at)];
  return trigger(section, { at, name, line, contents });
}

export function itemTrigger(
  section: string,
  item: Ast.Reference,
  at: Position,
  model: ProgramModel,
): Ast.Statement {
  const subscripts = (item.subscripts ?? [])
    .slice(0, SUBSCRIPTS.length)
    .map((value, index): Ast.Statement => {
      const target = reference(SUBSCRIPTS[index], at);
      const isIndex = value.kind === "reference" && model.item(value).category === "index";
      return isIndex
        ? { kind: "set", at, targets: [target], operation: "to", value }
        : { kind: "compute", at, receivers: [{ item: target }], value };
    });
  // The contents are the item's characters, with no conversion.
  const whole: Ast.Slice = { start: { kind: "number", at, value: "1" } };
  const plain = model.item(item).usage === "display";
  const contents = { ...item, slice: plain ? whole : undefined };
  const name = [item.name, ...(item.qualifiers ?? [])].join(" OF ");
  return trigger(section, { at, name, contents, subscripts });
}
