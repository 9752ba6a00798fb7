/** B-AND, B-OR, B-XOR and B-NOT. */
import type { Expression, Program } from "../../core/ast/index.js";
import { rewrite } from "../../core/ast/walk.js";
import { itemLookup } from "../common/lookup.js";
import { arithmetic, intrinsic, number } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";

type Step = [operator: string, operand: Expression];

/** From the loosest to the tightest. All bind more loosely than arithmetic. */
const functions = { "b-or": "BIT-OR", "b-xor": "BIT-XOR", "b-and": "BIT-AND" };

export function chain(head: Expression, tail: Step[]): Expression {
  if (tail.length === 0) return head;
  for (const [operator, name] of Object.entries(functions)) {
    const last = tail.findLastIndex(([written]) => written === operator);
    if (last < 0) continue;
    const left = chain(head, tail.slice(0, last));
    return intrinsic(name, left, chain(tail[last][1], tail.slice(last + 1)));
  }
  return head;
}

/** No function has this name. It waits for `invertWithinSize`. */
const inversion = "B-NOT";

export function inverse(operand: Expression): Expression {
  return intrinsic(inversion, operand);
}

/** A rewrite: an unsigned binary item has only its own bits to invert, and any other value all. */
export function invertWithinSize(program: Program, p: Parsing): void {
  if (!p.mentions(inversion)) return;
  const lookup = itemLookup(program);
  rewrite(program.procedure, {
    function({ name, args: [operand], at }) {
      if (name !== inversion) return undefined;
      const item = lookup(operand);
      const isUnsigned = item?.format.kind === "binary" && !item.picture?.signed;
      const allOnes = isUnsigned ? 2n ** BigInt(item.size) - 1n : -1n;
      return arithmetic(number(String(allOnes), at), "-", operand);
    },
  });
}
