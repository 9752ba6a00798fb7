import type * as Ast from "../ast/index.js";
import { Refusal, type Position } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";
import * as messages from "./messages.js";
import type { Meaning } from "./model.js";

interface Definition {
  meaning: Meaning;
  /** The names that may qualify it, innermost first. */
  qualifiers: string[];
  /** Programs inside this one see it too. */
  global: boolean;
  at: Position;
}

/** The names of one program, procedures aside. */
export class Scope {
  private readonly definitions = new Map<string, Definition[]>();
  private readonly resolved = new Map<Ast.Reference | Ast.Name, Meaning>();

  constructor(private readonly outer: Scope | undefined) {}

  define(name: string, definition: Definition): void {
    const known = this.definitions.get(name);
    if (known) known.push(definition);
    else this.definitions.set(name, [definition]);
  }

  /** Fixes what a made-up reference means, whatever its name would say. */
  pin(reference: Ast.Reference, meaning: Meaning): void {
    this.resolved.set(reference, meaning);
  }

  /** `within` breaks a tie, for the clauses whose names belong to the entry that has them. */
  resolve(use: Ast.Reference | Ast.Name, within?: (meaning: Meaning) => boolean): Meaning {
    const known = this.resolved.get(use);
    if (known) return known;
    const qualifiers = (use.kind === "reference" && use.qualifiers) || [];
    let found = this.matching(use.name, qualifiers, false);
    if (found.length > 1 && within) {
      const near = found.filter(({ meaning }) => within(meaning));
      if (near.length > 0) found = near;
    }
    if (found.length !== 1) {
      const written = [use.name, ...qualifiers].join(" OF ");
      const lines = found.map(({ at }) => at.line);
      throw new Refusal(
        found.length > 1
          ? messages.ambiguousName(use.at, written, lines)
          : messages.undefinedName(use.at, written, this.hint(use.name, qualifiers)),
      );
    }
    this.resolved.set(use, found[0].meaning);
    return found[0].meaning;
  }

  private matching(name: string, qualifiers: string[], onlyGlobal: boolean): Definition[] {
    const found = (this.definitions.get(name) ?? []).filter(
      (definition) =>
        (definition.global || !onlyGlobal) && isSubsequence(qualifiers, definition.qualifiers),
    );
    return found.length > 0 ? found : (this.outer?.matching(name, qualifiers, true) ?? []);
  }

  private hint(name: string, qualifiers: string[]): string | undefined {
    if (this.definitions.has(name)) return `no ${name} lies in ${qualifiers.join(" OF ")}`;
    return didYouMean(name, this.definitions.keys());
  }
}

function isSubsequence(wanted: string[], available: string[]): boolean {
  let matched = 0;
  for (const name of available) if (name === wanted[matched]) matched++;
  return matched === wanted.length;
}
