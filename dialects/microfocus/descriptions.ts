/** The entries of a Data Division as they are read, before they are nested: TYPEDEF works on these. */
import type { ConditionEntry, DataEntry } from "../../core/ast/index.js";
import { copyOf } from "../standard/conditions.js";
import type { Parsing } from "../standard/parsing.js";
import type { Scope } from "../standard/scope.js";
import * as messages from "./messages.js";

export type FlatEntry = DataEntry | ConditionEntry;

/** With what the grammar adds for TYPEDEF and for the use of a type. */
type Written = (DataEntry & { typedef?: true; type?: string }) | ConditionEntry;

interface Read {
  /** Each level 01 or 77 with the entries under it. Types are among them. */
  records: FlatEntry[][];
  types: Map<string, FlatEntry[]>;
  inType: boolean;
}

const read = new WeakMap<Scope, Read>();

function readIn(scope: Scope): Read {
  const outerTypes = scope.outer && readIn(scope.outer).types;
  const known = read.get(scope) ?? { records: [], types: new Map(outerTypes), inType: false };
  read.set(scope, known);
  return known;
}

export function recordsSoFar({ scope }: Parsing): FlatEntry[][] {
  return readIn(scope).records;
}

export function isType({ scope }: Parsing, name: string): boolean {
  return readIn(scope).types.has(name);
}

/** Gives the entries that take storage: none for a type, and those of the type for a use of it. */
export function note(p: Parsing, written: Written[]): FlatEntry[] {
  const state = readIn(p.scope);
  return written.flatMap((entry) => {
    if (entry.kind === "condition-entry") return add(state, [entry]);
    const { typedef, type, ...plain } = entry;
    const opensRecord = entry.level === 1 || entry.level === 77;
    if (typedef && !(opensRecord && entry.name)) p.report(messages.misplacedTypedef(entry.at));
    if (opensRecord) {
      const record: FlatEntry[] = [];
      state.records.push(record);
      state.inType = typedef === true;
      if (typedef && entry.name) state.types.set(entry.name, record);
    }
    const model = type === undefined ? undefined : state.types.get(type);
    return add(state, model ? instantiate(plain, model) : [plain]);
  });
}

function add({ records, inType }: Read, entries: FlatEntry[]): FlatEntry[] {
  // Copies, since the originals are nested and rewritten in place.
  records.at(-1)?.push(...entries.map((entry) => ({ ...entry })));
  return inType ? [] : entries;
}

function instantiate(user: DataEntry, [head, ...inner]: FlatEntry[]): FlatEntry[] {
  const { picture, usage, sign, justified, blankWhenZero, sync, value } =
    head?.kind === "data-entry" ? copyOf(head) : user;
  const clauses = Object.entries({ picture, usage, sign, justified, blankWhenZero, sync, value });
  const taken = Object.fromEntries(clauses.filter(([, clause]) => clause !== undefined));
  const levels = [...new Set(inner.flatMap((entry) => ("level" in entry ? entry.level : [])))];
  levels.sort((left, right) => left - right);
  const level = user.level === 77 && levels.length > 0 ? 1 : user.level;
  const members = inner.map((entry): FlatEntry => {
    const copy = { ...copyOf(entry), at: { ...user.at } };
    return copy.kind === "data-entry"
      ? { ...copy, level: level + 1 + levels.indexOf(copy.level) }
      : copy;
  });
  return [{ ...taken, ...user, level }, ...members];
}
