import type * as Ast from "../ast/index.js";
import type { DataItem, ProgramModel } from "./model.js";

export interface CorrespondingPair {
  from: Ast.Reference;
  to: Ast.Reference;
}

/** The items that CORRESPONDING pairs off. Arithmetic takes only pairs of numbers. */
export function correspondingPairs(
  model: ProgramModel,
  { from, to }: CorrespondingPair,
  use: "move" | "arithmetic",
): CorrespondingPair[] {
  return matches(model.item(from), model.item(to))
    .filter((pair) => use === "move" || pair.every(({ category }) => category === "numeric"))
    .map(([sender, receiver]) => ({
      from: model.refer(sender, from.at, from.subscripts),
      to: model.refer(receiver, to.at, to.subscripts),
    }));
}

function matches(from: DataItem, to: DataItem): [DataItem, DataItem][] {
  const receivers = new Map(to.children.filter(takesPart).map((item) => [item.name, item]));
  return from.children.filter(takesPart).flatMap((sender): [DataItem, DataItem][] => {
    const receiver = receivers.get(sender.name);
    if (!receiver) return [];
    const bothGroups = sender.category === "group" && receiver.category === "group";
    return bothGroups ? matches(sender, receiver) : [[sender, receiver]];
  });
}

function takesPart({ name, entry, redefines, category }: DataItem): boolean {
  const isAddress = category === "index" || category === "pointer";
  return name !== undefined && !entry.occurs && !redefines && !isAddress;
}
