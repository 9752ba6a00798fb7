// What the report says of all the programs together.
import { basename } from "node:path";
import type { Diagnostic } from "../../core/diagnostics/diagnostic.js";
import type { Manifest, ProgramEntry } from "../../emit/typescript/project/manifest.js";
import type { FileUse } from "./file-use.js";

/** A program that is `waiting` has converted, but a run may reach something that is not there. */
export type State = "ready" | "waiting" | "failed";

/** The little that is kept of a source once its page has been written. */
export interface SourceFacts {
  page: string;
  dialect: string;
  lines: number;
  fileUses: Map<string, FileUse[]>;
}

export interface Program extends ProgramEntry, Omit<SourceFacts, "fileUses"> {
  state: State;
  files: FileUse[];
  callees: Program[];
  callers: Program[];
}

/** One cause, and the programs whose messages name it. */
export interface Finding {
  name: string;
  diagnostics: Diagnostic[];
  programs: Set<Program>;
}

export interface Blocker extends Finding {
  /** Converted programs that call the blocked ones, directly or not. */
  callers: Program[];
}

export interface SharedFile {
  name: string;
  readers: Set<Program>;
  writers: Set<Program>;
}

export class Estate {
  readonly programs: Program[];

  constructor({ programs, unreadable }: Manifest, factsOf: (source: string) => SourceFacts) {
    const nameless = unreadable.map((entry): ProgramEntry => ({
      ...entry,
      name: basename(entry.source),
      converted: false,
      calls: [],
    }));
    this.programs = [...programs, ...nameless].map((entry) => {
      const { fileUses, ...facts } = factsOf(entry.source);
      const state = entry.converted ? "ready" : "failed";
      const files = fileUses.get(entry.name) ?? [];
      return { ...entry, ...facts, state, files, callees: [], callers: [] };
    });
    this.linkCalls();
    const incomplete = this.programs.filter(
      ({ converted, diagnostics }) =>
        !converted ||
        diagnostics.some(({ code }) => ["unknown-program", "needs-port"].includes(code)),
    );
    for (const program of withCallers(incomplete)) if (program.converted) program.state = "waiting";
  }

  /** Each distinct error, the one that holds up most programs first. */
  blockers(): Blocker[] {
    const failed = new Map<string, Program[]>();
    for (const program of this.programs.filter(({ converted }) => !converted)) {
      failed.set(program.source, [...(failed.get(program.source) ?? []), program]);
    }
    const errors = this.findings(({ severity, message }) =>
      severity === "error" ? message : undefined,
    );
    const blockers = errors.map((finding): Blocker => {
      // An error stops every program of its source.
      const programs = new Set(
        [...finding.programs].flatMap(({ source }) => failed.get(source) ?? []),
      );
      const callers = [...withCallers(programs)].filter(({ converted }) => converted);
      return { ...finding, programs, callers };
    });
    return blockers.sort((a, b) => heldUp(b) - heldUp(a));
  }

  /** The subjects of the messages with this code, such as the copybooks that were not found. */
  subjectsOf(code: string): Finding[] {
    return this.findings((diagnostic) =>
      diagnostic.code === code ? diagnostic.subject : undefined,
    );
  }

  files(): SharedFile[] {
    const files = new Map<string, SharedFile>();
    for (const program of this.programs) {
      for (const { name, reads, writes } of program.files) {
        const file = files.get(name.toUpperCase()) ?? {
          name,
          readers: new Set(),
          writers: new Set(),
        };
        if (reads) file.readers.add(program);
        if (writes) file.writers.add(program);
        files.set(name.toUpperCase(), file);
      }
    }
    const uses = ({ readers, writers }: SharedFile): number => readers.size + writers.size;
    return [...files.values()].sort((a, b) => uses(b) - uses(a));
  }

  /** Groups the messages that have a name, whatever its case. The most widespread comes first. */
  private findings(nameOf: (diagnostic: Diagnostic) => string | undefined): Finding[] {
    const found = new Map<string, Finding>();
    for (const program of this.programs) {
      for (const diagnostic of program.diagnostics) {
        const name = nameOf(diagnostic);
        if (name === undefined) continue;
        const finding = found.get(name.toUpperCase()) ?? {
          name,
          diagnostics: [],
          programs: new Set(),
        };
        finding.diagnostics.push(diagnostic);
        finding.programs.add(program);
        found.set(name.toUpperCase(), finding);
      }
    }
    return [...found.values()].sort((a, b) => b.programs.size - a.programs.size);
  }

  /** Of two programs with one name, the first is the one that is called. */
  private linkCalls(): void {
    const byName = new Map(this.programs.toReversed().map((each) => [each.name, each]));
    for (const caller of this.programs) {
      const callees = caller.calls.flatMap(
        (name) => byName.get(name) ?? byName.get(name.toUpperCase()) ?? [],
      );
      caller.callees = [...new Set(callees)];
      for (const callee of caller.callees) callee.callers.push(caller);
    }
  }
}

export function heldUp({ programs, callers }: Blocker): number {
  return programs.size + callers.length;
}

/** The distinct subjects of the messages with this code. */
export function subjectsIn(diagnostics: readonly Diagnostic[], code: string): string[] {
  return [...new Set(diagnostics.flatMap((each) => (each.code === code && each.subject) || []))];
}

function withCallers(programs: Iterable<Program>): Set<Program> {
  const reached = new Set(programs);
  // A set visits what is added to it on the way.
  for (const { callers } of reached) for (const caller of callers) reached.add(caller);
  return reached;
}
