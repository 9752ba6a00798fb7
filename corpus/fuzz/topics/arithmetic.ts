import { editedItem } from "../edited-pictures.js";
import { fitted } from "../model/numbers.js";
import { magnitude, minus, over, plus, scaled, times, unitsOf } from "../model/rational.js";
import type { Rational } from "../model/rational.js";
import { anyCapacity, anyFormat, numberItem, numberOperand, sightOf, uses } from "../operands.js";
import { integerItem, type NumberItem, type NumberOperand } from "../operands.js";
import { capacityOf, noteEditing, receive, type Receiver } from "../receivers.js";
import { bothBranches, branch, type Sight, type Snippet } from "../snippet.js";

/** An expression. A division by zero leaves it without a value. */
interface Term {
  name: string;
  value: Rational | undefined;
}

interface Result {
  receiver: Receiver;
  value: Rational | undefined;
  rounded: boolean;
}

/** The items of one snippet. Statements share them, so each works on the results of the last. */
type Items = NumberItem[];

const operations = { "+": plus, "-": minus, "*": times, "/": over };

export function arithmetic(snippet: Snippet): void {
  const { dice } = snippet;
  const items = dice.several(2, 3, () => numberItem(snippet));
  const kinds = [inPlace, inPlace, giving, giving, compute, compute, compute, withRemainder];
  for (const write of dice.several(1, 4, () => dice.pick(kinds))) write(snippet, items);
}

function inPlace(snippet: Snippet, items: Items): void {
  const { dice } = snippet;
  const [verb, word, operator] = dice.pick([
    ["ADD", "TO", "+"],
    ["SUBTRACT", "FROM", "-"],
    ["MULTIPLY", "BY", "*"],
    ["DIVIDE", "INTO", "/"],
  ]);
  const receivers = items.slice(0, dice.percent(20) ? 2 : 1);
  // The result is undefined where a sender is also one of several receivers.
  const senders = receivers.length > 1 ? items.slice(2) : items;
  const operands = dice.several(1, "+-".includes(operator) ? 2 : 1, () =>
    operand(snippet, senders),
  );
  if (operands.length > 1) noteFolding(snippet, operands[0], operands[1]);
  const total = operands.map(({ value }) => value).reduce(plus);
  const results = receivers.map((receiver) => ({
    receiver,
    value: operations[operator](receiver.value, total),
    rounded: dice.percent(35),
  }));
  const names = operands.map(({ name }) => name).join(" ");
  finish(snippet, `${verb} ${names} ${word} ${results.map(target).join(" ")}`, results);
}

function giving(snippet: Snippet, items: Items): void {
  const [a, b] = [operand(snippet, items), operand(snippet, items)];
  const [start, operator] = snippet.dice.pick([
    [`ADD ${a.name} ${b.name}`, "+"],
    [`SUBTRACT ${b.name} FROM ${a.name}`, "-"],
    [`MULTIPLY ${a.name} BY ${b.name}`, "*"],
    [`DIVIDE ${a.name} BY ${b.name}`, "/"],
    [`DIVIDE ${b.name} INTO ${a.name}`, "/"],
  ]);
  if ("+-".includes(operator)) noteFolding(snippet, a, b);
  const results = resultsFor(snippet, operations[operator](a.value, b.value), items);
  finish(snippet, `${start} GIVING ${results.map(target).join(" ")}`, results);
}

function compute(snippet: Snippet, items: Items): void {
  const { dice } = snippet;
  let term = expression(snippet, items, dice.between(0, 2));
  if (dice.percent(40)) {
    term = combined(snippet, term, "/", expression(snippet, items, 1));
    const operator = dice.pick([undefined, undefined, "+", "-", "*"]);
    if (operator && !isTiny(term)) {
      term = combined(snippet, cutOff(term), operator, operand(snippet, items));
    }
  }
  const results = resultsFor(snippet, term.value, items);
  finish(snippet, `COMPUTE ${results.map(target).join(" ")} = ${term.name}`, results);
}

/** The precision of a quotient is the implementor's choice. `ansi` cuts it off far to the right. */
function cutOff({ name, value }: Term): Term {
  return { name, value: value && scaled(unitsOf(value, 60), 60) };
}

/** Whether it could vanish altogether at another implementor's precision. */
function isTiny({ value }: Term): boolean {
  return value !== undefined && value.n !== 0n && unitsOf(value, 18) === 0n;
}

function expression(snippet: Snippet, items: Items, depth: number): Term {
  const { dice } = snippet;
  if (depth > 0 && dice.percent(75)) {
    const [left, right] = [1, 2].map(() => expression(snippet, items, depth - 1));
    return combined(snippet, left, dice.pick(["+", "-", "*"]), right);
  }
  const { name, value } = operand(snippet, items);
  if (dice.percent(5)) return { name: `(- ${name})`, value: times(value, scaled(-1n)) };
  if (dice.percent(92)) return { name, value };
  const exponent = dice.between(1, 3);
  const power = { n: value.n ** BigInt(exponent), d: value.d ** BigInt(exponent) };
  const spelling = dice.percent(50) ? exponent : integerItem(snippet, exponent).name;
  return { name: `(${name} ** ${spelling})`, value: power };
}

function combined(
  snippet: Snippet,
  left: Term,
  operator: keyof typeof operations,
  right: Term,
): Term {
  noteFolding(snippet, left, right);
  const value = left.value && right.value && operations[operator](left.value, right.value);
  return { name: `(${left.name} ${operator}\n${right.name})`, value };
}

function noteFolding(snippet: Snippet, left: Term, right: Term): void {
  snippet.mayDepart("folded literals", !/[A-Z]/.test(left.name + right.name));
}

function withRemainder(snippet: Snippet, items: Items): void {
  const [a, b] = [operand(snippet, items), operand(snippet, items)];
  const exact = over(a.value, b.value);
  const quotient = roomFor(snippet, exact, true);
  const result = { receiver: quotient, value: exact, rounded: snippet.dice.percent(30) };
  // The remainder comes from the quotient as it is before rounding.
  const { scale } = quotient.format;
  const rest = exact && minus(a.value, times(scaled(unitsOf(exact, scale), scale), b.value));
  const remainder = roomFor(snippet, rest);
  const statement = `DIVIDE ${a.name} BY ${b.name} GIVING ${target(result)} REMAINDER ${remainder.name}`;
  const second = { receiver: remainder, value: fails(result) ? undefined : rest, rounded: false };
  snippet.mayDepart("remainder after a size error", fails(result));
  finish(snippet, statement, [result, second]);
}

function operand(snippet: Snippet, items: Items): NumberOperand {
  const { dice } = snippet;
  const chosen = items.length > 0 && dice.percent(65) ? dice.pick(items) : numberOperand(snippet);
  uses(snippet, chosen);
  return chosen;
}

function resultsFor(snippet: Snippet, value: Rational | undefined, items: Items): Result[] {
  const { dice } = snippet;
  const receiver = (index: number): Receiver => {
    if (index === 0 && dice.percent(25)) return dice.pick(items);
    return dice.percent(10) ? editedItem(snippet) : roomFor(snippet, value);
  };
  const receivers = dice.several(1, dice.percent(25) ? 2 : 1, receiver);
  return receivers.map((each) => ({ receiver: each, value, rounded: dice.percent(40) }));
}

/** An item that is mostly large enough, and often only just. */
function roomFor(snippet: Snippet, value: Rational | undefined, signed?: true): NumberItem {
  const { dice } = snippet;
  const needed = value ? String(magnitude(unitsOf(value, 0))).length : 1;
  const capacity = anyCapacity(
    snippet,
    dice.percent(80) ? needed + dice.pick([0, 0, 2]) : undefined,
  );
  return numberItem(
    snippet,
    anyFormat(snippet, { ...capacity, signed: signed ?? capacity.signed }),
  );
}

function target({ receiver, rounded }: Result): string {
  return rounded ? `${receiver.name} ROUNDED` : receiver.name;
}

function fails({ receiver, value, rounded }: Result): boolean {
  return value === undefined || fitted(value, capacityOf(receiver), rounded).overflow;
}

/**
 * Without a SIZE ERROR phrase the standard leaves a result that is too large undefined. The model
 * then does as GnuCOBOL does, and drops the digits on the left.
 */
function finish(snippet: Snippet, statement: string, results: Result[]): void {
  const failed = results.some(fails);
  const guarded = snippet.dice.percent(40) || results.some(({ value }) => value === undefined);
  const sights = results.flatMap((result): Sight[] => {
    const { receiver, value, rounded } = result;
    if (value && !(guarded && fails(result))) return [receive(snippet, receiver, value, rounded)];
    if ("editing" in receiver) {
      noteEditing(snippet, receiver.editing, false);
      return [];
    }
    uses(snippet, receiver);
    return [sightOf(receiver)];
  });
  if (!guarded) return snippet.check(statement, sights);
  const taken: Sight = [branch, failed ? "Y" : "N"];
  snippet.check(`${statement}\n${bothBranches("ON SIZE ERROR")}`, [...sights, taken]);
}
