import type { CompilerOptions } from "../../core/source/token.js";
import { reservedIn74 } from "../standard/words.js";

/**
 * Which later words are reserved depends on directives that builds often give outside the source.
 * So each of them is a keyword only where it fits, and a name where the program declares it.
 */
export function reserved(options: CompilerOptions): ReadonlySet<string> {
  const removed = String(options.REMOVE ?? "").split(" ");
  if (!removed.some((word) => reservedIn74.has(word))) return reservedIn74;
  return new Set([...reservedIn74].filter((word) => !removed.includes(word)));
}
