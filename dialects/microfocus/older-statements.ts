/** EXHIBIT, TRANSFORM and READY TRACE, from IBM's OS/VS COBOL. */
import type * as Ast from "../../core/ast/index.js";
import { rewrite } from "../../core/ast/walk.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { itemLookup } from "../common/lookup.js";
import { figurative, ifThen, inPlaceOf, move, nothing, reference } from "../common/nodes.js";
import { relation, sentence, sliced, text, when } from "../common/nodes.js";
import { Supplied, withRegister } from "../common/supplied.js";
import { copyOf } from "../standard/conditions.js";
import type { Maybe, Parsing } from "../standard/parsing.js";

interface Exhibition {
  operands: Ast.Expression[];
  named: boolean;
}

/** By the position of their DISPLAY. They wait for `expandChangedExhibits`, which knows sizes. */
const changedExhibits = new WeakMap<Position, Exhibition>();

export function exhibit(
  p: Parsing,
  index: number,
  { changed, named }: { changed: Maybe<true>; named: Maybe<true> },
  operands: Ast.Expression[],
): Ast.Display {
  const at = p.at(index);
  if (changed) changedExhibits.set(at, { operands, named: named !== null });
  const withNames = named !== null || changed === null;
  const parts = operands.flatMap((operand, place) => labelled(operand, withNames, place === 0));
  return { kind: "display", operands: parts, stream: "output", at };
}

function labelled(operand: Ast.Expression, named: boolean, isFirst: boolean): Ast.Expression[] {
  const name = named && operand.kind === "reference" ? `${operand.name} = ` : "";
  const label = (isFirst ? "" : " ") + name;
  return label === "" ? [operand] : [text(label, operand.at), operand];
}

/** A rewrite: each item is shown only if it differs from the copy that the statement keeps. */
export function expandChangedExhibits(program: Ast.Program, p: Parsing): void {
  if (!p.mentions("CHANGED")) return;
  const lookup = itemLookup(program);
  const supplied = new Supplied(program, p);
  let count = 0;
  rewrite(program.procedure, {
    display(node) {
      const { at } = node;
      const { operands, named } = changedExhibits.get(at) ?? {};
      if (!operands) return undefined;
      const show = (...shown: Ast.Expression[]): Ast.Display => ({
        ...lineOf(shown, at),
        noAdvancing: true,
      });
      const steps = operands.map((operand): Ast.Statement => {
        const shown = show(...labelled(operand, named === true, true), text(" ", at));
        const length = lookup(operand)?.length;
        if (operand.kind !== "reference" || length === undefined) return shown;
        const value = figurative("high-value", at);
        const last = supplied.item(`LAST-EXHIBITED-${++count}`, at, {
          picture: `X(${length})`,
          value,
        });
        const bytes = operand.slice ? copyOf(operand) : sliced(copyOf(operand), 1);
        const blanks = named ? undefined : [show(text(" ".repeat(length + 1), at))];
        const keep = move(copyOf(bytes), copyOf(last), at);
        return ifThen(relation(bytes, "<>", last), [shown, keep], blanks, at);
      });
      return inPlaceOf(node, [...steps, lineOf([text(" ", at)], at)]);
    },
  });
}

function lineOf(operands: Ast.Expression[], at: Position): Ast.Display {
  return { kind: "display", operands, stream: "output", at };
}

/** One character after TO serves for all those after FROM. */
export function transform(
  at: Position,
  subject: Ast.Reference,
  from: Ast.Expression,
  to: Ast.Expression,
): Ast.Inspect {
  const isOneLiteral = to.kind === "text" && to.value.length === 1;
  const repeated: Ast.Expression = isOneLiteral ? { kind: "all", literal: to, at: to.at } : to;
  return { kind: "inspect", subject, converting: { from, to: repeated }, at };
}

const traceSwitch = "TRACE-IS-READY";

/** Without the directive TRACE, the statements only document. */
export function trace(p: Parsing, index: number, on: boolean): Ast.Statement {
  const { at, options } = p.tokens[index];
  return options.TRACE ? move(on ? 1 : 0, reference(traceSwitch, at), at) : nothing(at);
}

/** A rewrite: while the trace is on, each section and paragraph shows its name. */
export function traceProcedures(program: Ast.Program, p: Parsing): void {
  if (!p.mentions("TRACE") || !p.optionsAt(program.at).TRACE) return;
  withRegister(traceSwitch, ["TRACE"], () => ({ picture: "9" }))(program, p);
  for (const section of program.procedure.sections) {
    for (const [place, { name, sentences, at }] of section.paragraphs.entries()) {
      const names = [place === 0 ? section.name : undefined, name].filter(
        (each) => each !== undefined,
      );
      const lines = names.map((each) => lineOf([text(each, at)], at));
      const isOn = relation(reference(traceSwitch, at), "=", 1);
      if (lines.length > 0) sentences.unshift(sentence([when(isOn, ...lines)], at));
    }
  }
}
