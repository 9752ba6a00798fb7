import type { Located } from "../../core/ast/index.js";
import * as messages from "./messages.js";
import type { Maybe, Parsing } from "./parsing.js";

// What the Communication, Report and Screen Sections have in common.

/** An entry with the parts that its clauses give. */
export function entry(
  p: Parsing,
  index: number,
  kind: string,
  heading: { name: Maybe<string>; level?: number },
  clauses: object[],
): object {
  const { name, level = 1 } = heading;
  if (level < 1 || level > 49) p.report(messages.badLevel(p.at(index), level));
  if (name !== null) p.scope.declare(name);
  return p.node(index, kind, { ...heading, ...p.merge(index, clauses) });
}

/** Each entry belongs to the nearest one before it with a lower level number. */
export function nest<Entry extends Located & { level: number; children?: Entry[] }>(
  p: Parsing,
  entries: Entry[],
): Entry[] {
  const roots: Entry[] = [];
  const open: Entry[] = [];
  for (const next of entries) {
    open.length = open.findLastIndex((outer) => outer.level < next.level) + 1;
    const parent = open.at(-1);
    if (!parent && next.level !== 1) p.reportFirst(messages.noRecord(next.at, next.level));
    (parent ? (parent.children ??= []) : roots).push(next);
    open.push(next);
  }
  return roots;
}
