import { type Field, fieldOf, type Item } from "../data/index.js";

/** The text before the first delimiter, or all of it if there is none. */
export function upTo(text: string, delimiter: string): string {
  const end = delimiter === "" ? -1 : text.indexOf(delimiter);
  return end < 0 ? text : text.slice(0, end);
}

/**
 * Writes the parts one after another over the target, and leaves the rest of it as it was.
 * `position` says where to start, from 1, and is moved past what was written. Returns whether
 * everything fitted.
 */
export function joinInto(target: Item, parts: string[], options?: { position: Field }): boolean {
  const field = fieldOf(target);
  const start = options ? options.position.integer : 1;
  const room = field.length - start + 1;
  if (start < 1 || room < 1) return false;
  let joined = "";
  for (let i = 0; i < parts.length; i++) joined += parts[i];
  const length = Math.min(joined.length, room);
  if (field.mayBeHeld && field.member.text) {
    const { text } = field;
    field.overwrite(text.slice(0, start - 1) + joined + text.slice(start - 1 + length));
  } else if (length > 0) field.part(start, length).text = joined;
  options?.position.set(start + length);
  return joined.length <= room;
}
