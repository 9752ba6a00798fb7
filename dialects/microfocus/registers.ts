/** The special registers, each of which a program has only if it names it. */
import type * as Ast from "../../core/ast/index.js";
import { rewrite, walk } from "../../core/ast/walk.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { figurative, intrinsic, reference, sliced, text } from "../common/nodes.js";
import { withReturnCode } from "../common/return-code.js";
import { withRegister } from "../common/supplied.js";
import type { Rewrite } from "../dialect.js";
import type { Parsing } from "../standard/parsing.js";

const binary = (picture: string) => () => ({ picture, usage: "binary" });
const blank = (p: Parsing) => ({ picture: "X(8)", value: figurative("space", p.at(0)) });

export const supplyRegisters: Rewrite[] = [
  withReturnCode("comp-5"),
  withRegister("TALLY", ["EXAMINE"], binary("9(5)")),
  withRegister("SORT-RETURN", [], binary("S9(4)")),
  withRegister("SORT-CORE-SIZE", [], binary("S9(8)")),
  withRegister("SORT-FILE-SIZE", [], binary("S9(8)")),
  withRegister("SORT-MODE-SIZE", [], binary("S9(5)")),
  withRegister("SORT-CONTROL", [], blank),
  withRegister("SORT-MESSAGE", [], blank),
  stopSortsOnRequest,
  readClockRegisters,
];

function stopSortsOnRequest({ procedure }: Ast.Program, p: Parsing): void {
  if (!p.mentions("SORT-RETURN") || p.scope.hasItem("SORT-RETURN")) return;
  walk(procedure, { sort: (sort) => void (sort.stopItem = reference("SORT-RETURN", sort.at)) });
}

/** A part is text as it stands, or a start and a length in the function's `YYYYMMDDhhmmss`. */
type Form = (string | [start: number, length: number])[];

const date: Form = [[5, 2], "/", [7, 2], "/", [3, 2]];

const clockRegisters: Record<string, [source: string, form: Form]> = {
  "CURRENT-DATE": ["CURRENT-DATE", date],
  "TIME-OF-DAY": ["CURRENT-DATE", [[9, 6]]],
  "WHEN-COMPILED": ["WHEN-COMPILED", [...date, [9, 2], ".", [11, 2], ".", [13, 2]]],
};

function readClockRegisters({ procedure }: Ast.Program, p: Parsing): void {
  const names = Object.keys(clockRegisters).filter(
    (name) => p.mentions(name) && !p.scope.has(name),
  );
  if (names.length === 0) return;
  rewrite(procedure, {
    reference({ name, slice, at }) {
      if (!names.includes(name)) return undefined;
      const parts = partsOf(...clockRegisters[name], at);
      const whole = parts.length === 1 && !slice ? parts[0] : intrinsic("CONCAT", ...parts);
      return slice ? { ...whole, slice } : whole;
    },
  });
}

function partsOf(name: string, form: Form, at: Position): Ast.Expression[] {
  const whole: Ast.FunctionCall = { kind: "function", name, args: [], at };
  return form.map((part) => (typeof part === "string" ? text(part, at) : sliced(whole, ...part)));
}
