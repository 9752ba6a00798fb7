import type { Program } from "../../core/ast/index.js";
import { isGroup, type Item, Items } from "../common/items.js";
import { figurative } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";

/** Under /ALIGNMENT, or after `*DC SET ALIGNMENT`, an item is laid out as if it had SYNC. */
export function alignItems(program: Program, p: Parsing): void {
  if (!p.tokens.some(({ options }) => options.ALIGNMENT)) return;
  for (const { entry, usage } of new Items(program).all) {
    const isAligned = usage !== "display" && usage !== "packed" && !isGroup(entry);
    if (isAligned && p.optionsAt(entry.at).ALIGNMENT) entry.sync ??= "default";
  }
}

/** The linker fills EXTERNAL data with zero bytes. Numbers start at zero in any case. */
export function zeroExternalText(program: Program): void {
  if (!program.data.workingStorage.some(({ external }) => external)) return;
  for (const item of new Items(program).all) {
    const { entry, record, usage } = item;
    if (
      record.external &&
      usage === "display" &&
      /X/i.test(entry.picture ?? "") &&
      !hasContent(item)
    ) {
      entry.value = figurative("low-value", entry.at);
    }
  }
}

function hasContent({ entry, parent }: Item): boolean {
  return Boolean(entry.value ?? entry.redefines ?? (parent && hasContent(parent)));
}
