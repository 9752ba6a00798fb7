import type { Commented, Program } from "../../core/ast/index.js";
import { conditionKinds } from "../../core/ast/kinds.js";
import { eachNode } from "../../core/ast/walk.js";
import type { Node } from "../../core/ast/walk.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import type { Token } from "../../core/source/token.js";
import type { Parsing } from "./parsing.js";

/** Nodes that take no comments, and have nothing inside that does. */
const operands = new Set<string>([
  "number",
  "text",
  "figurative",
  "all",
  "reference",
  "every-element",
  "function",
  "arithmetic",
  "negation",
  "file-attribute",
  "address-of",
  "program-address",
  ...conditionKinds,
  "name",
  "procedure-name",
  "truth",
  "anything",
  "value-match",
  "times",
  "until",
  "varying",
  "forever",
  "use-after-error",
  "use-before-reporting",
  "use-for-debugging",
] satisfies Node["kind"][]);

/** A comment before one of these speaks of what follows, not of the statement that goes on. */
const opensOrCloses = /^(ELSE|WHEN|NOT|AT|ON|INVALID|END|END-.*|\.)$/;

/** Gives each comment to the node that starts after it, or that it stands in the middle of. */
export function attachComments(p: Parsing, closingComments: readonly string[]): void {
  for (const [place, { program, start }] of p.programs.entries()) {
    const end = p.programs[place + 1]?.start ?? p.tokens.length;
    const tokens = p.tokens.slice(start, end);
    const left = tokens.some(({ comments }) => comments) ? attach(program, tokens) : [];
    if (end === p.tokens.length) left.push(...closingComments);
    if (left.length > 0) program.closingComments = left;
  }
}

/** Returns the comments that nothing follows. */
function attach(program: Program, tokens: Token[]): string[] {
  const owners = ownersIn(program);
  let waiting: string[] = [];
  let latest: Commented = program;
  let inHeading = true;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const owner = owners.get(token.at);
    if (token.comments) {
      const looksAhead =
        owner || tokens[index - 1]?.kind === "period" || opensOrCloses.test(token.text);
      if (inHeading || !looksAhead) add(latest, token.comments);
      else waiting.push(...token.comments);
    }
    if (index > 0 && (owner || tokens[index + 1]?.text === "DIVISION")) inHeading = false;
    if (!owner) continue;
    latest = owner;
    if (waiting.length === 0) continue;
    add(owner, waiting);
    waiting = [];
  }
  return waiting;
}

function add(node: Commented, comments: readonly string[]): void {
  node.comments = [...(node.comments ?? []), ...comments];
}

function ownersIn({ environment, data, procedure }: Program): Map<Position, Commented> {
  const owners = new Map<Position, Commented>();
  eachNode([environment, data, procedure], (node) => {
    if (operands.has(node.kind)) return false;
    const isImplied = (node.kind === "section" || node.kind === "paragraph") && !node.name;
    if ("at" in node && node.kind !== "sentence" && !isImplied && !owners.has(node.at)) {
      owners.set(node.at, node);
    }
    return true;
  });
  return owners;
}
