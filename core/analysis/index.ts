import type * as Ast from "../ast/index.js";
import { censusOf } from "../ast/walk.js";
import { Refusal, withoutRepeats, type Report } from "../diagnostics/diagnostic.js";
import { checkNames } from "./check.js";
import { Declarations } from "./declarations.js";
import * as messages from "./messages.js";
import type { DataItem, ProgramModel } from "./model.js";
import { Procedures } from "./procedures.js";
import { Scope } from "./scope.js";

/** Lays out the data and resolves the names of each outermost program and of those inside it. */
export function analyze(unit: Ast.SourceUnit, report: Report): ProgramModel[] {
  const reportOnce = withoutRepeats(report);
  return unit.programs.map((program) => analyzeProgram(program, reportOnce));
}

function analyzeProgram(
  ast: Ast.Program,
  report: Report,
  outer?: { model: ProgramModel; scope: Scope },
): ProgramModel {
  const scope = new Scope(outer?.scope);
  const procedures = new Procedures(ast.procedure.sections);
  const model = emptyModel(ast, outer?.model, scope, procedures);
  const declarations = new Declarations(model, scope, (diagnostic) => {
    if (diagnostic.severity === "error") model.complete = false;
    report(diagnostic);
  });
  declarations.declareAll();
  // A record that failed would make each use of its names a further error.
  if (model.complete) {
    declarations.resolveOwnedNames();
    checkNames(model, scope, procedures, report);
  }
  model.nested = ast.nested.map((inner) => analyzeProgram(inner, report, { model, scope }));
  return model;
}

function emptyModel(
  ast: Ast.Program,
  parent: ProgramModel | undefined,
  scope: Scope,
  procedures: Procedures,
): ProgramModel {
  return {
    complete: true,
    ast,
    traits: ast.traits,
    parent,
    nested: [],
    records: [],
    files: [],
    reports: [],
    paragraphs: procedures.paragraphs,
    written: censusOf(ast.procedure),
    meaning: (name) => scope.resolve(name),
    item(reference) {
      const meaning = scope.resolve(reference);
      if (meaning.kind === "item") return meaning;
      throw new Refusal(messages.wrongKind(reference.at, reference.name, "a data item"));
    },
    file(name) {
      const meaning = scope.resolve(name, ({ kind }) => kind === "file");
      if (meaning.kind === "file") return meaning;
      throw new Refusal(messages.wrongKind(name.at, name.name, "a file"));
    },
    refer(item, at, subscripts = []) {
      const reference: Ast.Reference = { kind: "reference", name: item.name ?? "FILLER", at };
      const qualifiers = namesAbove(item);
      if (qualifiers.length > 0) reference.qualifiers = qualifiers;
      if (subscripts.length > 0) reference.subscripts = subscripts;
      scope.pin(reference, item);
      return reference;
    },
    procedure: (name) => procedures.resolve(name),
    range: ({ first, last = first }) => ({
      first: procedures.resolve(first).first,
      last: procedures.resolve(last).last,
    }),
  };
}

function namesAbove({ parent }: DataItem): string[] {
  if (!parent) return [];
  return parent.name ? [parent.name, ...namesAbove(parent)] : namesAbove(parent);
}
