import { move } from "../data/index.js";
import type { Program } from "../program.js";
import { appearance } from "./appearance.js";
import type { Canvas, Point } from "./canvas.js";
import { type AcceptOptions, Ending, type ScreenSettings } from "./ending.js";
import { Entry } from "./entry.js";
import { InputField } from "./input-field.js";
import { controlled, fieldsOf, Form, locate, type ScreenItem } from "./items.js";
import { endOfInput, Session } from "./session.js";
import { type Bar, drawBar, drawFrame, type Frame } from "./shapes.js";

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
    this.canvas.newLine();
    this.canvas.flush();
  }

  /** Lets the user edit the fields, then stores them. False if `failsOn` came true. */
  accept(items: ScreenItem | Form, options: AcceptOptions = {}): boolean {
    const { session } = this;
    const fields = this.inputFields(itemsOf(items), items instanceof Form);
    const ending = new Ending(session, this.settings, options);
    if (fields.length === 0 && items instanceof Form) {
      ending.report({ name: "no field", sent: "" }, undefined);
      return false;
    }
    const entry = new Entry(session, fields, ending);
    for (;;) {
      const key = entry.run();
      if (ending.endsInput(key)) {
        if (options.failsOn === "end" || options.failsOn === "conversion") return false;
        throw endOfInput();
      }
      ending.report(key, entry.field);
      const abandoned = ending.effect(key, undefined) === "abandons";
      const stored = abandoned || fields.every((field) => store(field, options));
      for (const field of fields) field.paint(false);
      this.canvas.flush();
      if (stored) return options.failsOn !== "function key" || ["enter", "auto"].includes(key.name);
      if (options.failsOn === "conversion") return false;
      if (session.keyboard) session.bell();
      else session.complain("that is no number for this field");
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
    // A program that shares the terminal with its plain output may steer it too.
    if (this.settings.inline && text.includes("\x1b")) return canvas.pass(start, text);
    canvas.write(start, text, item);
    if (item.transient) this.session.eraseAtNextKey(start, canvas.beyond(start, text.length - 1));
  }

  /** Moves to the item's place, and rings and erases as it says. */
  private prepare(item: ScreenItem): Point {
    const { canvas } = this;
    const start = locate(item, canvas);
    for (; item.down && start.line > canvas.rows; start.line--) {
      canvas.cursor = { line: canvas.rows, column: 1 };
      canvas.newLine();
    }
    if (item.bell) this.session.bell();
    this.erase(item, start);
    canvas.cursor = start;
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
        const target = part.into ?? part.edits;
        return target ? [new InputField(part, target, place, canvas, program.machine)] : [];
      });
    });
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
