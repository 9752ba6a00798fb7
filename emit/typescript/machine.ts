import type { ProgramModel } from "../../core/analysis/model.js";
import { defineMachine, type Machine, type MachineTraits } from "../../core/runtime/data/index.js";
import { standardTraits } from "../../core/runtime/data/standard-traits.js";
import { callRuntime, json } from "./build.js";
import type { PrintedModule } from "./print.js";
import { printShared } from "./shared-module.js";

const machines = new WeakMap<MachineTraits, Machine>();

/** The machine that the program will run on, for questions about its codes. */
export function machineOf({ traits }: ProgramModel): Machine {
  const machine = machines.get(traits.machine) ?? defineMachine(traits.machine);
  machines.set(traits.machine, machine);
  return machine;
}

/** The part of a project's runtime that says how a machine differs from the standard one. */
export function machineModule(traits: MachineTraits): PrintedModule | undefined {
  const standard = new Map(Object.entries(standardTraits));
  const differences = Object.entries(traits)
    .filter(([name, value]) => JSON.stringify(value) !== JSON.stringify(standard.get(name)))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  if (differences.length === 0) return undefined;
  const comments = ["How the original computer stored data, where it was not the usual way."];
  const value = callRuntime("defineMachine", json(Object.fromEntries(differences)));
  return printShared({
    path: "runtime/machine",
    body: [{ kind: "export", name: "machine", value, comments }],
  });
}
