import { placed } from "../model/editing.js";
import { digitsOf } from "../model/numbers.js";
import { scaled, zero } from "../model/rational.js";
import { anyFormat, numberItem, numberOperand, uses } from "../operands.js";
import { textItem, textOperand } from "../operands.js";
import { movedTo } from "../receivers.js";
import type { Item, Snippet } from "../snippet.js";

export function move(snippet: Snippet): void {
  const kinds = [numbers, numbers, numbers, integerToText, digitsToNumber, texts, figurative, part];
  snippet.dice.pick(kinds)(snippet);
}

/** A chain, so that what one MOVE stores is what the next one reads. */
function numbers(snippet: Snippet): void {
  let from = numberOperand(snippet);
  snippet.dice.several(1, 3, () => {
    const [to, sight] = movedTo(snippet, from.value, from.format);
    uses(snippet, from);
    snippet.check(`MOVE ${from.name} TO ${to.name}`, [sight]);
    from = to;
  });
}

function integerToText(snippet: Snippet): void {
  const { dice } = snippet;
  const scale = dice.percent(10) ? -dice.between(1, 3) : 0;
  const capacity = { digits: dice.between(1, 18 + scale), scale, signed: dice.percent(50) };
  const from = numberItem(snippet, anyFormat(snippet, capacity));
  uses(snippet, from);
  moveText(snippet, from, digitsOf(from.value, capacity) + "0".repeat(-scale));
}

function digitsToNumber(snippet: Snippet): void {
  const from = textOperand(snippet, snippet.dice.text(snippet.dice.between(1, 18), "0123456789"));
  const [to, sight] = movedTo(snippet, scaled(BigInt(from.text)));
  snippet.check(`MOVE ${from.name} TO ${to.name}`, [sight]);
}

function texts(snippet: Snippet): void {
  const from = textOperand(snippet, snippet.dice.text(snippet.dice.between(1, 12), "AB z09 -"));
  moveText(snippet, from, from.text);
}

function moveText(snippet: Snippet, from: Item, text: string): void {
  const { dice } = snippet;
  const isEdited = dice.percent(25);
  const picture = `X${dice.text(dice.between(0, 11), isEdited ? "XXXB0/" : "X")}`;
  const justified = !isEdited && dice.percent(30);
  snippet.mayDepart("number to a justified item", justified && "format" in from);
  const to = snippet.declare(`PIC ${picture}${justified ? " JUSTIFIED" : ""}`);
  snippet.check(`MOVE ${from.name} TO ${to.name}`, [[to, placed(text, picture, justified)]]);
}

function figurative(snippet: Snippet): void {
  const { dice } = snippet;
  if (dice.percent(30)) {
    const [to, sight] = movedTo(snippet, zero);
    return snippet.check(`MOVE ZERO TO ${to.name}`, [sight]);
  }
  const pattern = dice.text(dice.between(1, 3), "AB1");
  const [name, once] = dice.pick([
    ["SPACES", " "],
    ["ZEROS", "0"],
    ["QUOTES", '"'],
    ["LOW-VALUES", "\0"],
    ["HIGH-VALUES", "\xff"],
    [`ALL "${pattern}"`, pattern],
  ]);
  const to = textItem(snippet, "?".repeat(dice.between(1, 9)));
  snippet.check(`MOVE ${name} TO ${to.name}`, [[to, "".padEnd(to.text.length, once)]]);
}

/** Into a reference modification. */
function part(snippet: Snippet): void {
  const { dice } = snippet;
  const from = textOperand(snippet, dice.text(dice.between(1, 6), "abc "));
  const to = textItem(snippet, dice.text(dice.between(1, 9), "XYZ"));
  const start = dice.between(0, to.text.length - 1);
  const length = dice.percent(25) ? undefined : dice.between(1, to.text.length - start);
  const end = length === undefined ? to.text.length : start + length;
  const middle = placed(from.text, "X".repeat(end - start));
  const expected = to.text.slice(0, start) + middle + to.text.slice(end);
  snippet.check(`MOVE ${from.name} TO ${to.name} (${start + 1}:${length ?? ""})`, [[to, expected]]);
}
