/** A group of usage COMP is filled with zero bits, where any other gets the characters 0 or space. */
import type * as Ast from "../../core/ast/index.js";
import { rewrite } from "../../core/ast/walk.js";
import { Items, isGroup } from "../common/items.js";
import type { Item } from "../common/items.js";
import { itemLookup } from "../common/lookup.js";
import { figurative, inPlaceOf, move, sliced } from "../common/nodes.js";
import { copyOf } from "../standard/conditions.js";

const wordUsages = new Set(["word", "binary", "float", "double"]);

function isWordGroup(item: Item | undefined): item is Item {
  return item !== undefined && isGroup(item.entry) && wordUsages.has(item.usage);
}

function isZero(operand: Ast.Expression | undefined): boolean {
  if (operand?.kind === "number") return Number(operand.value) === 0;
  return operand?.kind === "figurative" && operand.name === "zero";
}

export function fillWordGroupsWithZeros(program: Ast.Program): void {
  const items = new Items(program);
  const groups = items.all.filter(isWordGroup);
  if (groups.length === 0) return;
  // Numbers start as zero anyway.
  for (const { entry } of groups) if (isZero(entry.value)) delete entry.value;

  const lookUp = itemLookup(program);
  const zeroBits = (target: Ast.Reference): Ast.Move =>
    move(figurative("low-value", target.at), target, target.at);
  const moveTo = (source: Ast.Expression, target: Ast.Reference): Ast.Statement[] => {
    const { at } = target;
    const group = items.find(target);
    if (!isWordGroup(group)) return [move(source, target, at)];
    if (isZero(source)) {
      return [
        hasFiller(group.entry) ? zeroBits(target) : { kind: "initialize", targets: [target], at },
      ];
    }
    const [sent = Infinity, room = 0] = [source, target].map((side) => lookUp(side)?.length);
    const rest = sent < room ? [zeroBits(sliced(copyOf(target), sent + 1))] : [];
    return [move(source, target, at), ...rest];
  };
  rewrite(program.procedure, {
    move: (old) => {
      if (old.corresponding || !old.targets.some((to) => isWordGroup(items.find(to))))
        return undefined;
      return inPlaceOf(
        old,
        old.targets.flatMap((target) => moveTo(copyOf(old.source), target)),
      );
    },
  });
}

/** INITIALIZE would pass over it. */
function hasFiller(entry: Ast.DataEntry): boolean {
  return isGroup(entry) ? (entry.children ?? []).some(hasFiller) : entry.name === undefined;
}
