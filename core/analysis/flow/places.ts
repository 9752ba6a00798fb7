import type { ParagraphSpan } from "../model.js";

/**
 * Where a jump can lead. Paragraph n starts at place 2n and ends at place 2n + 1. Its end is a
 * place of its own because that is where a PERFORM returns, or else control falls through.
 */
export type Place = number;

/** Out of the program, back to its caller. */
export const FINISH: Place = -1;

/** Out of the newest PERFORM, wherever its range ends. */
export const LEAVE: Place = -2;

export function startOf(paragraph: number): Place {
  return paragraph * 2;
}

export function endOf(paragraph: number): Place {
  return paragraph * 2 + 1;
}

export function paragraphAt(place: Place): number {
  return place >> 1;
}

export function isEnd(place: Place): boolean {
  return place >= 0 && place % 2 === 1;
}

export function spanKey({ first, last }: ParagraphSpan): string {
  return `${first}-${last}`;
}
