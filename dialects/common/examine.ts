/** The EXAMINE of COBOL-68, as INSPECT. */
import type {
  Expression,
  Inspect,
  Reference,
  Replacement,
  Statement,
} from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { move, reference } from "./nodes.js";
import { supplyAt } from "./supplied.js";
import { copyOf } from "../standard/conditions.js";
import type { Maybe, Parsing } from "../standard/parsing.js";

/** `until` is UNTIL FIRST. */
type Mode = "all" | "leading" | "until";

/** EXAMINE sets TALLY, where INSPECT would add to it. */
export function tallying(
  p: Parsing,
  index: number,
  subject: Reference,
  mode: Mode,
  pattern: Expression,
  by: Maybe<Expression>,
): Statement[] {
  const at = p.at(index);
  const tally = reference("TALLY", at);
  // The old TALLY may pick the element to examine, and must then last until the count is done.
  const isInUse = usesTally([subject, pattern, by]);
  const counter = isInUse ? supplyAt(p, index, "NEW-TALLY", { picture: "9(9)" }) : tally;
  const inspect: Inspect = {
    kind: "inspect",
    subject,
    tallying: [{ counter, ...scope(mode, pattern) }],
    at,
  };
  if (by) inspect.replacing = [{ ...scope(mode, copyOf(pattern)), by: character(by) }];
  return [
    move(0, copyOf(counter), at),
    inspect,
    ...(isInUse ? [move(copyOf(counter), tally, at)] : []),
  ];
}

function usesTally(operands: Maybe<Expression>[]): boolean {
  let found = false;
  walk(operands, { reference: ({ name }) => void (found ||= name === "TALLY") });
  return found;
}

export function replacing(
  at: Position,
  subject: Reference,
  mode: Mode | "first",
  pattern: Expression,
  by: Expression,
): Inspect {
  return {
    kind: "inspect",
    subject,
    replacing: [{ ...scope(mode, pattern), by: character(by) }],
    at,
  };
}

function scope<Standard extends Replacement["mode"]>(
  mode: Standard | "until",
  pattern: Expression,
): { mode: Standard | "characters"; pattern?: Expression; before?: Expression } {
  return mode === "until"
    ? { mode: "characters", before: character(pattern) }
    : { mode, pattern: character(pattern) };
}

/** A digit may be written without quotes. */
function character(operand: Expression): Expression {
  return operand.kind === "number"
    ? { kind: "text", value: operand.value, at: operand.at }
    : operand;
}
