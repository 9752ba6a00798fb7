import type {
  DataDivision,
  Environment,
  ProcedureDivision,
  Program,
} from "../../core/ast/index.js";
import { looseName } from "../../core/runtime/calls/roster.js";
import { resolveAssignment } from "./files.js";
import * as messages from "./messages.js";
import type { Maybe, Parsing } from "./parsing.js";
import { Scope } from "./scope.js";

export interface ReadProgram {
  program: Program;
  scope: Scope;
  outer?: ReadProgram;
  /** The index of its first token. */
  start: number;
  /** Whether its END PROGRAM has been read. */
  ended?: boolean;
}

type ProgramId = Pick<Program, "name" | "alias" | "initial" | "common" | "recursive">;

/** A program that begins before the last one has ended is contained in it. */
export function begin(p: Parsing, start: number, id: ProgramId): Program {
  const outer = innermost(p);
  const at = p.at(start);
  const program: Program = {
    kind: "program",
    ...id,
    traits: p.dialect.traits(p.tokens[start].options),
    environment: { specialNames: [], files: [], sameRecordAreas: [] },
    data: { files: [], workingStorage: [], localStorage: [], linkage: [] },
    procedure: { using: [], sections: [], at: { ...at } },
    nested: [],
    at,
  };
  p.scope = new Scope(outer?.scope);
  p.programs.push({ program, scope: p.scope, outer, start });
  outer?.program.nested.push(program);
  return program;
}

export function define(
  p: Parsing,
  program: Program,
  environment: Maybe<Partial<Environment>[]>,
  data: Maybe<Partial<DataDivision>[]>,
  procedure: Maybe<ProcedureDivision>,
): void {
  const start = p.programs.at(-1)?.start ?? 0;
  Object.assign(program.environment, p.merge(start, environment ?? []));
  Object.assign(program.data, p.merge(start, data ?? []));
  program.data.workingStorage.push(...p.scope.supplied.values());
  if (procedure) program.procedure = procedure;
  for (const file of program.environment.files) resolveAssignment(p, file);
  if (Object.keys(p.scope.machine).length > 0) {
    const { traits } = program;
    program.traits = { ...traits, machine: { ...traits.machine, ...p.scope.machine } };
  }
}

export function end(p: Parsing, index: number, name: string): void {
  const open = innermost(p);
  if (!open || looseName(open.program.name) !== looseName(name)) {
    p.reportFirst(messages.wrongEndProgram(p.at(index), name, open?.program.name));
  }
  if (open) open.ended = true;
}

/** The outermost programs. */
export function finishPrograms(p: Parsing): Program[] {
  if (p.programs.length === 0) {
    p.report((p.tokens.length === 0 ? messages.emptySource : messages.noProgram)(p.at(0)));
  }
  for (const { program, ended } of p.programs) {
    const [contained] = program.nested;
    if (contained && !ended) p.report(messages.missingEndProgram(contained.at, program.name));
  }
  return p.programs.filter(({ outer }) => !outer).map(({ program }) => program);
}

function innermost(p: Parsing): ReadProgram | undefined {
  return p.programs.findLast(({ ended }) => !ended);
}
