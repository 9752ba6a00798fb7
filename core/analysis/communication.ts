import type * as Ast from "../ast/index.js";
import { error } from "../diagnostics/diagnostic.js";
import type { Declarations } from "./declarations.js";
import type { DataItem } from "./model.js";

export interface CommunicationModel {
  kind: "communication";
  description: Ast.CommunicationDescription;
  /** The record that the clauses name the parts of. The written records redefine it. */
  area: DataItem;
}

type AreaPart = [part: Ast.CommunicationPart, picture: string];

const arrival: AreaPart[] = [
  ["message-date", "9(6)"],
  ["message-time", "9(8)"],
];

const outcome: AreaPart[] = [
  ["text-length", "9(4)"],
  ["end-key", "X"],
  ["status-key", "XX"],
];

/** The layout that the standard gives each kind of CD. The last two of `output` are a table. */
export const areaParts: Record<Ast.CommunicationDescription["direction"], AreaPart[]> = {
  input: [
    ["queue", "X(12)"],
    ["sub-queue-1", "X(12)"],
    ["sub-queue-2", "X(12)"],
    ["sub-queue-3", "X(12)"],
    ...arrival,
    ["source", "X(12)"],
    ...outcome,
    ["message-count", "9(6)"],
  ],
  output: [
    ["destination-count", "9(4)"],
    ["text-length", "9(4)"],
    ["status-key", "XX"],
    ["error-key", "X"],
    ["destination", "X(12)"],
  ],
  "i-o": [...arrival, ["terminal", "X(12)"], ...outcome],
};

const foreignPart = error(
  "cd-clause",
  (name: string, part: string, direction: string) =>
    `${name} names the ${part.replaceAll("-", " ")}, which a CD for ${direction.toUpperCase()} lacks`,
);

export function declareCommunication(
  description: Ast.CommunicationDescription,
  declarations: Declarations,
): void {
  const { model: program, scope, report } = declarations;
  const { name, at, direction, parts, records } = description;
  for (const named of parts) {
    if (areaParts[direction].some(([part]) => part === named.part)) continue;
    report(foreignPart(at, named.name, named.part, direction));
  }
  const entry = areaEntry(description);
  const views = records.map((record) => ({ ...record, redefines: entry.name }));
  const home = { program, section: "working-storage" } as const;
  const [area] = declarations.records([entry, ...views], home, [name]);
  const meaning: CommunicationModel = { kind: "communication", description, area };
  scope.define(name, { meaning, qualifiers: [], global: false, at });
}

function areaEntry(description: Ast.CommunicationDescription): Ast.DataEntry {
  const { name, at, direction, parts, destinations, records } = description;
  const implied = { kind: "data-entry", implied: true, at } as const;
  const children = areaParts[direction].map(([part, picture]): Ast.DataEntry => {
    const given = parts.find((named) => named.part === part);
    const entry: Ast.DataEntry = { ...implied, level: 3, name: given?.name, picture };
    // One destination is what a CD without a table has, so a program need not say so.
    if (part === "destination-count") entry.value = { kind: "number", value: "1", at };
    return entry;
  });
  if (destinations && direction === "output") {
    const occurs = { max: destinations.count, indexes: destinations.indexes };
    const table = children.splice(-2);
    children.push({ ...implied, level: 2, name: `${name}-DESTINATIONS`, occurs, children: table });
  }
  const comments = description.comments ?? records[0]?.comments;
  return { ...implied, level: 1, name: `${name}-AREA`, children, comments };
}
