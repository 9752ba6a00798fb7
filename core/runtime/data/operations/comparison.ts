import { standardMachine, type Machine } from "../machine.js";
import { Field, fieldOf, Group, type Item, type Source } from "../records/field.js";
import { type AlphabetEntry, listedPlaces } from "../text/alphabets.js";
import { SPACES } from "../text/figuratives.js";

/** Nonnumeric equality: the shorter operand is padded with spaces. */
export function equal(a: Source, b: Source): boolean {
  if (typeof a === "string" && b === SPACES) return isBlankFrom(a, 0);
  if (typeof a === "string" && typeof b === "string") {
    return a.length < b.length ? startsAndIsBlank(b, a) : startsAndIsBlank(a, b);
  }
  return (machineOf(a) ?? machineOf(b) ?? standardMachine).collation.compare(a, b) === 0;
}

function startsAndIsBlank(text: string, start: string): boolean {
  for (let i = 0; i < start.length; i++) {
    if (text.charCodeAt(i) !== start.charCodeAt(i)) return false;
  }
  return isBlankFrom(text, start.length);
}

function isBlankFrom(text: string, from: number): boolean {
  for (let i = from; i < text.length; i++) if (text.charCodeAt(i) !== 0x20) return false;
  return true;
}

export function isNumeric(subject: Item | string): boolean {
  if (typeof subject === "string") return subject !== "" && isAllOf(subject, DIGIT);
  const field = fieldOf(subject);
  return (
    field.member.number?.isValid(field.area, field.offset) ??
    (field.size > 0 && isAllOf(field, DIGIT))
  );
}

export function isAlphabetic(subject: Item | string): boolean {
  const { lowerCaseAlphabetic } = (machineOf(subject) ?? standardMachine).traits;
  return isAllOf(subject, lowerCaseAlphabetic ? UPPER | LOWER : UPPER);
}

export function isUpper(subject: Item | string): boolean {
  return isAllOf(subject, UPPER);
}

export function isLower(subject: Item | string): boolean {
  return isAllOf(subject, LOWER);
}

const [DIGIT, UPPER, LOWER] = [1, 2, 4];

function classesOf(char: number): number {
  if (char >= 0x61) return char <= 0x7a ? LOWER : 0;
  if (char >= 0x41) return char <= 0x5a ? UPPER : 0;
  if (char >= 0x30) return char <= 0x39 ? DIGIT : 0;
  return char === 0x20 ? UPPER | LOWER : 0;
}

function isAllOf(subject: Item | string, classes: number): boolean {
  if (subject instanceof Field && subject.isInCells) {
    const { cells, start, length, charset } = subject;
    for (let i = start; i < start + length; i++) {
      if ((classesOf(charset.toChar[cells[i]]) & classes) === 0) return false;
    }
    return true;
  }
  const text = charactersOf(subject);
  for (let i = 0; i < text.length; i++) {
    if ((classesOf(text.charCodeAt(i)) & classes) === 0) return false;
  }
  return true;
}

/** A class of SPECIAL-NAMES. */
export function consistsOf(subject: Item | string, entries: readonly AlphabetEntry[]): boolean {
  const machine = machineOf(subject) ?? standardMachine;
  const codes = listedPlaces(entries, machine).flat();
  const text = charactersOf(subject);
  for (let i = 0; i < text.length; i++) {
    if (!codes.includes(machine.charset.encode(text.charCodeAt(i)))) return false;
  }
  return true;
}

function machineOf(source: Source): Machine | undefined {
  if (source instanceof Field) return source.machine;
  return source instanceof Group ? source.$field.machine : undefined;
}

function charactersOf(subject: Item | string): string {
  return typeof subject === "string" ? subject : fieldOf(subject).text;
}
