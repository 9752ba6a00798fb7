import type { Field } from "../data/index.js";
import type { Key } from "./keys.js";

/** Keys that a statement can allow to end a field. */
export type ExitKey =
  "up" | "down" | "left" | "right" | "home" | "exit" | "cancel" | "help" | "function";

/** A PC keyboard has no EXIT, CANCEL or HELP, so other keys stand for them. */
const exitKeys: Record<string, ExitKey> = {
  up: "up",
  down: "down",
  left: "left",
  right: "right",
  home: "home",
  "ctrl-l": "exit",
  f10: "exit",
  escape: "cancel",
  help: "help",
  f9: "help",
};

export function exitOf({ name }: Key): ExitKey | undefined {
  return /^(shift-)?f[1-8]$/.test(name) ? "function" : exitKeys[name];
}

const exitNumbers = {
  home: 41,
  right: 42,
  left: 43,
  up: 44,
  down: 45,
  exit: 61,
  cancel: 62,
  help: 63,
};

/** The number of the key that ended a field. `auto` stands for a field that filled up. */
export function keyNumber(key: Key): number {
  const exit = exitOf(key);
  if (exit === "function") return Number(key.name.slice(-1)) + (key.name.length > 2 ? 8 : 0);
  if (exit) return exitNumbers[exit];
  return key.name === "auto" ? 52 : key.name === "timeout" ? 64 : 51;
}

/** The number that CRT STATUS gives a function key. */
export function functionKeyNumber({ name }: Key): number | undefined {
  const [, modifier = "", number] = /^(shift-|ctrl-|alt-)?f(\d+)$/.exec(name) ?? [];
  if (number !== undefined) {
    const row = ["", "shift-", "ctrl-", "alt-"].indexOf(modifier);
    return Number(number) <= 10 ? row * 10 + Number(number) : 80 + row * 2 + Number(number);
  }
  if (/^alt-[a-z]$/.test(name)) return name.toUpperCase().charCodeAt(4);
  if (/^alt-[\d=-]$/.test(name)) return 41 + "1234567890-=".indexOf(name[4]);
  return { escape: 0, pageup: 53, pagedown: 54 }[name];
}

/** The code that ACCEPT FROM ESCAPE KEY gives. */
export function escapeCode(key: Key): number {
  if (key.name === "timeout" || key.name === "no field") return 99;
  return (functionKeyNumber(key) ?? -1) + 1;
}

/** The number that CRT STATUS gives an editing key. */
export function editingKeyNumber({ name }: Key): number | undefined {
  const moves = {
    enter: 0,
    left: 3,
    right: 4,
    up: 5,
    down: 6,
    home: 7,
    tab: 8,
    backtab: 9,
    end: 10,
  };
  return { ...moves, backspace: 14, delete: 17, insert: 23 }[name];
}

/** The three characters of CRT STATUS for the key that ended an ACCEPT. */
function crtStatus(key: Key): string {
  if (key.name === "enter") return "00\r";
  if (key.name === "auto") return "01\0";
  if (key.name === "timeout") return "9\x08\0";
  if (key.name === "no field") return "9\0\0";
  return keyStatus(key);
}

/** The kind of a key, its number, and a spare character. */
export function keyStatus(key: Key): string {
  const [functionKey, editingKey] = [functionKeyNumber(key), editingKeyNumber(key)];
  if (functionKey !== undefined) return `1${String.fromCharCode(functionKey)}\0`;
  if (editingKey !== undefined) return `2${String.fromCharCode(editingKey)}${key.sent[0] ?? "\0"}`;
  return `3${key.sent[0] ?? "\0"}\0`;
}

const numericStatuses: Record<string, number> = {
  enter: 0,
  auto: 0,
  pageup: 2001,
  pagedown: 2002,
  up: 2003,
  down: 2004,
  escape: 2005,
  "no field": 8000,
  timeout: 8001,
};

/** A numeric item gets the four-digit codes that programs written for GnuCOBOL test. */
export function storeStatus(status: Field, key: Key): void {
  if (status.category !== "numeric") status.text = crtStatus(key);
  else status.set(numericStatuses[key.name] ?? 1000 + (functionKeyNumber(key) ?? 0));
}
