import type * as Ast from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import type { MachineTraits } from "../../core/runtime/data/index.js";
import type { Parsing } from "../standard/parsing.js";
import { fileTraits } from "./files.js";
import { nd100, nd500 } from "./machine.js";
import * as messages from "./messages.js";

const common: Partial<MachineTraits> = {
  files: fileTraits,
  newLine: "before",
  endOfInput: "fault",
};

export const defaultMachine: MachineTraits = { ...nd100, ...common };

/** The option MACHINE decides; else OBJECT-COMPUTER, else SOURCE-COMPUTER, else the programs that it runs with. */
export function chooseComputer(program: Ast.Program, p: Parsing): void {
  const given = p.optionsAt(program.at).MACHINE;
  if (given !== undefined && !/^(ND-?|NORD-?)?(10|100|500)$/i.test(String(given))) {
    p.report(messages.unknownMachine(program.at, String(given)));
  }
  const name = given ?? computerIn("OBJECT-COMPUTER", p) ?? computerIn("SOURCE-COMPUTER", p);
  const { usages } = String(name).endsWith("500") ? nd500 : nd100;
  const machine = { ...program.traits.machine, usages };
  program.traits = { ...program.traits, machine, computer: name ? "named" : "assumed" };
}

function computerIn(paragraph: string, { tokens }: Parsing): string | undefined {
  const header = tokens.findIndex(({ kind, text }) => kind === "word" && text === paragraph);
  const name = header < 0 ? undefined : tokens[header + 2]?.text;
  return name && /\d$/.test(name) ? name : undefined;
}

/** The machine's floating format is not described, so a file cannot hold it as it was. */
export function warnOfFloatsInFiles({ data }: Ast.Program, p: Parsing): void {
  walk(data.files, {
    "data-entry"({ usage, name = "FILLER", at }) {
      if (usage === "float") p.report(messages.floatInFile(at, name));
    },
  });
}
