import type { Dice } from "../dice.js";
import { digitsOf, fitted } from "../model/numbers.js";
import { order, plus, scaled, times, zero } from "../model/rational.js";
import { anyCapacity, anyFormat, anyValue, clausesOf, numberItem } from "../operands.js";
import { numberOperand, spelled, textItem, textOperand, textPlace, uses } from "../operands.js";
import { branch, type Snippet } from "../snippet.js";

const relations: [string, (sign: number) => boolean][] = [
  ["=", (sign) => sign === 0],
  ["NOT =", (sign) => sign !== 0],
  ["<", (sign) => sign < 0],
  [">", (sign) => sign > 0],
  ["<=", (sign) => sign <= 0],
  ["NOT <", (sign) => sign >= 0],
];

const letters = "AB a09 !";

export function comparison(snippet: Snippet): void {
  const kinds = [numbers, numbers, expressions, texts, figurative, mixed, classes, conditionName];
  snippet.dice.pick(kinds)(snippet);
}

/** Mostly values that are equal or nearly so, in different formats. */
function numbers(snippet: Snippet): void {
  const { dice } = snippet;
  const left = numberItem(snippet);
  for (const capacity of dice.several(1, 3, () => anyCapacity(snippet))) {
    const wide = dice.percent(50)
      ? anyCapacity(snippet, Math.max(1, left.format.digits))
      : capacity;
    const near = plus(left.value, scaled(BigInt(dice.between(-1, 1)), wide.scale));
    const right = numberOperand(snippet, wide, fitted(near, wide).value);
    uses(snippet, left, right);
    relate(snippet, left.name, right.name, order(left.value, right.value));
  }
  const [word, sign] = dice.pick([
    ["POSITIVE", 1],
    ["NEGATIVE", -1],
    ["ZERO", 0],
  ]);
  uses(snippet, left);
  decide(snippet, `${left.name} IS ${word}`, order(left.value, zero) === sign);
}

function expressions(snippet: Snippet): void {
  const [a, b] = [numberItem(snippet), numberOperand(snippet)];
  const adds = snippet.dice.percent(50);
  const value = (adds ? plus : times)(a.value, b.value);
  const capacity = anyCapacity(snippet, snippet.dice.between(6, 18));
  const near = numberOperand(snippet, capacity, fitted(value, capacity).value);
  uses(snippet, a, b, near);
  relate(snippet, `${a.name} ${adds ? "+" : "*"} ${b.name}`, near.name, order(value, near.value));
}

function texts(snippet: Snippet): void {
  const { dice } = snippet;
  const left = textPlace(snippet, dice.text(dice.between(1, 6), letters));
  const right = textOperand(snippet, resembling(dice, left.text));
  relate(snippet, left.name, right.name, textOrder(left.text, right.text));
}

function figurative(snippet: Snippet): void {
  const { dice } = snippet;
  const [name, once] = dice.pick([
    ["SPACES", " "],
    ["ZEROS", "0"],
    ["LOW-VALUES", "\0"],
    ["HIGH-VALUES", "\xff"],
    ['ALL "AB"', "AB"],
  ]);
  const start = "".padEnd(dice.between(1, 5), /[ \w]/.test(once) ? once : "A");
  const { name: item, text } = textPlace(snippet, resembling(dice, start));
  relate(snippet, item, name, textOrder(text, "".padEnd(text.length, once)));
}

/** An integer against characters is compared as its digits, without its sign. */
function mixed(snippet: Snippet): void {
  const { dice } = snippet;
  const capacity = { digits: dice.between(1, 6), scale: 0, signed: dice.percent(30) };
  const number = numberItem(snippet, { ...capacity, usage: "DISPLAY" });
  const digits = digitsOf(number.value, capacity);
  const other = textOperand(snippet, resembling(dice, digits));
  relate(snippet, number.name, other.name, textOrder(digits, other.text));
}

function classes(snippet: Snippet): void {
  const { dice } = snippet;
  const alphabet = dice.pick(["019", "AZ ", "az ", "Az", "19 -", letters]);
  const { name, text } = textItem(snippet, dice.text(dice.between(1, 4), alphabet));
  const [word, pattern] = dice.pick([
    ["NUMERIC", /^\d+$/],
    ["ALPHABETIC", /^[A-Za-z ]+$/],
    ["ALPHABETIC-UPPER", /^[A-Z ]+$/],
    ["ALPHABETIC-LOWER", /^[a-z ]+$/],
  ]);
  decide(snippet, `${name} IS ${word}`, pattern.test(text));
}

function conditionName(snippet: Snippet): void {
  const { dice } = snippet;
  const format = anyFormat(snippet);
  const [low, high, single] = [1, 2, 3].map(() => anyValue(dice, format)).sort(order);
  const value = dice.pick([low, high, single, anyValue(dice, format)]);
  const [from, to, also, own] = [low, high, single, value].map((n) => spelled(n, format.scale));
  const condition = snippet.newName("C");
  const range = order(low, high) < 0 ? `${from} THRU ${to}` : from;
  const entry = `\n88 ${condition} VALUES ${range} ${also}.`;
  const item = snippet.declare(`${clausesOf(format)} VALUE ${own}`, entry);
  uses(snippet, { ...item, format, value });
  const holds = (order(value, low) >= 0 && order(value, high) <= 0) || order(value, single) === 0;
  decide(snippet, item.name.replace(/^\S+/, condition), holds);
}

function resembling(dice: Dice, text: string): string {
  const kept = dice.percent(60) ? text : text.slice(0, dice.between(0, text.length));
  return kept + dice.text(dice.between(kept === "" ? 1 : 0, 2), dice.pick([" ", letters]));
}

function textOrder(a: string, b: string): number {
  const [left, right] = [a.padEnd(b.length), b.padEnd(a.length)];
  return left === right ? 0 : left < right ? -1 : 1;
}

function relate(snippet: Snippet, left: string, right: string, sign: number): void {
  const [operator, holds] = snippet.dice.pick(relations);
  if (snippet.dice.percent(25)) decide(snippet, `${right} ${operator} ${left}`, holds(-sign));
  else decide(snippet, `${left} ${operator} ${right}`, holds(sign));
}

function decide(snippet: Snippet, condition: string, holds: boolean): void {
  const statement = `IF ${condition} MOVE "Y" TO ${branch.name} ELSE MOVE "N" TO ${branch.name}`;
  snippet.check(statement, [[branch, holds ? "Y" : "N"]]);
}
