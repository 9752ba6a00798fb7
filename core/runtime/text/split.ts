import { type Field, fieldOf, type Item, move } from "../data/index.js";
import { addTo } from "./characters.js";

type Delimiter = string | { readonly runOf: string };

/** A delimiter that may be repeated, and still counts as one. */
export function runOf(delimiter: string): Delimiter {
  return { runOf: delimiter };
}

/** A target that also wants to know how its piece ended, or how long it was. */
export class Piece {
  constructor(
    readonly target: Item,
    readonly details: { delimiter?: Item; length?: Field },
  ) {}
}

export function piece(target: Item, details: Piece["details"]): Piece {
  return new Piece(target, details);
}

export interface SplitOptions {
  /** Where to start, from 1. It is moved past what was read. */
  position?: Field;
  /** The number of targets that were filled is added to this. */
  count?: Field;
}

/**
 * Cuts a text at its delimiters and moves a piece to each target in turn. Without delimiters each
 * target takes as many characters as it holds. Targets that the text does not reach stay as they
 * were. Returns whether the targets took all of the text.
 */
export function splitInto(
  text: string,
  delimiters: Delimiter | Delimiter[],
  targets: (Item | Piece)[],
  options?: SplitOptions,
): boolean {
  let start = options?.position ? options.position.integer - 1 : 0;
  if (start < 0 || start >= text.length) return false;
  const choices = Array.isArray(delimiters) ? delimiters : [delimiters];
  let filled = 0;
  for (; filled < targets.length && start < text.length; filled++) {
    const entry = targets[filled];
    const target = entry instanceof Piece ? entry.target : entry;
    let end = choices.length > 0 ? text.length : Math.min(text.length, start + widthOf(target));
    let delimiter = "";
    let repeats = false;
    for (let i = 0; i < choices.length; i++) {
      const choice = choices[i];
      const candidate = typeof choice === "string" ? choice : choice.runOf;
      const found = candidate === "" ? -1 : text.indexOf(candidate, start);
      if (found < 0 || found >= end) continue;
      end = found;
      delimiter = candidate;
      repeats = typeof choice !== "string";
    }
    fieldOf(target).text = text.slice(start, end);
    if (entry instanceof Piece) {
      if (entry.details.delimiter) move(delimiter, entry.details.delimiter);
      entry.details.length?.set(end - start);
    }
    start = end + delimiter.length;
    while (repeats && text.startsWith(delimiter, start)) start += delimiter.length;
  }
  options?.position?.set(start + 1);
  if (options?.count) addTo(options.count, filled);
  return start >= text.length;
}

/** A separate sign takes no character of the text. */
function widthOf(target: Item): number {
  const field = fieldOf(target);
  const { category, picture } = field.placement;
  return category === "numeric" && picture ? picture.digits : field.length;
}
