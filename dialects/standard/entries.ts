import type { ConditionEntry, DataEntry, Occurs, Reference } from "../../core/ast/index.js";
import * as messages from "./messages.js";
import type { Maybe, Parsing } from "./parsing.js";

export function entry(
  p: Parsing,
  index: number,
  level: number,
  name: Maybe<string>,
  clauses: Partial<DataEntry>[],
): DataEntry {
  const at = p.at(index);
  const parts = p.merge(index, clauses);
  const isValid = (level >= 1 && level <= 49) || level === 77 || (level === 66 && parts.renames);
  if (!isValid) p.report(messages.badLevel(at, level));
  if (name === null) return { kind: "data-entry", level, ...parts, at };
  p.scope.declare(name);
  return { kind: "data-entry", level, name, ...parts, at };
}

export function occurs(
  p: Parsing,
  min: Maybe<number>,
  max: number,
  dependingOn: Maybe<Reference>,
  order: Partial<Occurs>[],
): Occurs {
  const keys = order.flatMap((part) => part.keys ?? []);
  const indexes = order.flatMap((part) => part.indexes ?? []);
  for (const index of indexes) p.scope.declare(index);
  return {
    ...(min !== null && { min }),
    max,
    ...(dependingOn && { dependingOn }),
    ...(keys.length > 0 && { keys }),
    ...(indexes.length > 0 && { indexes }),
  };
}

/** Each entry belongs to the nearest one before it with a lower level number. */
export function nest(p: Parsing, entries: (DataEntry | ConditionEntry)[]): DataEntry[] {
  const records: DataEntry[] = [];
  const open: DataEntry[] = [];
  for (const next of entries) {
    if (next.kind === "condition-entry") {
      addCondition(p, next, open);
      continue;
    }
    open.length = depthOf(next, open);
    const parent = open.at(-1);
    if (parent) (parent.children ??= []).push(next);
    else {
      if (next.level !== 1 && next.level !== 77)
        p.reportFirst(messages.noRecord(next.at, next.level));
      records.push(next);
    }
    open.push(next);
  }
  return records;
}

function depthOf({ level }: DataEntry, open: DataEntry[]): number {
  if (level === 77 || open[0]?.level === 77) return 0;
  if (level === 66) return Math.min(1, open.length);
  return open.findLastIndex((outer) => outer.level < level) + 1;
}

function addCondition(p: Parsing, condition: ConditionEntry, open: DataEntry[]): void {
  const variable = open.at(-1);
  if (variable) (variable.conditions ??= []).push(condition);
  else p.reportFirst(messages.noRecord(condition.at, 88));
  p.scope.declareCondition(
    condition.name,
    open.flatMap(({ name }) => name ?? []),
  );
}
