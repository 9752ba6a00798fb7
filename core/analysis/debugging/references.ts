import type * as Ast from "../../ast/index.js";
import { bodyFields } from "../../ast/kinds.js";
import { eachNode } from "../../ast/walk.js";

/** The references under a node, but for those of the statements that it holds. */
export function referencesIn(node: object): Ast.Reference[] {
  const found: Ast.Reference[] = [];
  const own = JSON.parse(
    JSON.stringify(node, (key, value: unknown) => (bodyFields.has(key) ? undefined : value)),
  );
  eachNode(own, (inner) => void (inner.kind === "reference" && found.push(inner)));
  return found;
}

/** What a statement stores into. */
export function receiversOf(statement: Ast.Statement): (Ast.Expression | undefined)[] {
  switch (statement.kind) {
    case "move":
    case "initialize":
    case "set":
      return statement.targets;
    case "add":
    case "subtract":
    case "multiply":
    case "compute":
      return statement.receivers.map(({ item }) => item);
    case "divide":
      return [...statement.receivers, statement.remainder].map((receiver) => receiver?.item);
    case "accept":
      return [statement.target];
    case "read":
    case "return":
      return [statement.into];
    case "write":
    case "rewrite":
    case "release":
      return [statement.record];
    case "string":
      return [statement.into, statement.pointer];
    case "unstring": {
      const parts = statement.targets.flatMap(({ item, delimiter, count }) => [
        item,
        delimiter,
        count,
      ]);
      return [...parts, statement.pointer, statement.tallying];
    }
    case "inspect": {
      const { subject, tallying = [], replacing, converting } = statement;
      return [...tallying.map(({ counter }) => counter), (replacing ?? converting) && subject];
    }
    default:
      return [];
  }
}
