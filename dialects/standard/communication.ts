import { areaParts } from "../../core/analysis/communication.js";
import type { CommunicationDescription } from "../../core/ast/index.js";
import { error } from "../../core/diagnostics/diagnostic.js";
import type { Maybe, Parsing } from "./parsing.js";

type Heading = Omit<CommunicationDescription, "records">;

const wrongList = error(
  "cd-names",
  (needed: number, given: number) =>
    `this CD needs ${needed} names in place of clauses, not ${given}`,
);

/** `listed` holds the names that stand in the place of clauses, in the order of the area. */
export function description(
  p: Parsing,
  index: number,
  heading: Pick<Heading, "name" | "direction" | "initial">,
  listed: Maybe<string>[],
  clauses: Partial<Heading>[],
): Heading {
  const at = p.at(index);
  const order = areaParts[heading.direction];
  if (listed.length > 0 && listed.length !== order.length) {
    p.report(wrongList(at, order.length, listed.length));
  }
  const named = order.flatMap(([part], place) => {
    const name = listed[place];
    return name ? [{ part, name }] : [];
  });
  const merged = p.merge(index, clauses);
  const parts = [...named, ...(merged.parts ?? [])];
  const names = [heading.name, ...parts.map(({ name }) => name)];
  for (const name of [...names, ...(merged.destinations?.indexes ?? [])]) p.scope.declare(name);
  return { kind: "communication-description", ...heading, ...merged, parts, at };
}
