import type { Item } from "../data/index.js";

/** What the user has typed into one field, under the rules of its PICTURE. */
export interface Editor {
  readonly width: number;
  /** Where the cursor stands in the field, from 0. */
  readonly cursor: number;
  /** How many characters it holds. */
  readonly length: number;
  readonly isEmpty: boolean;
  readonly isFull: boolean;
  /** The last place has just been typed into. */
  readonly isFinished: boolean;
  /** Starts a visit to the field. */
  enter(place?: number): void;
  /** `active` while the cursor is in it. */
  shown(active: boolean): string;
  /** False if the field does not take the character here. */
  type(character: string): boolean;
  /** False if the key has nothing to do inside the field. */
  edit(key: string): boolean;
  /** Takes a whole line of a script. False if the field cannot hold it. */
  fill(text: string): boolean;
  /** False if what was typed is no value for the target, which then stays as it was. */
  store(target: Item): boolean;
}

/** The editing keys of old terminals, as the keys that do the same on new ones. */
export const editingAliases: Record<string, string> = {
  "ctrl-a": "backspace",
  "ctrl-e": "insert",
  "ctrl-f": "end",
  "ctrl-r": "home",
  "ctrl-u": "clear",
  "ctrl-w": "clear",
  "ctrl-x": "clear",
};
