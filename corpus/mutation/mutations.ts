// Texts here hold one byte in each character.
import type { Dice } from "../fuzz/dice.js";

/** The donor is the text of another source. */
type Mutation = (text: string, dice: Dice, donor: string) => string;

const word = /[A-Za-z][\w-]*/g;
const number = /(?<![\w-])\d+(?![\w-])(?<!^\d{6})/gm;
const literal = /"[^"\n]*"|'[^'\n]*'/g;
const picture = /(?<=\bPIC(?:TURE)? +(?:IS +)?)\S+?(?=\.?\s)/gi;
const declaredName = /(?<=\s(?:\d\d?|FD|SD|RD|CD) +|^.{6} )[A-Z][\w-]*/gim;
const line = /^.*\n/gm;
const character = /[^]/g;

const listed = (text: string): string[] => text.trim().split(/\s*\|\s*/);

const numbers =
  listed(`0 | 1 | 2 | -1 | 1.5 | .001 | 19 | 39 | 49 | 66 | 77 | 78 | 88 | 256 | 65536 |
  2147483648 | 9007199254740993 | 999999999999999999 | 1.5E+300 | ${"9".repeat(40)}`);

const literals = listed(String.raw`"" | " " | "\" | "*/" | "${"`${a}"}" | "</script>" | "../.." |
  "__proto__" | "constructor" | X"00" | X"F" | ALL "AB" | ALL "" | """" | SPACE | ZERO | HIGH-VALUE`);

const pictures =
  listed(`X | 9 | A | S9 | V9 | P9 | 9P | SV | P | X(0) | X(70000) | X(999999999) | 9(18) |
  9(38) | 9(999999999) | S9(9)V9(9) | P(30)9 | Z | $ | $$,$$9.99CR | +++ | **.** | 99/99 | XBX | B | 9( |
  +9.9E+99 | N | 1`);

const phrases =
  listed(`. | ( | ) | (1) | (1:1) | (0:) | (ALL) | , | : | == | * | ** | - | / | = | > | & |
  NOT | AND | OR | OF | THRU | ALL | ROUNDED | FILLER | TRUE | NULL | CORR | ELSE | END-IF | WHEN |
  COMP | COMP-1 | COMP-2 | COMP-3 | INDEX | POINTER | SYNC | JUST | EXTERNAL | GLOBAL | OCCURS 3 |
  OCCURS 99999999 | SIGN LEADING SEPARATE | BLANK WHEN ZERO | VALUE 1 | VALUE "A" | REDEFINES |
  DEPENDING ON | LENGTH OF | ADDRESS OF | FUNCTION | FUNCTION MAX | NEXT SENTENCE | GO TO | EXIT |
  EXIT PERFORM | EXIT PROGRAM | STOP RUN | COPY | REPLACE | SECTION | CONSTRUCTOR | TO-STRING | CLASS`);

const bytes = [..."\0\t\n\r\f\x1a\x17\x1b\"'-*/$.\\ \x85\xa0\xc3\xe2\xff", "\xe2\x80\xa8"];

/** Changes one match of the pattern, if there is any. */
function changeOne(
  text: string,
  pattern: RegExp,
  dice: Dice,
  change: (found: string) => string,
): string {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const match = dice.pick(matches);
  return text.slice(0, match.index) + change(match[0]) + text.slice(match.index + match[0].length);
}

function sample(pattern: RegExp, text: string, dice: Dice): string {
  return dice.pick(text.match(pattern) ?? [""]);
}

function someLines(text: string, dice: Dice): string {
  const lines = text.match(line) ?? [];
  const start = dice.between(0, lines.length);
  return lines.slice(start, start + dice.between(1, 4)).join("");
}

function replacing(pattern: RegExp, choices: readonly string[]): Mutation {
  return (text, dice) => changeOne(text, pattern, dice, () => dice.pick(choices));
}

/** The syntax stays sound, so the mutant reaches analysis and the emitters. */
function changeUse(text: string, dice: Dice): string {
  const names = [...new Set(text.match(declaredName))];
  if (names.length === 0) return text;
  const use = new RegExp(String.raw`(?<![\w-])(?:${names.join("|")})(?![\w-])`, "g");
  const choices = dice.percent(25) ? dice.pick([numbers, literals]) : names;
  return changeOne(text, use, dice, () => dice.pick(choices));
}

const mutations: [weight: number, mutate: Mutation][] = [
  [8, changeUse],
  [3, replacing(number, numbers)],
  [2, replacing(literal, literals)],
  [3, replacing(picture, pictures)],
  [1, replacing(word, phrases)],
  [1, replacing(word, [""])],
  [1, replacing(character, bytes)],
  [3, replacing(line, [""])],
  [2, (text, dice) => changeOne(text, /(?=\.\s)/g, dice, () => ` ${dice.pick(phrases)}`)],
  [2, (text, dice) => changeOne(text, word, dice, (old) => `${old} ${dice.pick(phrases)}`)],
  [1, (text, dice, donor) => changeOne(text, word, dice, () => sample(word, donor, dice))],
  [3, (text, dice) => changeOne(text, line, dice, (old) => old + someLines(text, dice))],
  [1, (text, dice, donor) => changeOne(text, line, dice, (old) => old + someLines(donor, dice))],
  [1, (text, dice) => changeOne(text, line, dice, (old) => old.repeat(dice.between(2, 300)))],
  [1, (text, dice) => changeOne(text, /\S+ /g, dice, (old) => old.repeat(dice.between(2, 300)))],
  [
    1,
    (text, dice) =>
      changeOne(text, character, dice, () => String.fromCharCode(dice.between(0, 255))),
  ],
  [1, (text, dice) => changeOne(text, line, dice, (old) => old.slice(dice.between(1, 7)))],
  [1, (text, dice) => text.slice(0, dice.between(0, text.length))],
];

const weighted = mutations.flatMap(([weight, mutation]) => Array<Mutation>(weight).fill(mutation));

/** Mostly one change, since each further one makes an early refusal likelier. */
export function mutate(text: string, dice: Dice, donor: string): string {
  const changed = dice.pick(weighted)(text, dice, donor);
  const goesOn = changed !== "" && (changed === text || dice.percent(30));
  return goesOn ? mutate(changed, dice, donor) : changed;
}
