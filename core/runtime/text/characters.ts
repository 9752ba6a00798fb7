import type { Field } from "../data/index.js";

/** The digits 0 to 9 with each sign that can be embedded in them. */
const signedDigits = ["{ABCDEFGHI", "}JKLMNOPQR", "pqrstuvwxy"];

/** Whether a field is plain characters that are best changed where they are stored. */
export function liesInCells(field: Field): boolean {
  return !field.mayBeHeld && field.charset.bits === 8 && field.member.number === undefined;
}

/** Changes a field's characters. A signed number is seen without its sign, and keeps it. */
export function editCharacters(field: Field, edit: (characters: string) => string): void {
  const stored = field.text;
  const { category, picture, format } = field.placement;
  const signed = category === "numeric" && format.kind === "characters" && picture?.signed;
  const edited = signed ? editDigits(stored, picture.digits, edit) : edit(stored);
  if (edited !== stored) field.overwrite(edited);
}

function editDigits(stored: string, digits: number, edit: (digits: string) => string): string {
  if (stored.length > digits) {
    if ("+-".includes(stored[0])) return stored[0] + edit(stored.slice(1));
    return edit(stored.slice(0, digits)) + stored.slice(digits);
  }
  for (const place of [stored.length - 1, 0]) {
    const row = signedDigits.find((candidate) => candidate.includes(stored[place]));
    if (row === undefined) continue;
    const edited = edit(withCharacter(stored, place, String(row.indexOf(stored[place]))));
    const digit = "0123456789".indexOf(edited[place]);
    return digit < 0 ? edited : withCharacter(edited, place, row[digit]);
  }
  return edit(stored);
}

function withCharacter(text: string, place: number, character: string): string {
  return text.slice(0, place) + character + text.slice(place + 1);
}

export function addTo(counter: Field, amount: number): void {
  if (amount !== 0) counter.set(counter.value.plus(amount));
}
