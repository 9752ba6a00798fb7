import { type Decimal, Field, type Item, type Source } from "../data/index.js";
import { Group } from "../data/records/field.js";
import type { Editing } from "../text/picture-field.js";
import type { Canvas, Point } from "./canvas.js";
import { colours, type Look } from "./look.js";

export type Shown = Source | Decimal | number;

/** With none of these, an item follows what came before it. A line alone means its first column. */
export interface Place {
  line?: number;
  column?: number;
  /** The line and the column in one number: 512 is line 5, column 12. */
  at?: number;
  /** The same with three digits for each. */
  atWide?: number;
  /** Lines below the cursor. */
  down?: number;
  /** Columns after the cursor. */
  skip?: number;
}

/** A text or a field on the screen. */
export interface ScreenItem extends Place, Look, Partial<Editing> {
  text?: string;
  /** Repeated to fill `size` places. */
  fill?: string;
  shows?: Shown;
  /** Gets what is typed into an empty field. */
  into?: Item;
  /** Shown and then edited. */
  edits?: Item;
  /** The fields of a group, each after its distance from the start. */
  parts?: [distance: number, field: Item][];
  size?: number;
  /** Names further attributes, such as `"HIGHLIGHT FOREGROUND-COLOR 3"`. */
  control?: string;
  bell?: boolean;
  erase?: "screen" | "line" | "rest of screen" | "rest of line";
  /** Shows leading zeros as spaces. */
  spaceFill?: boolean;
  /** Stores zeros in what is left empty. */
  zeroFill?: boolean;
  /** Marks the empty places of a field. */
  prompt?: string;
  /** A number shows with its sign and point, and is read from free text. */
  convert?: boolean;
  /** The item's characters are taken as they are, whatever its PICTURE. */
  raw?: boolean;
  /** Goes away at the first key of the next ACCEPT. */
  transient?: boolean;
  /** Takes more characters than the item holds. */
  unbounded?: boolean;
  /** The field leaves what the screen shows there until it is typed over. */
  keepShown?: boolean;
  /** The left and right arrows move in the field, even where other keys end it. */
  arrowsEdit?: boolean;
  /** Filling the field ends it. */
  auto?: boolean;
  secure?: boolean;
  required?: boolean;
  /** Must be filled, or left empty. */
  full?: boolean;
  letterCase?: "upper" | "lower";
}

/** A screen of the Screen Section. Its items are made afresh at each use, for their subscripts. */
export class Form {
  /** `look` holds for each item that does not say otherwise. */
  constructor(
    private readonly describe: () => ScreenItem[],
    private readonly look: Look = {},
  ) {}

  get items(): ScreenItem[] {
    return this.describe().map((item) => ({ ...this.look, ...item }));
  }

  /** The same form with its line 1, column 1 somewhere else. */
  at(origin: Place): Form {
    const { line = 1, column = 1 } = unpacked(origin);
    return new Form(() =>
      this.items.map((item) => ({
        ...item,
        line: item.line && item.line + Math.max(line, 1) - 1,
        column: item.column && item.column + Math.max(column, 1) - 1,
      })),
    );
  }
}

export function isItem(value: Shown): value is Item {
  return value instanceof Field || value instanceof Group;
}

/** The item itself, or each field of its group, with its place. */
export function fieldsOf(item: ScreenItem, start: Point, canvas: Canvas): [ScreenItem, Point][] {
  if (!item.parts) return [[item, start]];
  const role = item.edits ? "edits" : item.into ? "into" : "shows";
  return item.parts.map(([distance, part]) => [
    { ...item, size: undefined, [role]: part },
    canvas.beyond(start, distance),
  ]);
}

function unpacked(place: Place): Partial<Point> {
  const packed = place.at ?? place.atWide;
  if (packed === undefined) return place;
  const base = place.at === undefined ? 1000 : 100;
  return { line: Math.floor(packed / base), column: packed % base };
}

/** Where an item starts. Line 0 is the next line, column 0 the next column, and both the cursor. */
export function locate(place: Place, canvas: Canvas): Point {
  const { cursor } = canvas;
  const { line, column } = unpacked(place);
  if (line === 0 && !column) return cursor;
  const onNewLine = line !== undefined || place.down !== undefined;
  const follows = column === 0 || place.skip !== undefined || !onNewLine;
  const start = {
    line: line === 0 ? cursor.line + 1 : (line ?? cursor.line) + (place.down ?? 0),
    column: column || (follows ? cursor.column : 1),
  };
  return canvas.beyond(start, place.skip ?? 0);
}

const controlWords: Record<string, ScreenItem> = {
  AUTO: { auto: true },
  "AUTO-SKIP": { auto: true },
  BEEP: { bell: true },
  BELL: { bell: true },
  BLINK: { blink: true },
  "EMPTY-CHECK": { required: true },
  FULL: { full: true },
  HIGHLIGHT: { highlight: true },
  JUST: { justified: true },
  JUSTIFIED: { justified: true },
  "LENGTH-CHECK": { full: true },
  LOWLIGHT: { lowlight: true },
  "NO-ECHO": { secure: true },
  OVERLINE: { overline: true },
  PROTECT: { into: undefined, edits: undefined },
  REQUIRED: { required: true },
  "REVERSE-VIDEO": { reverse: true },
  SECURE: { secure: true },
  UNDERLINE: { underline: true },
  "ZERO-FILL": { zeroFill: true },
};

/** The item with the attributes that its `control` text names. */
export function controlled(item: ScreenItem): ScreenItem {
  if (item.control === undefined) return item;
  const result = { ...item, shows: item.shows ?? item.edits };
  const words = item.control
    .toUpperCase()
    .split(/[\s,;=]+/)
    .filter((word) => word !== "IS");
  words.forEach((word, place) => {
    const next = words[place + 1] ?? "";
    const colour = colours.find((name) => name === next.toLowerCase()) ?? Number(next);
    if (word.startsWith("FOREGROUND-COLO")) result.foreground = colour;
    else if (word.startsWith("BACKGROUND-COLO")) result.background = colour;
    else if (words[place - 1] !== "NO") Object.assign(result, controlWords[word]);
  });
  return result;
}
