import type * as Ast from "../../ast/index.js";
import type { Position } from "../../diagnostics/diagnostic.js";

/** The status of the object-time switch. */
export const DEBUGGING = "DEBUGGING";

/** How control is coming to the next procedure, and from which line. No program can spell these. */
export const NEXT_CONTENTS = "DEBUG NEXT CONTENTS";
export const NEXT_LINE = "DEBUG NEXT LINE";

export const SUBSCRIPTS = ["DEBUG-SUB-1", "DEBUG-SUB-2", "DEBUG-SUB-3"];

export function debuggingSwitch(at: Position): Ast.Switch {
  return { kind: "switch", at, number: -1, variable: "COB_SET_DEBUG", on: DEBUGGING };
}

/** DEBUG-ITEM as the standard lays it out, with room for contents of this length. */
export function debugEntries(at: Position, contents: number): Ast.DataEntry[] {
  const entry = (level: number, name: string | undefined, picture?: string): Ast.DataEntry => {
    return { kind: "data-entry", at, level, name, picture, implied: true };
  };
  const sign: Ast.SignClause = { place: "leading", separate: true };
  const fields = [
    entry(2, "DEBUG-LINE", "X(6)"),
    entry(2, "DEBUG-NAME", "X(30)"),
    ...SUBSCRIPTS.map((name) => ({ ...entry(2, name, "S9(4)"), sign })),
    entry(2, "DEBUG-CONTENTS", `X(${contents})`),
  ];
  const children = fields.flatMap((field) => [entry(2, undefined, "X"), field]).slice(1);
  return [
    { ...entry(1, "DEBUG-ITEM"), children },
    entry(1, NEXT_CONTENTS, "X(14)"),
    entry(1, NEXT_LINE, "X(6)"),
  ];
}
