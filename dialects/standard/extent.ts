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

interface Step {
  value: object;
  at: Position;
  /** What the nodes above it add up to. */
  extent: Record<Measure, number>;
}

/**
 * The first place at which a tree is larger than the limits allow. Later passes recurse, and this
 * one must not.
 */
export function excessIn(program: Program): Diagnostic | undefined {
  const none = { programDepth: 0, statementDepth: 0, operatorDepth: 0 };
  const steps: Step[] = [{ value: program, at: program.at, extent: none }];
  for (let step = steps.pop(); step; step = steps.pop()) {
    const node = step.value as Node;
    if (isLeaf(node)) continue;
    const at = "at" in node ? node.at : step.at;
    let { extent } = step;
    const [measure, amount] = growthOf(node) ?? [];
    if (measure && amount) {
      extent = { ...extent, [measure]: extent[measure] + amount };
      if (extent[measure] > limits[measure]) return overLimit(at, names[measure], limits[measure]);
    }
    if (chainedOperands(node) > limits.operands)
      return overLimit(at, "operands in one list", limits.operands);
    if (node.kind === "program") {
      const beyond = node.procedure.sections
        .flatMap(({ paragraphs }) => paragraphs)
        .at(limits.paragraphs);
      if (beyond) return overLimit(beyond.at, "paragraphs in one program", limits.paragraphs);
    }
    const children: unknown[] = Object.values(node);
    for (const value of children.reverse()) {
      if (typeof value === "object" && value !== null && value !== at)
        steps.push({ value, at, extent });
    }
  }
  return undefined;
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
