import type { Program } from "../../core/ast/index.js";
import { isLeaf, type Node } from "../../core/ast/walk.js";
import type { Diagnostic, Position } from "../../core/diagnostics/diagnostic.js";
import { limits } from "../../core/source/limits.js";
import { overLimit } from "../../core/source/messages.js";

const names = {
  programDepth: "programs inside one another",
  statementDepth: "statements inside one another",
  operatorDepth: "operators in a row",
} as const;

type Measure = keyof typeof names;

/**
 * The first place at which a tree is larger than the limits allow. It goes no deeper than they do,
 * so it cannot overflow the stack, as later passes would.
 */
export function excessIn(program: Program): Diagnostic | undefined {
  const extent = { programDepth: 0, statementDepth: 0, operatorDepth: 0 };
  const inAny = (values: unknown[], at: Position): Diagnostic | undefined => {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (typeof value !== "object" || value === null || value === at) continue;
      const excess = Array.isArray(value) ? inAny(value, at) : inNode(value as Node, at);
      if (excess) return excess;
    }
    return undefined;
  };
  const inNode = (node: Node, above: Position): Diagnostic | undefined => {
    if (isLeaf(node)) return undefined;
    const at = "at" in node ? node.at : above;
    const growth = growthOf(node);
    if (!growth) return excessOfLists(node, at) ?? inAny(Object.values(node), at);
    const [measure, amount] = growth;
    extent[measure] += amount;
    if (extent[measure] > limits[measure]) return overLimit(at, names[measure], limits[measure]);
    const excess = excessOfLists(node, at) ?? inAny(Object.values(node), at);
    extent[measure] -= amount;
    return excess;
  };
  return inNode(program, program.at);
}

function excessOfLists(node: Node, at: Position): Diagnostic | undefined {
  if (chainedOperands(node) > limits.operands)
    return overLimit(at, "operands in one list", limits.operands);
  if (node.kind !== "program") return undefined;
  const all = node.procedure.sections.flatMap(({ paragraphs }) => paragraphs);
  const beyond = all.at(limits.paragraphs);
  return beyond && overLimit(beyond.at, "paragraphs in one program", limits.paragraphs);
}

function growthOf(node: Node): [Measure, number] | undefined {
  switch (node.kind) {
    case "program":
      return ["programDepth", 1];
    case "if":
    case "evaluate":
    case "search":
    case "inline-perform":
      return ["statementDepth", 1];
    case "varying":
      return ["statementDepth", node.levels.length];
    case "arithmetic":
    case "negation":
    case "not":
      return ["operatorDepth", 1];
    default:
      return "onException" in node || "onSuccess" in node ? ["statementDepth", 1] : undefined;
  }
}

/** The length of a list that becomes a chain of operators. */
function chainedOperands(node: Node): number {
  if (node.kind === "when") return node.alternatives.length;
  return "operands" in node ? node.operands.length : 0;
}
