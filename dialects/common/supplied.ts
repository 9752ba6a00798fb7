import type { DataEntry, Program, Reference } from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import type { Rewrite } from "../dialect.js";
import { reference } from "./nodes.js";
import type { Parsing } from "../standard/parsing.js";

type Clauses = Partial<Omit<DataEntry, "kind" | "name" | "at">>;

/** The working storage that a dialect adds to one program for its rewrites. */
export class Supplied {
  private readonly names = new Map<string, string>();

  constructor(
    private readonly program: Program,
    private readonly p: Parsing,
  ) {}

  /** The one item for this hint. It is declared at its first use, under a name that is free. */
  item(hint: string, at: Position, clauses: Clauses): Reference {
    const known = this.names.has(hint);
    const name = this.name(hint);
    if (!known) this.program.data.workingStorage.push(impliedEntry(name, at, clauses));
    return reference(name, at);
  }

  /** The one name for this hint, which the source itself does not use. */
  name(hint: string): string {
    const name = this.names.get(hint) ?? this.p.freshName(hint);
    this.names.set(hint, name);
    return name;
  }
}

export function impliedEntry(name: string, at: Position, clauses: Clauses): DataEntry {
  return { kind: "data-entry", level: 1, name, implied: true, ...clauses, at };
}

/**
 * A rewrite that declares a special register, where one of the words that use it occurs in the
 * source and the program has no item of that name.
 */
export function withRegister(
  name: string,
  usedBy: string[],
  clauses: (p: Parsing) => Clauses,
): Rewrite {
  return (program, p) => {
    if (p.scope.hasItem(name) || ![name, ...usedBy].some((word) => p.mentions(word))) return;
    const { at } = program.procedure;
    const entry = impliedEntry(name, at, {
      value: { kind: "number", value: "0", at },
      ...clauses(p),
    });
    program.data.workingStorage.push(entry);
  };
}

/** An item for the construct at one token, while it is parsed. A rule that is tried again gets the same. */
export function supplyAt(p: Parsing, index: number, hint: string, clauses: Clauses): Reference {
  const at = p.at(index);
  const entry = p.scope.supplied.get(index) ?? impliedEntry(p.freshName(hint), at, clauses);
  p.scope.supplied.set(index, entry);
  return reference(entry.name ?? hint, at);
}
