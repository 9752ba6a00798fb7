import { placed } from "../model/editing.js";
import { minus, plus, zero } from "../model/rational.js";
import { anyFormat, anyValue, clausesOf, sightOf, spelled, uses } from "../operands.js";
import type { NumberItem } from "../operands.js";
import type { NumberFormat } from "../model/numbers.js";
import { moveNumber, receive, receivingFormat } from "../receivers.js";
import type { Sight, Snippet } from "../snippet.js";

interface Group {
  name: string;
  numbers: NumberItem[];
  /** It ends in an alphanumeric item. */
  tail: { name: string; text: string };
}

/** Statements that work on all the items of a group, by name or by position. */
export function groups(snippet: Snippet): void {
  const { dice } = snippet;
  const formats = dice.several(1, 3, () => anyFormat(snippet));
  const from = declareGroup(snippet, formats);
  const others = formats.map((format) => receivingFormat(snippet, format));
  dice.pick([byPosition, corresponding, corresponding, initialize])(snippet, from, others);
}

function byPosition(snippet: Snippet, from: Group): void {
  const to = declareGroup(
    snippet,
    from.numbers.map(({ format }) => format),
  );
  uses(snippet, ...from.numbers);
  to.numbers.forEach((item, index) => (item.value = from.numbers[index].value));
  to.tail.text = placed(from.tail.text, "X".repeat(to.tail.text.length));
  let statement = `MOVE ${from.name} TO ${to.name}`;
  if (snippet.dice.percent(50)) {
    const { name } = snippet.declare("PIC X(70)");
    statement = `MOVE ${from.name} TO ${name} MOVE ${name} TO ${to.name}`;
  }
  snippet.check(statement, [...to.numbers.map(sightOf), tailOf(to)]);
}

function corresponding(snippet: Snippet, from: Group, formats: NumberFormat[]): void {
  const to = declareGroup(snippet, formats);
  const [verb, word, operation] = snippet.dice.pick([
    ["MOVE", "TO", undefined],
    ["ADD", "TO", plus],
    ["SUBTRACT", "FROM", minus],
  ]);
  uses(snippet, ...from.numbers);
  const sights = to.numbers.map((item, index) => {
    const { value } = from.numbers[index];
    if (operation === undefined) return moveNumber(snippet, item, value);
    return receive(snippet, item, operation(item.value, value));
  });
  if (verb === "MOVE") to.tail.text = placed(from.tail.text, "X".repeat(to.tail.text.length));
  snippet.check(`${verb} CORRESPONDING ${from.name} ${word} ${to.name}`, [...sights, tailOf(to)]);
}

function initialize(snippet: Snippet, group: Group): void {
  const sights = group.numbers.map((item) => receive(snippet, item, zero));
  group.tail.text = " ".repeat(group.tail.text.length);
  snippet.check(`INITIALIZE ${group.name}`, [...sights, tailOf(group)]);
}

/** The items of all groups have the same names, so they correspond. */
function declareGroup(snippet: Snippet, formats: NumberFormat[]): Group {
  const { dice } = snippet;
  const name = snippet.newName("G");
  const storage = dice.percent(40) ? name : undefined;
  snippet.data.push(`01 ${name}.`);
  const numbers = formats.map((format, index) => {
    const value = anyValue(dice, format);
    snippet.data.push(`05 N${index} ${clausesOf(format)} VALUE ${spelled(value, format.scale)}.`);
    return { name: `N${index} OF ${name}`, format, value, storage };
  });
  const text = dice.text(dice.between(1, 6), "AB 1");
  snippet.data.push(`05 TAIL PIC X(${text.length}) VALUE "${text}".`);
  return { name, numbers, tail: { name: `TAIL OF ${name}`, text } };
}

function tailOf({ tail }: Group): Sight {
  return [tail, tail.text];
}
