import { type Field, fieldOf, type Item, move } from "../data/index.js";
import type { Point } from "./canvas.js";
import type { InputField } from "./input-field.js";
import type { Shown } from "./items.js";
import {
  editingKeyNumber,
  escapeCode,
  type ExitKey,
  exitOf,
  functionKeyNumber,
  keyNumber,
  storeStatus,
} from "./key-codes.js";
import type { Key } from "./keys.js";
import type { Session } from "./session.js";

/** The items through which a program learns how each ACCEPT ended. */
export interface ScreenSettings {
  /** The kind of the last key, and its number. */
  status?: Item;
  /** The line and column at which to start; afterwards, those at which the user stopped. */
  cursor?: Item;
  keyNumber?: Field;
  escapeCode?: Field;
  enteredLength?: Field;
  /** Output starts at the cursor, and not on a cleared screen of 80 columns. */
  inline?: boolean;
}

export interface AcceptOptions {
  /** In seconds, for each key. A negative one never comes. */
  timeout?: number;
  /** Stored if nothing is typed. */
  whenEmpty?: Shown;
  /** The item stays as it is if nothing is typed. */
  keepWhenEmpty?: boolean;
  /** Gets what the last key sent. Any key that does not edit then ends the field. */
  keyCharacters?: Item;
  /** The only keys that end the field, besides Enter. */
  exits?: ExitKey[];
  /** Gets the name of the exit that was taken, or `enter`. */
  exitTaken?: Item;
  /** Keeps the user from moving to another field. */
  locked?: boolean;
  /** What makes `accept` return `false`. Without it, the end of input is a fault. */
  failsOn?: "function key" | "end" | "conversion";
}

/** What a key that is no character does, before the field sees it. */
export type KeyEffect = "ends" | "abandons" | "ends on leaving" | "disabled" | undefined;

const erasingKeys = ["backspace", "ctrl-u"];
const arrowKeys = ["left", "right"];

/** Decides which keys end one ACCEPT, and tells the program which did. */
export class Ending {
  constructor(
    private readonly session: Session,
    private readonly settings: ScreenSettings,
    private readonly options: AcceptOptions,
  ) {}

  get timeout(): number {
    const { timeout = -1 } = this.options;
    return timeout < 0 ? Infinity : timeout;
  }

  /** Where the program wants the entry to start. */
  get cursor(): Point | undefined {
    if (!this.settings.cursor) return undefined;
    const { text } = fieldOf(this.settings.cursor);
    const half = text.length >> 1;
    return { line: Number(text.slice(0, half)), column: Number(text.slice(half)) };
  }

  /** Ctrl-Z ends the input, unless the program takes it as a key and has no use for the end. */
  endsInput({ name }: Key): boolean {
    const { keyCharacters, failsOn } = this.options;
    return name === "end of input" || (name === "ctrl-z" && (!keyCharacters || failsOn === "end"));
  }

  effect(key: Key, field: InputField | undefined): KeyEffect {
    const { session, settings, options } = this;
    const { name } = key;
    if (name === "enter" || name === "auto") return undefined;
    if (options.exits) return this.exitEffect(exitOf(key), field);
    if (options.keyCharacters) {
      const edits =
        erasingKeys.includes(name) || (field?.item.arrowsEdit && arrowKeys.includes(name));
      return edits ? undefined : "ends";
    }
    if (settings.inline && name === "ctrl-z") return "ends";
    const functionKey = functionKeyNumber(key);
    if (functionKey !== undefined) {
      const heard = settings.status ?? settings.escapeCode ?? options.failsOn === "function key";
      return heard && !session.disabledFunctionKeys.has(functionKey) ? "ends" : "disabled";
    }
    const mode = session.editingKeyModes.get(editingKeyNumber(key) ?? -1);
    return mode === "edits" ? undefined : mode;
  }

  report(key: Key, field: InputField | undefined): void {
    const { settings, options } = this;
    const { status, cursor } = settings;
    if (status) storeStatus(fieldOf(status), key);
    settings.keyNumber?.set(keyNumber(key));
    settings.escapeCode?.set(escapeCode(key));
    settings.enteredLength?.set(field?.editor.length ?? 0);
    if (options.keyCharacters) move(key.sent.replace(/\r?\n/, "\r") || " ", options.keyCharacters);
    if (options.exitTaken) move(exitOf(key) ?? "enter", options.exitTaken);
    if (!cursor || !field) return;
    const { line, column } = this.session.canvas.beyond(field.start, field.editor.cursor);
    const half = fieldOf(cursor).length >> 1;
    move(String(line).padStart(half, "0") + String(column).padStart(half, "0"), cursor);
  }

  /** A key that leads to another field works only before the first character is typed. */
  private exitEffect(exit: ExitKey | undefined, field: InputField | undefined): KeyEffect {
    const { exits = [], locked } = this.options;
    if (!exit || !exits.includes(exit)) return undefined;
    if (exit === "function") return "ends";
    if (exit === "cancel" || exit === "help") return "abandons";
    return locked || field?.touched || field?.objection ? undefined : "abandons";
  }
}
