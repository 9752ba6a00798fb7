// Routines that read and write the screen as a PC holds it: a character and an attribute a cell.
import type { Program } from "../program.js";
import type { Cell, Point } from "../screens/canvas.js";
import { attributeOf, lookOf } from "../screens/look.js";
import { Session } from "../screens/session.js";
import { bytesArgument, integerArgument, type Routine, type RoutineArgument } from "./routine.js";

/** A byte for each cell, or one for them all. */
type Bytes = ArrayLike<number> | number;

/** A stretch of cells. Its place is two bytes, the line and the column, which count from 0. */
class Stretch {
  private readonly start: Point;
  readonly length: number;

  constructor(
    private readonly caller: Program,
    place: RoutineArgument,
    count: RoutineArgument,
  ) {
    const { rows, columns } = Session.of(caller).canvas;
    this.start = pointOf(caller, place);
    const before = (this.start.line - 1) * columns + this.start.column - 1;
    const room = Math.max(rows, 25) * columns - before;
    this.length = Math.max(0, Math.min(integerArgument(caller, count), room));
  }

  each(argument: RoutineArgument): Bytes {
    return bytesArgument(this.caller, argument, this.length).slice();
  }

  one(argument: RoutineArgument): Bytes {
    return bytesArgument(this.caller, argument, 1)[0];
  }

  read(characters: RoutineArgument, attributes: RoutineArgument): number {
    const { charset } = this.caller.machine;
    const cells = this.cells();
    const fill = (argument: RoutineArgument, byteOf: (cell: Cell) => number): void => {
      if (argument) bytesArgument(this.caller, argument, this.length).set(cells.map(byteOf));
    };
    fill(characters, ({ character }) => {
      const code = character.charCodeAt(0);
      return charset.has(code) ? charset.encode(code) : charset.space;
    });
    fill(attributes, ({ look }) => attributeOf(look));
    return 0;
  }

  write(characters: Bytes | undefined, attributes: Bytes | undefined): number {
    const { canvas } = Session.of(this.caller);
    const { toChar } = this.caller.machine.charset;
    const byteAt = (bytes: Bytes, place: number): number =>
      typeof bytes === "number" ? bytes : bytes[place];
    const cells = this.cells().map(({ character, look }, place) => ({
      character:
        characters === undefined
          ? character
          : String.fromCharCode(toChar[byteAt(characters, place)]),
      look: attributes === undefined ? look : lookOf(byteAt(attributes, place)),
    }));
    canvas.put(this.start, cells);
    canvas.flush();
    return 0;
  }

  private cells(): Cell[] {
    const { canvas } = Session.of(this.caller);
    return Array.from({ length: this.length }, (_, place) =>
      canvas.cellAt(canvas.beyond(this.start, place)),
    );
  }
}

function pointOf(caller: Program, place: RoutineArgument): Point {
  const [line, column] = bytesArgument(caller, place, 2);
  return { line: line + 1, column: column + 1 };
}

export const readScreenText: Routine = (caller, place, characters, count) =>
  new Stretch(caller, place, count).read(characters, undefined);

export const readScreenAttributes: Routine = (caller, place, attributes, count) =>
  new Stretch(caller, place, count).read(undefined, attributes);

export const readScreenCells: Routine = (caller, place, characters, attributes, count) =>
  new Stretch(caller, place, count).read(characters, attributes);

export const writeScreenText: Routine = (caller, place, characters, count) => {
  const stretch = new Stretch(caller, place, count);
  return stretch.write(stretch.each(characters), undefined);
};

export const writeScreenTextAs: Routine = (caller, place, characters, count, attribute) => {
  const stretch = new Stretch(caller, place, count);
  return stretch.write(stretch.each(characters), stretch.one(attribute));
};

export const writeScreenAttributes: Routine = (caller, place, attributes, count) => {
  const stretch = new Stretch(caller, place, count);
  return stretch.write(undefined, stretch.each(attributes));
};

export const writeScreenCells: Routine = (caller, place, characters, attributes, count) => {
  const stretch = new Stretch(caller, place, count);
  return stretch.write(stretch.each(characters), stretch.each(attributes));
};

export const swapScreenCells: Routine = (caller, place, characters, attributes, count) => {
  const stretch = new Stretch(caller, place, count);
  const [newCharacters, newAttributes] = [stretch.each(characters), stretch.each(attributes)];
  stretch.read(characters, attributes);
  return stretch.write(newCharacters, newAttributes);
};

export const fillScreenText: Routine = (caller, place, character, count) => {
  const stretch = new Stretch(caller, place, count);
  return stretch.write(stretch.one(character), undefined);
};

export const fillScreenAttributes: Routine = (caller, place, attribute, count) => {
  const stretch = new Stretch(caller, place, count);
  return stretch.write(undefined, stretch.one(attribute));
};

export const fillScreenCells: Routine = (caller, place, character, attribute, count) => {
  const stretch = new Stretch(caller, place, count);
  return stretch.write(stretch.one(character), stretch.one(attribute));
};

/** Without arguments, with spaces in the usual colours. */
export const clearScreen: Routine = (caller, character = " ", attribute = "\x07") => {
  Session.of(caller).canvas.cursor = { line: 1, column: 1 };
  return fillScreenCells(caller, "\0\0", character, attribute, Number.MAX_SAFE_INTEGER);
};

/** Line and column 255 ask for the cursor to be hidden, which leaves it where it is. */
export const moveCursor: Routine = (caller, place) => {
  const { canvas } = Session.of(caller);
  const point = pointOf(caller, place);
  if (point.line < 256) canvas.cursor = point;
  canvas.flush();
  return 0;
};

export const readCursorPlace: Routine = (caller, place) => {
  const { line, column } = Session.of(caller).canvas.cursor;
  bytesArgument(caller, place, 2).set([line - 1, column - 1]);
  return 0;
};

export const readScreenSize: Routine = (caller, lines, columns) => {
  const { canvas } = Session.of(caller);
  bytesArgument(caller, lines, 1)[0] = Math.min(canvas.rows, 255);
  bytesArgument(caller, columns, 1)[0] = Math.min(canvas.columns, 255);
  return 0;
};

export const countScreenLines: Routine = (caller) => Session.of(caller).canvas.rows;

export const countScreenColumns: Routine = (caller) => Session.of(caller).canvas.columns;
