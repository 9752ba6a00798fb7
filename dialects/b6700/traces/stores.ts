/** What MONITOR lists after a MOVE or an arithmetic statement. */
import { mayAffect } from "../../../core/analysis/aliasing.js";
import { correspondingPairs } from "../../../core/analysis/corresponding.js";
import type { DataItem, ProgramModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { rewrite } from "../../../core/ast/walk.js";
import { attempt } from "../../../core/diagnostics/diagnostic.js";
import { compute, inPlaceOf } from "../../common/nodes.js";
import type { Supplied } from "../../common/supplied.js";
import { copyOf } from "../../standard/conditions.js";
import type { Listing } from "./listing.js";

type Store = Ast.Move | Ast.ArithmeticStatement;

interface Result {
  use: Ast.Reference;
  item: DataItem;
}

export function listStores(
  { procedure }: Ast.Program,
  model: ProgramModel,
  watched: Set<DataItem>,
  listing: Listing,
  supplied: Supplied,
): void {
  const listed = (store: Store): Ast.Statement[] | undefined => {
    // A statement with a fault is left for the analysis to report.
    const results = attempt(
      () => {},
      () => receiversOf(store, model).map((use): Result => ({ use, item: model.item(use) })),
    );
    if (!results?.some(({ item }) => watched.has(item))) return undefined;
    const before: Ast.Statement[] = [];
    const saved = (subscript: Ast.Expression): Ast.Reference => {
      const hint = `TRACE-SUBSCRIPT-${before.length + 1}`;
      const copy = supplied.item(hint, subscript.at, { picture: "9(11)" });
      before.push(compute(copyOf(copy), subscript));
      return copy;
    };
    const lines = results.flatMap(({ use, item }, place) => {
      if (!watched.has(item)) return [];
      // The statement may go on to change the subscript of this result.
      const later = results.slice(place).map((result) => result.item);
      const again = copyOf(use);
      again.subscripts &&= again.subscripts.map((one) =>
        mayAffect(model, later, one) ? saved(one) : one,
      );
      return listing.item(item, again);
    });
    if (store.kind === "move" || !store.onException) {
      return inPlaceOf(store, [...before, store, ...lines]);
    }
    store.onException = [...copyOf(lines), ...store.onException];
    store.onSuccess = [...lines, ...(store.onSuccess ?? [])];
    return inPlaceOf(store, [...before, store]);
  };
  rewrite(procedure, {
    move: listed,
    add: listed,
    subtract: listed,
    multiply: listed,
    divide: listed,
    compute: listed,
  });
}

function receiversOf(store: Store, model: ProgramModel): Ast.Reference[] {
  const written = store.kind === "move" ? store.targets : store.receivers.map(({ item }) => item);
  if (store.kind === "divide" && store.remainder) return [...written, store.remainder.item];
  if (!("corresponding" in store) || !store.corresponding) return written;
  const from = store.kind === "move" ? store.source : store.operands[0];
  if (from.kind !== "reference") return [];
  const use = store.kind === "move" ? "move" : "arithmetic";
  return written.flatMap((to) =>
    correspondingPairs(model, { from, to }, use).map((pair) => pair.to),
  );
}
