import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { cannotKeep } from "../messages.js";
import { usesOf } from "../operands/uses.js";
import { eachStatement } from "../tree/shape.js";
import type { Work } from "../work.js";

/** The item by which a program could stop a sort only says that it went well, unless it is set. */
export function dropSortStops(work: Work): void {
  work.rewrite((statement, b) => {
    if (statement.kind !== "sort" || !statement.stopItem) return undefined;
    const { stopItem, ...sort } = statement;
    eachStatement(work.ast, (other) => {
      const source = other.kind === "move" ? other.source : undefined;
      const clears =
        source?.kind === "figurative" || (source?.kind === "number" && Number(source.value) === 0);
      for (const { node, writes } of clears ? [] : usesOf(other, work)) {
        if (!writes || work.itemOf(node) !== work.itemOf(stopItem)) continue;
        const hint = "leave the input or output procedure instead";
        throw new Refusal(cannotKeep(node.at, `stopping a sort by ${stopItem.name}`, hint));
      }
    });
    return [b.move(0, stopItem), sort];
  });
}
