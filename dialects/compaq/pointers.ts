import type * as Ast from "../../core/ast/index.js";
import { type Item, Items } from "../common/items.js";
import { atEntry, figurative, relation, when } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";

/** An entry as the grammar leaves it. */
type PointerEntry = Ast.DataEntry & { pointsAt?: Ast.Reference };

export function pointsAt(item: Ast.Reference): Partial<PointerEntry> {
  return { pointsAt: item, value: figurative("null", item.at) };
}

/** `P POINTER VALUE REFERENCE X` is `IF P = NULL SET P TO ADDRESS OF X` at the program's entry. */
export function setInitialPointers(program: Ast.Program, p: Parsing): void {
  if (!p.mentions("REFERENCE")) return;
  const settings = new Items(program).all.flatMap((item) => {
    const entry: PointerEntry = item.entry;
    const { pointsAt: target, at } = entry;
    if (!target) return [];
    delete entry.pointsAt;
    entry.name ??= p.freshName(`${target.name}-ADDRESS`);
    const value: Ast.AddressOf = { kind: "address-of", item: target, at };
    const set: Ast.SetValue = { kind: "set", targets: [named(item)], operation: "to", value, at };
    return when(relation(named(item), "=", figurative("null", at)), set);
  });
  if (settings.length > 0) atEntry(program, settings);
}

function named({ entry, parent }: Item): Ast.Reference {
  const qualifiers: string[] = [];
  for (let group = parent; group; group = group.parent) {
    if (group.entry.name) qualifiers.push(group.entry.name);
  }
  return { kind: "reference", name: entry.name ?? "", qualifiers, at: entry.at };
}
