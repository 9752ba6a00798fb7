/** A program that offers its data does not say which of it the programs that it calls will take. */
import type { DataEntry, FileControl, Program } from "../ast/index.js";

/** The names under which a program shares records and files with others. */
export function sharedNames({ data, environment }: Program): string[] {
  const records = data.workingStorage.flatMap(({ name, external }) => (external && name) || []);
  return [...records, ...environment.files.flatMap(({ sharedAs }) => sharedAs ?? [])];
}

/** The program with those of its records and files shared that another program asks for. */
export function settleOffer(program: Program, isAskedFor: (name: string) => boolean): Program {
  const { offersData, ...settled } = program;
  if (!offersData) return program;
  const record = (entry: DataEntry): DataEntry => {
    const isTaken = entry.name && !entry.redefines && !entry.implied && isAskedFor(entry.name);
    return isTaken ? { ...entry, external: true } : entry;
  };
  const file = (control: FileControl): FileControl =>
    isAskedFor(control.name) ? { sharedAs: control.name, ...control } : control;
  const { data, environment } = program;
  return {
    ...settled,
    environment: { ...environment, files: environment.files.map(file) },
    data: { ...data, workingStorage: data.workingStorage.map(record) },
  };
}
