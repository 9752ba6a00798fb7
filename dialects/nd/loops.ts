import type * as Ast from "../../core/ast/index.js";
import { rewrite, walk } from "../../core/ast/walk.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { largestValue } from "../../core/runtime/data/layout/index.js";
import { itemLookup, type ItemLookup } from "../common/lookup.js";
import { arithmetic, compute, not, number, relation, when } from "../common/nodes.js";
import { copyOf } from "../standard/conditions.js";
import type { Maybe, Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";

interface Counting {
  item: Ast.Reference;
  from: Ast.Expression;
  down?: boolean;
  by?: Ast.NumberLiteral;
  to: Ast.Expression;
}

/** What the grammar finds in a loop: statements, a WHILE as its exit test, or a period. */
type LoopPart = Ast.Statement[] | Ast.If | ".";

/** The loops that were written as DO FOR. */
const counted = new WeakMap<Ast.InlinePerform, Counting>();

/** `WHILE c` leaves the loop where it stands, unless c holds. */
export function exitUnless(condition: Ast.Condition, at: Position): Ast.If {
  return { ...when(not(condition), { kind: "leave", what: "loop", at: { ...at } }), at };
}

export function loop(at: Position, counting: Maybe<Counting>, all: LoopPart[]): Ast.InlinePerform {
  const parts = all.slice(
    Math.max(
      0,
      all.findIndex((part) => part !== "."),
    ),
  );
  const [first] = parts;
  if (counting) {
    const node: Ast.InlinePerform = {
      kind: "inline-perform",
      repetition: varying(counting),
      body: body(parts),
      at,
    };
    counted.set(node, counting);
    return node;
  }
  if (typeof first !== "object" || Array.isArray(first)) {
    return { kind: "inline-perform", repetition: { kind: "forever" }, body: body(parts), at };
  }
  const repetition = { kind: "until", condition: first.condition } as const;
  return { kind: "inline-perform", repetition, body: body(parts.slice(1)), at };
}

/** A loop whose paragraph ends first. */
export function unended(
  p: Parsing,
  index: number,
  counting: Maybe<Counting>,
  parts: LoopPart[],
): Ast.InlinePerform {
  p.report(messages.unendedLoop(p.at(index)));
  return loop(p.at(index), counting, parts);
}

function varying({ item, from, down, by, to }: Counting): Ast.Repetition {
  const step = number(`${down ? "-" : ""}${by?.value ?? 1}`, item.at);
  const until = relation(copyOf(item), down ? "<" : ">", to);
  return { kind: "varying", levels: [{ item, from, by: step, until }] };
}

/** A period matters only as the place that a NEXT SENTENCE before it goes to. */
function body(parts: LoopPart[]): Ast.Statement[] {
  const done: Ast.Statement[] = [];
  let open: Ast.Statement[] = [];
  for (const part of parts) {
    if (part !== ".") {
      open = open.concat(part);
      continue;
    }
    if (leavesSentence(open)) done.push({ kind: "sentence", statements: open, at: open[0].at });
    else done.push(...open);
    open = [];
  }
  return [...done, ...open];
}

function leavesSentence(statements: Ast.Statement[]): boolean {
  let found = false;
  walk(statements, {
    sentence: () => false,
    leave: ({ what }) => void (found ||= what === "sentence"),
  });
  return found;
}

/** Inside a DO, a plain EXIT is EXIT-DO. */
export function exitLeavesLoop({ procedure }: Ast.Program): void {
  walk(procedure, {
    "inline-perform"(node) {
      rewrite(node, {
        continue: ({ verb, ...rest }) =>
          verb === "exit" ? { ...rest, kind: "leave", what: "loop" } : undefined,
      });
      return false;
    },
  });
}

/**
 * DO FOR tests the stepped value before it stores it, so a `PIC 9` can run TO 9. Where the item
 * might not hold the step past the limit, the test is written out at the end of the body.
 */
export function testBeforeStepping(program: Ast.Program): void {
  const itemOf = itemLookup(program);
  rewrite(program.procedure, {
    "inline-perform"(node) {
      const counting = counted.get(node);
      if (!counting || holdsLastStep(counting, itemOf)) return undefined;
      const { item, from, down, by = number(1, item.at), to } = counting;
      const next = arithmetic(item, down ? "-" : "+", by);
      const beyond = (value: Ast.Expression): Ast.Condition =>
        relation(value, down ? "<" : ">", to);
      const leave: Ast.Leave = { kind: "leave", what: "loop", at: item.at };
      const step = [when(beyond(next), compute(item, next), leave), compute(item, next)];
      const { comments, ...rest } = node;
      const passes: Ast.InlinePerform = {
        ...rest,
        repetition: { kind: "forever" },
        body: [...node.body, ...step],
      };
      return [
        { ...compute(item, from), ...(comments && { comments }) },
        when(not(beyond(item)), passes),
      ];
    },
  });
}

function holdsLastStep({ item, down, by, to }: Counting, itemOf: ItemLookup): boolean {
  const counter = itemOf(item);
  if (!counter?.picture) return true;
  const size = largestValue(counter.placement);
  // Two's complement reaches one further down than up.
  const largest = counter.format.kind === "binary" ? size - 1 : size;
  const smallest = counter.picture.signed || counter.format.kind === "binary" ? -size : 0;
  const step = Number(by?.value ?? 1);
  if (to.kind === "number") {
    return down ? Number(to.value) - step >= smallest : Number(to.value) + step <= largest;
  }
  // A limit at the very end of a machine word overflowed on the machine too.
  if (counter.format.kind === "binary") return true;
  const limit = itemOf(to);
  if (!limit?.picture) return false;
  const reach = largestValue(limit.placement) + step;
  return down ? smallest < 0 && (!limit.picture.signed || reach <= largest) : reach <= largest;
}
