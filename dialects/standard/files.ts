import type { DataEntry, FileControl, FileDescription, Reference } from "../../core/ast/index.js";
import * as messages from "./messages.js";
import type { Parsing } from "./parsing.js";

export function select(
  p: Parsing,
  index: number,
  name: string,
  clauses: Partial<FileControl>[],
): FileControl {
  const at = p.at(index);
  const { assign, ...rest } = p.merge(index, clauses);
  if (!assign) p.report(messages.missingAssign(at, name));
  p.scope.declareFile(name);
  return {
    kind: "file-control",
    name,
    assign: assign ?? { kind: "text", value: name, at },
    organization: "sequential",
    access: "sequential",
    ...rest,
    at,
  };
}

export function assignedName(p: Parsing, index: number, name: Reference): Reference {
  if (!name.qualifiers) p.scope.assignedNames.set(name, p.tokens[index].spelling);
  return name;
}

/** A word after ASSIGN that no item bears is the file's outside name itself. */
export function resolveAssignment(p: Parsing, file: FileControl): void {
  const { assign } = file;
  const value = p.scope.assignedNames.get(assign);
  if (value === undefined || assign.kind !== "reference" || p.scope.hasItem(assign.name)) return;
  file.assign = { kind: "text", value, at: assign.at };
}

export function describe(
  p: Parsing,
  index: number,
  level: "fd" | "sd",
  name: string,
  clauses: Partial<FileDescription>[],
  records: DataEntry[],
): FileDescription {
  return {
    kind: "file-description",
    name,
    ...(level === "sd" && { sort: true }),
    ...p.merge(index, clauses),
    records,
    at: p.at(index),
  };
}
