import { type Field, fieldOf, type Item, move } from "../data/index.js";
import { RuntimeFault } from "../fault.js";
import type { Program } from "../program.js";
import { appearance } from "./appearance.js";
import { type Canvas, moveTo, type Point } from "./canvas.js";
import { Entry, type KeyEffect } from "./entry.js";
import { InputField } from "./input-field.js";
import { controlled, fieldsOf, Form, locate, type ScreenItem, type Shown } from "./items.js";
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
import { Session } from "./session.js";
import { type Bar, drawBar, drawFrame, type Frame } from "./shapes.js";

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
  /** In seconds. */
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

const home: Point = { line: 1, column: 1 };

/** A program's way to the terminal. */
export class Screen {
  constructor(
    private readonly program: Program,
    private readonly settings: ScreenSettings = {},
  ) {}

  /** Nothing touches the terminal until the first statement that needs it. */
  private get session(): Session {
    return Session.of(this.program, this.settings.inline);
  }

  private get canvas(): Canvas {
    return this.session.canvas;
  }

  show(...items: (ScreenItem | Form)[]): void {
    for (const item of items.flatMap(itemsOf)) {
      for (const [part, start] of fieldsOf(item, this.prepare(item), this.canvas))
        this.paint(part, start);
    }
    this.canvas.flush();
  }

  /** Shows the items, and goes to the start of the next line. */
  showLine(...items: (ScreenItem | Form)[]): void {
    this.show(...items);
    this.canvas.signal(`${moveTo(this.canvas.cursor)}\n`);
    this.canvas.settle();
    this.canvas.track("\n");
    this.canvas.flush();
  }

  /** Lets the user edit the fields, then stores them. False if `failsOn` came true. */
  accept(items: ScreenItem | Form, options: AcceptOptions = {}): boolean {
    const fields = this.inputFields(itemsOf(items), items instanceof Form);
    if (fields.length === 0 && items instanceof Form) {
      this.report({ name: "no field", sent: "" }, undefined, options);
      return false;
    }
    const effect = (key: Key, field?: InputField): KeyEffect => this.effect(key, field, options);
    const cursor = this.cursorSetting();
    const entry = new Entry(this.session, fields, {
      effect,
      timeout: options.timeout || undefined,
      cursor,
    });
    for (;;) {
      const key = entry.run();
      const ended =
        key.name === "end of input" || (key.name === "ctrl-z" && !options.keyCharacters);
      if (ended || (key.name === "ctrl-z" && options.failsOn === "end")) {
        if (options.failsOn === "end" || options.failsOn === "conversion") return false;
        throw new RuntimeFault("end-of-input", "the input ended while a screen was waiting for it");
      }
      this.report(key, entry.field, options);
      const stored = effect(key) === "abandons" || fields.every((field) => store(field, options));
      for (const field of fields) field.paint(false);
      this.canvas.flush();
      if (options.failsOn === "function key") return ["enter", "auto"].includes(key.name);
      if (stored || options.failsOn === "conversion") return stored;
      if (this.session.keyboard) this.session.bell();
      else this.session.complain("that is no number for this field");
    }
  }

  /** Clears the lines and columns between these, both included, or the whole screen. */
  clear(area?: { lines: [number, number?]; columns?: [number, number?] }): void {
    if (area) {
      const [[line, lastLine = line], [column, lastColumn] = [1]] = [area.lines, area.columns];
      this.canvas.clear({ line, column }, { line: lastLine, column: lastColumn });
    } else {
      this.erase({ erase: "screen" }, home);
      this.canvas.cursor = home;
    }
    this.canvas.flush();
  }

  frame(frame: Frame): void {
    drawFrame(this.session, frame);
    this.canvas.flush();
  }

  bar(bar: Bar): void {
    drawBar(this.session, bar);
    this.canvas.flush();
  }

  private paint(item: ScreenItem, start: Point): void {
    const { canvas } = this;
    const text = appearance(item, this.program.machine);
    // A program that sends its own escape sequences gets them through untouched.
    if (text.includes("\x1b")) return canvas.signal(moveTo(start) + text);
    canvas.write(start, text, item);
    if (item.transient) this.session.eraseAtNextKey(start, canvas.beyond(start, text.length - 1));
  }

  /** Moves to the item's place, and rings and erases as it says. */
  private prepare(item: ScreenItem): Point {
    const start = locate(item, this.canvas);
    if (item.bell) this.session.bell();
    this.erase(item, start);
    this.canvas.cursor = start;
    return start;
  }

  private erase(item: ScreenItem, start: Point): void {
    const { canvas } = this;
    const {
      erase,
      foreground = canvas.colours.foreground,
      background = canvas.colours.background,
    } = item;
    const { line } = start;
    if (erase === "screen") {
      canvas.colours = { foreground, background };
      canvas.clear(home);
    } else if (erase) {
      canvas.clear(erase === "line" ? { line, column: 1 } : start, { line }, item);
      if (erase === "rest of screen") canvas.clear({ line: line + 1, column: 1 }, {}, item);
    }
  }

  /** A form is shown by DISPLAY, so here it neither erases nor paints anything but its fields. */
  private inputFields(items: ScreenItem[], inForm: boolean): InputField[] {
    const { canvas, program } = this;
    return items.flatMap((item) => {
      const start = inForm ? locate(item, canvas) : this.prepare(item);
      return fieldsOf(item, start, canvas).flatMap(([part, place]) => {
        const target = part.to ?? part.using;
        return target ? [new InputField(part, target, place, canvas, program.machine)] : [];
      });
    });
  }

  private effect(key: Key, field: InputField | undefined, options: AcceptOptions): KeyEffect {
    const { exits, locked, keyCharacters, failsOn } = options;
    if (key.name === "enter" || key.name === "auto") return undefined;
    if (exits) {
      const exit = exitOf(key);
      if (!exit || !exits.includes(exit)) return undefined;
      if (exit === "function") return "ends";
      return exit === "cancel" || exit === "help" || !(locked || field?.touched)
        ? "abandons"
        : undefined;
    }
    if (keyCharacters) return ["backspace", "ctrl-u"].includes(key.name) ? undefined : "ends";
    if (this.settings.inline && key.name === "ctrl-z") return "ends";
    const functionKey = functionKeyNumber(key);
    if (functionKey !== undefined) {
      const heard =
        (this.settings.status ?? this.settings.escapeCode) !== undefined ||
        failsOn === "function key";
      return heard && !this.session.disabledFunctionKeys.has(functionKey) ? "ends" : "disabled";
    }
    const mode = this.session.editingKeyModes.get(editingKeyNumber(key) ?? -1);
    return mode === "edits" ? undefined : mode;
  }

  private cursorSetting(): Point | undefined {
    if (!this.settings.cursor) return undefined;
    const { text } = fieldOf(this.settings.cursor);
    const half = text.length >> 1;
    return { line: Number(text.slice(0, half)), column: Number(text.slice(half)) };
  }

  private report(key: Key, field: InputField | undefined, options: AcceptOptions): void {
    const { status, cursor, enteredLength } = this.settings;
    if (status) storeStatus(fieldOf(status), key);
    this.settings.keyNumber?.set(keyNumber(key));
    this.settings.escapeCode?.set(escapeCode(key));
    enteredLength?.set(field?.editor.length ?? 0);
    if (options.keyCharacters) move(key.sent.replace("\n", "\r"), options.keyCharacters);
    if (options.exitTaken) move(exitOf(key) ?? "enter", options.exitTaken);
    if (!cursor || !field) return;
    const { line, column } = this.canvas.beyond(field.start, field.editor.cursor);
    const half = fieldOf(cursor).length >> 1;
    move(String(line).padStart(half, "0") + String(column).padStart(half, "0"), cursor);
  }
}

function itemsOf(given: ScreenItem | Form): ScreenItem[] {
  return (given instanceof Form ? given.items : [given]).map(controlled);
}

function store({ editor, target, touched }: InputField, options: AcceptOptions): boolean {
  if (touched && editor.length > 0) return editor.store(target);
  if (options.whenEmpty === undefined) return options.keepWhenEmpty || editor.store(target);
  move(options.whenEmpty, target);
  return true;
}
