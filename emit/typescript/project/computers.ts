/** Programs that call each other were compiled for one computer, which not all of them name. */
import type { Program } from "../../../core/ast/index.js";
import type { MachineTraits } from "../../../core/runtime/data/machine-traits.js";
import type { CallGraph, Outline } from "./outline.js";

export type Usages = MachineTraits["usages"];

/** By name, the programs that take the usages of another. A main program has the first say. */
export function adoptedUsages(graph: CallGraph): Map<string, Usages> {
  const adopted = new Map<string, Usages>();
  const choosers = graph.programs.filter(({ computer }) => computer);
  if (new Set(choosers.map(layoutOf)).size < 2) return adopted;
  const linked = new Map(choosers.map((program) => [program, [] as Outline[]]));
  for (const caller of choosers) {
    for (const callee of graph.callees(caller).filter(({ computer }) => computer)) {
      linked.get(caller)?.push(callee);
      linked.get(callee)?.push(caller);
    }
  }
  const settled = new Set<Outline>();
  for (const leader of [...graph.mainPrograms(), ...choosers]) {
    if (!leader.computer?.isNamed || settled.has(leader)) continue;
    const group = new Set([leader]);
    // A set visits what is added to it on the way.
    for (const member of group) {
      settled.add(member);
      linked.get(member)?.forEach((other) => group.add(other));
      if (layoutOf(member) !== layoutOf(leader)) adopted.set(member.name, leader.computer.usages);
    }
  }
  return adopted;
}

export function withUsages(program: Program, usages: Usages | undefined): Program {
  if (!usages) return program;
  const { traits } = program;
  return { ...program, traits: { ...traits, machine: { ...traits.machine, usages } } };
}

function layoutOf({ computer }: Outline): string {
  return JSON.stringify(computer?.usages);
}
