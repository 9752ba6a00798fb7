import type * as Ast from "../../core/ast/index.js";
import { eachNode, rewrite, walk } from "../../core/ast/walk.js";
import { itemLookup } from "../common/lookup.js";
import { abort, number, relation, when } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";

/** `CALL "segment$entry"` calls the program whose PROGRAM-ID is the entry. */
export function callByEntryName({ procedure }: Ast.Program): void {
  const shorten = (name: Ast.Expression): void => {
    // A segment whose name ends in an underscore is the system's, and keeps its whole name.
    if (name.kind === "text") name.value = name.value.replace(/^[^$]*[^_$]\$/, "");
  };
  walk(procedure, {
    call: ({ program }) => shorten(program),
    cancel: ({ programs }) => programs.forEach(shorten),
  });
}

/** EXIT PROGRAM also returns from a program that was typed as a command. */
export function exitProgramAlwaysReturns({ procedure }: Ast.Program): void {
  walk(procedure, {
    end(node) {
      if (node.verb === "exit-program") node.verb = "goback";
    },
  });
}

export function warnOfUnconvertedDisplays(program: Ast.Program, p: Parsing): void {
  const itemOf = itemLookup(program);
  walk(program.procedure, {
    display({ operands }) {
      for (const operand of operands) {
        const item = itemOf(operand);
        if (item?.category !== "numeric" || item.format.kind === "characters") continue;
        p.report(messages.displayOfPacked(operand.at, item.name ?? "FILLER"));
      }
    },
  });
}

/** A BY item that is zero when its loop starts ends the run. */
export function zeroStepStops({ procedure }: Ast.Program): void {
  const guarded = (node: Ast.Perform | Ast.InlinePerform): Ast.Statement[] => {
    const levels = node.repetition?.kind === "varying" ? node.repetition.levels : [];
    const tests = levels.flatMap(({ by }) =>
      by.kind === "reference"
        ? when(
            relation(by, "=", number(0, by.at)),
            ...abort(`the BY item ${by.name} is zero`, by.at),
          )
        : [],
    );
    return [...tests, node];
  };
  rewrite(procedure, { perform: guarded, "inline-perform": guarded });
}

const arithmeticVerbs = ["add", "subtract", "multiply", "divide", "compute"] as const;

/** Under the option STOP-ON-OVERFLOW, overflow without SIZE ERROR ends the run as on Multics. */
export function overflowStops(program: Ast.Program, p: Parsing): void {
  if (!p.optionsAt(program.at)["STOP-ON-OVERFLOW"]) return;
  eachNode(program.procedure, (node) => {
    if (isArithmetic(node)) node.onException ??= abort("fixedoverflow", node.at);
  });
}

function isArithmetic(node: { kind: string }): node is Ast.ArithmeticStatement {
  return arithmeticVerbs.some((verb) => verb === node.kind);
}
