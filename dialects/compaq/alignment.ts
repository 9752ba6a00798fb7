import type { Program } from "../../core/ast/index.js";
import { isGroup, Items } from "../common/items.js";
import type { Parsing } from "../standard/parsing.js";

/** Under /ALIGNMENT, or after `*DC SET ALIGNMENT`, an item is laid out as if it had SYNC. */
export function alignItems(program: Program, p: Parsing): void {
  if (!p.tokens.some(({ options }) => options.ALIGNMENT)) return;
  for (const { entry, usage } of new Items(program).all) {
    const isAligned = usage !== "display" && usage !== "packed" && !isGroup(entry);
    if (isAligned && p.optionsAt(entry.at).ALIGNMENT) entry.sync ??= "default";
  }
}
