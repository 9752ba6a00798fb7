// Tests of screens as lines of data: a program, the keys of its user, and what a terminal shows.
import xterm from "@xterm/headless";
import type { IBufferCell, Terminal as Emulator } from "@xterm/headless";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { memoryConsole } from "../core/runtime/console.js";
import type { Terminal } from "../core/runtime/index.js";
import { type Row, sourcesOf } from "./rows.js";
import { runCobol } from "./testing.js";

/** What an xterm sends. */
export const keys = {
  enter: "\r",
  tab: "\t",
  backtab: "\x1b[Z",
  backspace: "\x7f",
  escape: "\x1b",
  up: "\x1b[A",
  down: "\x1b[B",
  right: "\x1b[C",
  left: "\x1b[D",
  home: "\x1b[H",
  end: "\x1b[F",
  insert: "\x1b[2~",
  delete: "\x1b[3~",
  pageDown: "\x1b[6~",
  f1: "\x1bOP",
  f2: "\x1bOQ",
  f5: "\x1b[15~",
  f9: "\x1b[20~",
  f10: "\x1b[21~",
  shiftF2: "\x1b[1;2Q",
};

export interface ScreenRow extends Omit<Row, "shows"> {
  /** What arrives at each wait for the keyboard. An empty text is a wait that runs out. */
  types?: string[];
  /** The lines that are not blank at the end, by their numbers. */
  screen?: Record<number, string>;
  /** The same at the last wait, with the cursor's `line,column`. */
  waiting?: Record<number, string> & { cursor: string };
  /** The attributes at the end, by `line,column`. */
  looks?: Record<string, string>;
  bells?: number;
}

const size = { rows: 25, columns: 80 };

/** Declares a test for each row. Each also checks that the terminal is left as it was found. */
export function testScreens(dialect: string, rows: ScreenRow[]): void {
  for (const row of rows) test(row.about, () => check(dialect, row));
}

async function check(dialect: string, row: ScreenRow): Promise<void> {
  const console = memoryConsole();
  const user = new User(row.types ?? [], () => console.output);
  const host = { console, terminal: user, main: "MAIN", ...row.options };
  const { exitCode, ...run } = await runCobol(sourcesOf(row), { dialect, ...host });
  if (row.fails === undefined) assert.is(exitCode, 0, run.stderr);
  else assert.match(run.stderr, row.fails);
  assert.equal(user.unused, [], "keys were left over");
  assert.not(user.captured, "the keyboard is still captured");

  const options = { rows: size.rows, cols: size.columns, convertEol: true, allowProposedApi: true };
  const emulator = new xterm.Terminal(options);
  const send = (text: string): Promise<void> => new Promise((done) => emulator.write(text, done));
  await send(console.output.slice(0, user.lastWait));
  const { cursorX, cursorY } = emulator.buffer.active;
  const cursor = `${cursorY + 1},${cursorX + 1}`;
  if (row.waiting) assert.equal({ ...linesOf(emulator), cursor }, row.waiting);
  await send(console.output.slice(user.lastWait));
  assert.ok(row.screen ?? row.waiting ?? row.looks, "the row expects nothing");
  if (row.screen) assert.equal(linesOf(emulator), row.screen);
  const looks = Object.keys(row.looks ?? {}).map((place) => [place, lookAt(emulator, place)]);
  assert.equal(Object.fromEntries(looks), row.looks ?? {});
  if (row.bells !== undefined) assert.is(console.output.split("\x07").length - 1, row.bells);
  await send("\x1b[H$");
  assert.is(lookAt(emulator, "1,1"), "", "an attribute is still set");
}

class User implements Terminal {
  readonly rows = size.rows;
  readonly columns = size.columns;
  readonly unused: string[];
  captured = false;
  /** How much had been written when the program last waited for a key. */
  lastWait = 0;
  private answered = 0;
  private inSequence = false;

  constructor(
    typed: string[],
    private readonly output: () => string,
  ) {
    this.unused = [...typed];
  }

  capture(on: boolean): void {
    this.captured = on;
  }

  read(): string | undefined {
    const written = this.output();
    if (written.endsWith("\x1b[6n") && this.answered < written.length) {
      this.answered = written.length;
      return `\x1b[${written.split("\n").length};1R`;
    }
    // After Escape the program waits a moment for the rest of a sequence, and none comes.
    if (this.inSequence) {
      this.inSequence = false;
      return "";
    }
    this.lastWait = written.length;
    const next = this.unused.shift();
    this.inSequence = next?.endsWith(keys.escape) ?? false;
    return next;
  }
}

function linesOf({ buffer: { active } }: Emulator): Record<number, string> {
  const lines = Array.from({ length: size.rows }, (_, place) => [
    place + 1,
    active
      .getLine(active.baseY + place)
      ?.translateToString()
      .trimEnd(),
  ]);
  return Object.fromEntries(lines.filter(([, text]) => text));
}

const ansiColours = ["black", "red", "green", "brown", "blue", "magenta", "cyan", "white"];

function lookAt({ buffer: { active } }: Emulator, place: string): string {
  const [line, column] = place.split(",").map(Number);
  const cell = active.getLine(active.baseY + line - 1)?.getCell(column - 1);
  return cell ? describe(cell) : "off the screen";
}

function describe(cell: IBufferCell): string {
  const words = [
    cell.isBold() && "bold",
    cell.isDim() && "dim",
    cell.isUnderline() && "underline",
    cell.isBlink() && "blink",
    cell.isInverse() && "reverse",
    cell.isFgPalette() && ansiColours[cell.getFgColor()],
    cell.isBgPalette() && `on ${ansiColours[cell.getBgColor()]}`,
  ];
  return words.filter(Boolean).join(" ");
}
