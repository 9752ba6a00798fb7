import { sharedNames } from "../../../core/analysis/offers.js";
import type { Expression, Program } from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import type { Position } from "../../../core/diagnostics/diagnostic.js";
import type { MachineTraits } from "../../../core/runtime/data/machine-traits.js";

/** All that the other files of a conversion need to know about an outermost program. */
export interface Outline {
  name: string;
  alias?: string;
  /** The names of its ENTRY statements. */
  entries?: string[];
  /** The names under which it shares records and files. */
  shares?: string[];
  at: Position;
  /** The programs that it calls or cancels by a literal, without those nested in it. */
  calls: string[];
  /** Whether it takes the name of a program from a data item. */
  callsByName: boolean;
  hasParameters: boolean;
  /** Where the compiler had a choice of computers. */
  computer?: { isNamed: boolean; usages: MachineTraits["usages"] };
}

/** One program of a call graph. */
export interface ProgramCalls {
  name: string;
  at: Position;
  /** No other program calls it. */
  isMain: boolean;
  /** The given programs that it calls. */
  calls: string[];
  /** The names that it calls and that no given program has. */
  missing: string[];
  /** It also takes the name of a program from a data item, so it may call any. */
  callsByName: boolean;
}

export function outlineOf(program: Program): Outline {
  const calls = new Set<string>();
  const nested = new Set<string>();
  const entries: string[] = [];
  let callsByName = false;
  const note = (target: Expression): void => {
    if (target.kind === "text") calls.add(target.value.trimEnd());
    else callsByName = true;
  };
  const visit = ({ procedure, nested: inner }: Program): void => {
    walk(procedure, {
      call: (call) => void (call.routine ?? note(call.program)),
      entry: ({ name }) => void (procedure === program.procedure && entries.push(name)),
      "program-address": () => void (callsByName = true),
      cancel: (cancel) => cancel.programs.forEach(note),
    });
    for (const child of inner) {
      nested.add(child.name.toUpperCase());
      visit(child);
    }
  };
  visit(program);
  const { computer, machine } = program.traits;
  return {
    name: program.name,
    alias: program.alias,
    entries,
    shares: sharedNames(program),
    at: program.at,
    calls: [...calls].filter((name) => !nested.has(name.toUpperCase())),
    callsByName,
    hasParameters: program.procedure.using.length > 0,
    ...(computer && { computer: { isNamed: computer === "named", usages: machine.usages } }),
  };
}

/** For a source that gave no tree: its name and its plain calls, so that it keeps its place. */
export function guessOutline(file: string, text: string): Outline[] {
  const match = /^[^*\n]{0,80}?PROGRAM-ID\s*\.\s*["']?([\w$-]+)/im.exec(text);
  if (match === null) return [];
  const at = { file, line: text.slice(0, match.index).split("\n").length, column: 1 };
  const named = text.matchAll(/^[^*"'\n]{0,80}?\sCALL +["']([\w$-]+) *["']/gim);
  const calls = [...new Set([...named].map(([, callee]) => callee))];
  return [{ name: match[1].toUpperCase(), at, calls, callsByName: false, hasParameters: false }];
}

/** Who calls whom among the programs of one conversion. */
export class CallGraph {
  private readonly byName = new Map<string, Outline>();
  private readonly byEntry = new Map<string, Outline>();

  constructor(readonly programs: readonly Outline[]) {
    for (const program of programs) {
      if (program.alias) this.byName.set(program.alias.toUpperCase(), program);
      for (const entry of program.entries ?? []) this.byEntry.set(entry.toUpperCase(), program);
    }
    for (const program of programs) this.byName.set(program.name.toUpperCase(), program);
    for (const program of programs) this.byName.set(program.name, program);
  }

  find(name: string): Outline | undefined {
    const upper = name.toUpperCase();
    return this.byName.get(name) ?? this.byName.get(upper) ?? this.byEntry.get(upper);
  }

  /**
   * The programs that no other calls. A program with parameters may be called through a data
   * item, so it counts only where there is no other.
   */
  mainPrograms(): Outline[] {
    const called = new Set(
      this.programs.flatMap((caller) => this.callees(caller).filter((callee) => callee !== caller)),
    );
    const uncalled = this.programs.filter((program) => !called.has(program));
    const plain = uncalled.filter((program) => !program.hasParameters);
    return plain.length > 0 ? plain : uncalled;
  }

  /** The programs whose run may look a program up by name, and so needs all of them loaded. */
  callingByName(): Set<Outline> {
    const found = new Set(
      this.programs.filter(
        ({ calls, callsByName }) => callsByName || calls.some((name) => !this.byName.has(name)),
      ),
    );
    const callers = new Map(this.programs.map((program) => [program, [] as Outline[]]));
    for (const caller of this.programs) {
      for (const callee of this.callees(caller)) callers.get(callee)?.push(caller);
    }
    // A set visits what is added to it on the way.
    for (const program of found) callers.get(program)?.forEach((caller) => found.add(caller));
    return found;
  }

  /** The program and all that it may call. */
  reachableFrom(program: Outline): Outline[] {
    const reached = new Set([program]);
    for (const caller of reached) {
      if (caller.callsByName) return [...this.programs];
      for (const callee of this.callees(caller)) reached.add(callee);
    }
    return [...reached];
  }

  describe(): ProgramCalls[] {
    const mains = new Set(this.mainPrograms());
    return this.programs.map((program) => ({
      name: program.name,
      at: program.at,
      isMain: mains.has(program),
      calls: [...new Set(this.callees(program).map(({ name }) => name))],
      missing: program.calls.filter((name) => !this.find(name)),
      callsByName: program.callsByName,
    }));
  }

  callees(caller: Outline): Outline[] {
    return caller.calls.flatMap((name) => this.find(name) ?? []);
  }
}
