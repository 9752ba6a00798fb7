import type { Traits } from "../core/ast/index.js";
import { describeIssues } from "../core/ast/json.js";
import type { Dialect } from "./dialect.js";

/** Any part of the traits, to any depth. A list takes the place of the list that was there. */
export type TraitChanges<Whole = Traits> = {
  [Name in keyof Whole]?: NonNullable<Whole[Name]> extends readonly unknown[]
    ? Whole[Name]
    : NonNullable<Whole[Name]> extends object
      ? TraitChanges<NonNullable<Whole[Name]>>
      : Whole[Name];
};

/** How one site's compiler differed from a dialect. It is plain data. */
export interface HouseRules {
  /** Words that cannot be names. */
  reserved?: readonly string[];
  /** Reserved words of the dialect that a program may declare as names. */
  unreserved?: readonly string[];
  traits?: TraitChanges;
}

/** Throws a TypeError that names each trait that is unknown or has an impossible value. */
export async function withHouseRules(base: Dialect, house: HouseRules): Promise<Dialect> {
  const { reserved = [], unreserved = [], traits: changes = {} } = house;
  const changed = (traits: Traits): Traits => merged(traits, changes) as Traits;
  const { traitsSchema } = await import("../core/ast/schema.generated.js");
  const { error } = traitsSchema.safeParse(changed(base.traits({})));
  if (error) throw new TypeError(describeIssues(error.issues, "traits"));

  const ownWords = (inherited: ReadonlySet<string>): ReadonlySet<string> => {
    const words = new Set([...inherited, ...reserved.map((word) => word.toUpperCase())]);
    for (const word of unreserved) words.delete(word.toUpperCase());
    return words;
  };
  return {
    ...base,
    words: { ...base.words, reserved: (options) => ownWords(base.words.reserved(options)) },
    traits: (options) => changed(base.traits(options)),
    // The house also has the last word over what the dialect's rewrites choose.
    rewrites: [...base.rewrites, (program) => void (program.traits = changed(program.traits))],
  };
}

function merged(whole: unknown, changes: unknown): unknown {
  if (!isRecord(whole) || !isRecord(changes)) return changes ?? whole;
  const changed = Object.entries(changes).map(([name, value]) => [
    name,
    merged(whole[name], value),
  ]);
  return { ...whole, ...Object.fromEntries(changed) };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
