import type { ProgramModel } from "../../core/analysis/model.js";
import type * as Ast from "../../core/ast/index.js";
import { Refusal } from "../../core/diagnostics/diagnostic.js";
import { array, callRuntime, literal, method, property, self } from "./build.js";
import { constantText } from "./constants.js";
import type { Context } from "./context.js";
import * as messages from "./messages.js";
import { identifierFor } from "./spelling.js";
import type { Expr } from "./tree.js";

/** The alphabet of PROGRAM COLLATING SEQUENCE, which contained programs inherit. */
export function collatingAlphabet({ model }: Context): Ast.Alphabet | undefined {
  for (let program: ProgramModel | undefined = model; program; program = program.parent) {
    const name = program.ast.environment.collatingSequence;
    if (name) return alphabetNamed(name, program);
  }
  return undefined;
}

/** Whether ALSO makes different characters equal in this program. */
export function ranksCharactersAlike(ctx: Context): boolean {
  const order = collatingAlphabet(ctx)?.order;
  return Array.isArray(order) && order.some(({ also }) => also?.length);
}

/** The `Collation` that a name stands for. */
export function alphabet(name: Ast.Name, ctx: Context): Expr {
  const named = alphabetNamed(name, ctx.model);
  if (named === collatingAlphabet(ctx)) return property(self, "collation");
  return ctx.lazily(named, identifierFor(named.name, "alphabet"), () => collation(named, ctx));
}

export function collation({ order }: Ast.Alphabet, ctx: Context): Expr {
  const machine = property(self, "machine");
  if (order === "native") return property(machine, "collation");
  const entries = Array.isArray(order) ? characters(order, ctx) : literal(order);
  return method(machine, "alphabet", entries);
}

/** The members of a CLASS. */
export function characterClass(name: Ast.Name, ctx: Context): Expr {
  const named = ctx.model.meaning(name);
  if (named.kind !== "character-class") {
    throw new Refusal(messages.notSpecialName(name.at, name.name, "a class"));
  }
  return ctx.lazily(named, identifierFor(named.name, "class"), () =>
    characters(named.members, ctx),
  );
}

function alphabetNamed(name: Ast.Name, model: ProgramModel): Ast.Alphabet {
  const named = model.meaning(name);
  if (named.kind === "alphabet") return named;
  throw new Refusal(messages.notSpecialName(name.at, name.name, "an alphabet"));
}

/** A number stays a number: it is an ordinal position. */
function characters(entries: Ast.AlphabetEntry[], ctx: Context): Expr {
  const character = (constant: Ast.Constant): Expr =>
    literal(constant.kind === "number" ? Number(constant.value) : constantText(constant, ctx));
  return array(
    entries.map(({ from, through, also }) => {
      if (through) return callRuntime("range", character(from), character(through));
      return also?.length
        ? callRuntime("also", ...[from, ...also].map(character))
        : character(from);
    }),
  );
}
