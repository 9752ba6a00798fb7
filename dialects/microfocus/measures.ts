/** LENGTH OF, START OF and NEXT in constants, which need the layout of what has been read. */
import type { DataItem } from "../../core/analysis/model.js";
import type * as Ast from "../../core/ast/index.js";
import { rewrite } from "../../core/ast/walk.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { itemLookup } from "../common/lookup.js";
import { intrinsic, number, reference } from "../common/nodes.js";
import { copyOf } from "../standard/conditions.js";
import { nest } from "../standard/entries.js";
import type { Parsing } from "../standard/parsing.js";
import { isType, recordsSoFar, type FlatEntry } from "./descriptions.js";
import { applyUsualSign } from "./entries.js";
import * as messages from "./messages.js";
import { storeAsBytes } from "./national.js";

export function lengthOf(p: Parsing, item: Ast.Reference): Ast.NumberLiteral {
  return number(declared(p, item)?.length ?? 1, item.at);
}

/** From the start of its record, counting from 0. */
export function startOf(p: Parsing, item: Ast.Reference): Ast.NumberLiteral {
  return number((declared(p, item)?.offset ?? 0) / 8, item.at);
}

/** No COBOL word has this form. */
const probe = "NEXT BYTE";

/** Where the storage after the latest entry starts. */
export function next(p: Parsing, at: Position): Ast.NumberLiteral {
  const entries = (recordsSoFar(p).at(-1) ?? []).filter((entry) => entry.kind === "data-entry");
  const latest = entries.at(-1);
  if (!latest) return number(0, at);
  const isGroup = !latest.picture && !latest.usage;
  const named = { ...latest, name: probe, ...(isGroup && { picture: "X" }) };
  const item = find(p, [...entries.slice(0, -1), named], reference(probe, at));
  if (!item) p.reportFirst(messages.notMeasurable(at, "NEXT"));
  const size = isGroup || !item ? 0 : (latest.occurs?.max ?? 1) * item.stride;
  return number(((item?.offset ?? 0) + size) / 8, at);
}

/** In a statement: a function, as the length may vary. Only that of a type is known at once. */
export function currentLength(p: Parsing, at: Position, item: Ast.Reference): Ast.Expression {
  return { ...(isType(p, item.name) ? lengthOf(p, item) : lengthLater(item)), at };
}

export function lengthLater(item: Ast.Reference): Ast.FunctionCall {
  return intrinsic("BYTE-LENGTH", item);
}

/** A rewrite: each VALUE that waits for a length gets it. */
export function settleLengths(program: Ast.Program, p: Parsing): void {
  if (!p.mentions("LENGTH")) return;
  const lookup = itemLookup(program);
  const { files, workingStorage, localStorage, linkage } = program.data;
  rewrite([files, workingStorage, localStorage, linkage], {
    function({ args: [item], at }) {
      const length = lookup(item)?.length;
      if (length !== undefined) return number(length, at);
      return item.kind === "reference" ? lengthOf(p, item) : undefined;
    },
  });
}

function declared(p: Parsing, item: Ast.Reference): DataItem | undefined {
  for (const record of recordsSoFar(p).toReversed()) {
    const found = record.some(({ name }) => name === item.name) && find(p, record, item);
    if (found) return found;
  }
  p.reportFirst(messages.notMeasurable(item.at, item.name));
  return undefined;
}

/** Lays out one record as if it were all that the program has. */
function find(p: Parsing, entries: FlatEntry[], item: Ast.Reference): DataItem | undefined {
  const whole = p.programs.findLast(({ scope }) => scope === p.scope)?.program;
  if (!whole) return undefined;
  const workingStorage = nest(p, copyOf(entries.filter(({ kind }) => kind === "data-entry")));
  // The last group may still wait for its members.
  if (!isWhole(workingStorage[0])) return undefined;
  delete workingStorage[0].redefines;
  const program: Ast.Program = {
    ...whole,
    traits: { ...whole.traits, machine: { ...whole.traits.machine, ...p.scope.machine } },
    environment: { specialNames: [], files: [], sameRecordAreas: [] },
    data: { files: [], workingStorage, localStorage: [], linkage: [] },
  };
  applyUsualSign(program, p);
  storeAsBytes(program);
  return itemLookup(program)(item);
}

/** Drops the groups at the end that have no members yet. False if nothing is left. */
function isWhole(entry: Ast.DataEntry): boolean {
  const { children = [], picture, usage } = entry;
  const last = children.at(-1);
  if (last && !last.renames && !isWhole(last)) children.pop();
  return children.length > 0 || picture !== undefined || usage !== undefined;
}
