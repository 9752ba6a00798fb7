import type { ProgramModel } from "../../core/analysis/model.js";
import type { CopyUse } from "../../core/ast/index.js";
import type { Report } from "../../core/diagnostics/diagnostic.js";
import type { Callee } from "./context.js";
import { Copybooks } from "./data/copybooks.js";
import { classNameFor, directoryOf, findCallee, type Directory } from "./directory.js";
import { machineModule } from "./machine.js";
import { print, type PrintedModule } from "./print.js";
import { ProgramEmitter, type ProgramSummary, type Surroundings } from "./program.js";
import type { Expr, Module } from "./tree.js";

export { directoryOf, type Directory, type PrintedModule, type ProgramSummary };

export interface EmittedUnit {
  modules: PrintedModule[];
  /** Contained programs follow their container. */
  programs: ProgramSummary[];
}

/** A module for each outermost program, and the shared modules that they import. */
export function emitUnit(
  models: ProgramModel[],
  copies: CopyUse[],
  directory: Directory,
  report: Report,
): EmittedUnit {
  const unit: EmittedUnit = { modules: [], programs: [] };
  // A missing declaration would make each use of its names a further error.
  for (const model of models.filter(isComplete))
    emitModule(model, new Copybooks(copies), directory, report, unit);
  return { ...unit, modules: [...new Map(unit.modules.map((one) => [one.path, one])).values()] };
}

function isComplete({ complete, nested }: ProgramModel): boolean {
  return complete && nested.every(isComplete);
}

function emitModule(
  outermost: ProgramModel,
  copybooks: Copybooks,
  directory: Directory,
  report: Report,
  unit: EmittedUnit,
): void {
  const { name } = outermost.ast;
  const own = findCallee(directory, name) ?? directoryOf([{ name }])[0];
  const module: Module = { path: own.module, body: [] };
  const around: Surroundings = {
    directory,
    classes: classesIn(outermost, own),
    copybooks,
    report,
    machineOf({ traits }): Expr | undefined {
      const machine = machineModule(traits.machine);
      if (machine) unit.modules.push(machine);
      return machine && { kind: "imported", name: "machine", from: machine.path };
    },
  };
  const emitProgram = (model: ProgramModel, parent?: ProgramEmitter): void => {
    const emitter = new ProgramEmitter(model, around, parent);
    const { declarations, summary } = emitter.emit();
    module.body.push(...declarations);
    unit.programs.push(summary);
    for (const inner of model.nested) emitProgram(inner, emitter);
    const comments = model.ast.closingComments;
    if (comments?.length) module.body.push({ kind: "empty", comments });
  };
  emitProgram(outermost);
  unit.modules.push(...copybooks.finish(module), print(module));
}

function classesIn(outermost: ProgramModel, own: Callee): Map<ProgramModel, Callee> {
  const classes = new Map([[outermost, own]]);
  const taken = new Set([own.className]);
  // A map's iterator also visits the entries that are added on the way.
  for (const { nested } of classes.keys()) {
    for (const inner of nested) {
      const { name } = inner.ast;
      classes.set(inner, { name, className: classNameFor(name, taken), module: own.module });
    }
  }
  return classes;
}
