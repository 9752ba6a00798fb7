import type { Field } from "../data/index.js";
import type { Program, ProgramClass } from "../program.js";
import type { RunUnit } from "../run-unit.js";

/** What the programs of a run unit know of each other. */
export class Roster {
  readonly instances = new Map<ProgramClass, Program>();
  readonly externals = new Map<string, Field>();
  exitStatus = 0;
  /** The main program of the run that follows this one. */
  successor: { program: ProgramClass; args: (Field | undefined)[] } | undefined;
  private readonly foundByName = new Map<string, ProgramClass>();

  private constructor(private readonly unit: RunUnit) {}

  static of(unit: RunUnit): Roster {
    return unit.shared(Roster, () => new Roster(unit));
  }

  instanceOf<Instance extends Program>(program: ProgramClass<Instance>): Instance {
    return (this.instances.get(program) as Instance | undefined) ?? new program(this.unit);
  }

  /** Contained programs come first, then the COMMON ones around, then those of the host. */
  find(padded: string, caller: ProgramClass): ProgramClass | undefined {
    const name = padded.trim();
    const found = containedProgram(name, caller) ?? this.foundByName.get(name);
    if (found) return found;
    // A name may be a path, or `segment$entry`, a program within a source file.
    const outside =
      this.outerProgram(name) ??
      this.outerProgram(name.slice(name.indexOf("$") + 1)) ??
      this.outerProgram(nameInPath(name));
    if (outside) this.foundByName.set(name, outside);
    return outside;
  }

  /** The exact name wins; failing that, its spelling does not count. */
  private outerProgram(name: string): ProgramClass | undefined {
    const { programs } = this.unit.host;
    if (Object.hasOwn(programs, name)) return programs[name];
    const wanted = looseName(name);
    const isWanted = (other: string): boolean => looseName(other) === wanted;
    const key = Object.keys(programs).find(isWanted);
    if (key !== undefined) return programs[key];
    const known = [...this.instances.keys(), ...Object.values(programs)];
    return known.find(({ aliases }) => aliases.some(isWanted));
  }
}

function containedProgram(name: string, caller: ProgramClass): ProgramClass | undefined {
  for (let scope: ProgramClass | undefined = caller; scope; scope = scope.container) {
    for (const inner of scope.nested()) {
      const isVisible = scope === caller || inner.common;
      if (isVisible && looseName(inner.id) === looseName(name)) return inner;
    }
  }
  return undefined;
}

/** Linkers fold the case of a name, and write its hyphens as underscores. */
export function looseName(name: string): string {
  return name.toUpperCase().replaceAll("_", "-");
}

/** `BIN\PAY.GNT` is the file of the program PAY. */
export function nameInPath(path: string): string {
  return path.replace(/^.*[/\\]|\.[^./\\]*$|\0.*/gs, "");
}
