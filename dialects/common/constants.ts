/** A Constant Section is working storage that no statement may store into. */
import type { DataEntry, Expression, Program } from "../../core/ast/index.js";
import { eachNode } from "../../core/ast/walk.js";
import type { Node } from "../../core/ast/walk.js";
import { Items } from "./items.js";
import * as messages from "../standard/messages.js";
import type { Parsing } from "../standard/parsing.js";

const constants = new WeakSet<DataEntry>();

export function mark(records: DataEntry[]): DataEntry[] {
  for (const record of records) constants.add(record);
  return records;
}

export function refuseStoresIntoConstants(program: Program, p: Parsing): void {
  if (!program.data.workingStorage.some((record) => constants.has(record))) return;
  const items = new Items(program);
  eachNode(program.procedure, (node) => {
    for (const receiver of receiversOf(node)) {
      if (receiver?.kind !== "reference") continue;
      const record = items.find(receiver)?.record;
      if (record && constants.has(record))
        p.report(messages.storeIntoConstant(receiver.at, receiver.name));
    }
  });
}

function receiversOf(node: Node): (Expression | undefined)[] {
  switch (node.kind) {
    case "move":
    case "set":
    case "initialize":
      return node.targets;
    case "add":
    case "subtract":
    case "multiply":
    case "compute":
      return node.receivers.map(({ item }) => item);
    case "divide":
      return [...node.receivers.map(({ item }) => item), node.remainder?.item];
    case "accept":
      return [node.target];
    case "read":
    case "return":
    case "string":
      return [node.into];
    case "unstring":
      return node.targets.map(({ item }) => item);
    case "inspect":
      return node.replacing || node.converting ? [node.subject] : [];
    case "varying":
      return node.levels.map(({ item }) => item);
    default:
      return [];
  }
}
