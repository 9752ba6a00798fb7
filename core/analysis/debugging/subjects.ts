import type * as Ast from "../../ast/index.js";
import { attempt, Refusal, type Report } from "../../diagnostics/diagnostic.js";
import type { DataItem, FileModel, ProgramModel } from "../model.js";
import { notDebuggable } from "./messages.js";

export type Procedure = Ast.Section | Ast.Paragraph;

/** What the USE FOR DEBUGGING sentences name, each with the name of its debugging section. */
export interface Subjects {
  procedures: Map<Procedure, string>;
  files: Map<FileModel, string>;
  items: Map<DataItem, { section: string; allReferences: boolean }>;
}

export function isDebugging({ use }: Ast.Section): boolean {
  return use?.kind === "use-for-debugging";
}

export function procedureNamed(name: Ast.ProcedureName, model: ProgramModel): Procedure {
  const { node, section } = model.paragraphs[model.procedure(name).first];
  return node.name === name.name ? node : section;
}

export function subjectsOf(model: ProgramModel, report: Report): Subjects {
  const subjects: Subjects = { procedures: new Map(), files: new Map(), items: new Map() };
  const { sections } = model.ast.procedure;
  const procedures = sections
    .filter((section) => !isDebugging(section))
    .flatMap((section): Procedure[] => [section, ...section.paragraphs])
    .filter(({ name }) => name !== undefined);

  const add = (name: Ast.Reference, section: string, allReferences = false): void => {
    if (procedures.some((procedure) => procedure.name === name.name)) {
      const { at, qualifiers } = name;
      const named: Ast.ProcedureName = {
        kind: "procedure-name",
        at,
        name: name.name,
        section: qualifiers?.[0],
      };
      subjects.procedures.set(procedureNamed(named, model), section);
      return;
    }
    const meaning = model.meaning(name);
    if (meaning.kind === "file") subjects.files.set(meaning, section);
    else if (meaning.kind === "item") subjects.items.set(meaning, { section, allReferences });
    else throw new Refusal(notDebuggable(name.at, name.name));
  };
  for (const { use, name: section } of sections) {
    if (use?.kind !== "use-for-debugging" || section === undefined) continue;
    if (use.allProcedures) for (const each of procedures) subjects.procedures.set(each, section);
    for (const { name, allReferences } of use.subjects) {
      attempt(report, () => add(name, section, allReferences));
    }
  }
  return subjects;
}
