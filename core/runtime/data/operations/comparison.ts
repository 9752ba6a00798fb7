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
  if (typeof subject === "string") return /^\d+$/.test(subject);
  const field = fieldOf(subject);
  return field.member.number?.isValid(field.area, field.offset) ?? /^\d+$/.test(field.text);
}

export function isAlphabetic(subject: Item | string): boolean {
  const { lowerCaseAlphabetic } = (machineOf(subject) ?? standardMachine).traits;
  return lowerCaseAlphabetic ? /^[A-Za-z ]*$/.test(charactersOf(subject)) : isUpper(subject);
}

export function isUpper(subject: Item | string): boolean {
  return /^[A-Z ]*$/.test(charactersOf(subject));
}

export function isLower(subject: Item | string): boolean {
  return /^[a-z ]*$/.test(charactersOf(subject));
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
