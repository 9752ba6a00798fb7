import { fieldOf, type Item, type Machine, move } from "../data/index.js";
import { shaped, shapeOf } from "./appearance.js";
import type { Canvas, Point } from "./canvas.js";
import type { Editor } from "./editor.js";
import { isItem, type ScreenItem } from "./items.js";
import { NumberEditor } from "./number-editor.js";
import { TextEditor } from "./text-editor.js";

/** How much a field takes whose input is not limited by its item. */
const longestLine = 1024;

/** A field on the screen during an ACCEPT. */
export class InputField {
  readonly editor: Editor;
  /** Whether anything was typed into it. */
  touched = false;
  private painted = 0;

  constructor(
    readonly item: ScreenItem,
    readonly target: Item,
    readonly start: Point,
    private readonly canvas: Canvas,
    machine: Machine,
  ) {
    this.editor = editorFor(item, target, machine);
  }

  /** Why the field may not be left yet. */
  get objection(): string | undefined {
    const { isEmpty, isFull } = this.editor;
    if (this.item.required && isEmpty) return "this field needs a value";
    return this.item.full && !isEmpty && !isFull ? "this field must be filled" : undefined;
  }

  paint(active: boolean): void {
    const { item, editor, canvas, start } = this;
    const shown = editor.shown(active);
    const text = item.keepShown ? shown.slice(0, editor.length) : shown;
    canvas.write(
      canvas.beyond(start, text.length),
      " ".repeat(Math.max(0, this.painted - text.length)),
    );
    canvas.write(start, text, item);
    this.painted = text.length;
    if (active)
      canvas.cursor = canvas.beyond(start, item.secure && item.unbounded ? 0 : editor.cursor);
  }

  /** The place of a point in this field, from 0, if it lies there. */
  placeOf({ line, column }: Point): number | undefined {
    const place = (line - this.start.line) * this.canvas.columns + column - this.start.column;
    return place >= 0 && place < this.editor.width ? place : undefined;
  }
}

function editorFor(item: ScreenItem, target: Item, machine: Machine): Editor {
  const initial = item.shows ?? item.edits;
  const shape = shapeOf(item, target, machine);
  const { category, picture } = shape.placement;
  if (category.startsWith("numeric") && !item.convert) {
    if (initial === undefined) return new NumberEditor(item, shape, undefined);
    const isNumber = isItem(initial) && fieldOf(initial).category.startsWith("numeric");
    move(isNumber ? fieldOf(initial).value : initial, shape);
    return new NumberEditor(item, shape, shape.value);
  }
  const width = item.unbounded ? longestLine : item.size || shape.length;
  const follows = picture && !category.startsWith("numeric") && width === shape.length;
  const text = initial === undefined ? "" : shaped(item, initial, shape);
  return new TextEditor(item, follows ? picture.symbols : "X".repeat(width), text, shape.charset);
}
