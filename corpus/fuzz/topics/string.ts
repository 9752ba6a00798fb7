import { digitsOf } from "../model/numbers.js";
import { scaled } from "../model/rational.js";
import { integerItem, numberItem, textItem, textOperand, type TextOperand } from "../operands.js";
import { receive } from "../receivers.js";
import { bothBranches, branch, type Sight, type Snippet } from "../snippet.js";

const letters = "AB0, ";

export function string(snippet: Snippet): void {
  const { dice } = snippet;
  const into = textItem(snippet, ".".repeat(dice.between(1, 16)));
  const parts = dice.several(1, 4, () => anyPart(snippet));
  const room = into.text.length;
  const start = dice.percent(50) ? undefined : dice.between(0, room + 1);
  const pointer = start === undefined ? undefined : integerItem(snippet, start);

  const at = (start ?? 1) - 1;
  const inRange = at >= 0 && at < room;
  const all = parts.map(({ text }) => text).join("");
  const sent = inRange ? all.slice(0, room - at) : "";
  const text = inRange ? ".".repeat(at) + sent.padEnd(room - at, ".") : into.text;
  const sights: Sight[] = [
    [into, text],
    [branch, inRange && sent === all ? "N" : "Y"],
    ...(pointer ? [receive(snippet, pointer, scaled(BigInt(at + sent.length + 1)))] : []),
  ];
  const statement = [
    `STRING ${parts.map(({ name }) => name).join("\n")}`,
    `INTO ${into.name}${pointer ? ` WITH POINTER ${pointer.name}` : ""}`,
    bothBranches("ON OVERFLOW"),
  ];
  snippet.check(statement.join("\n"), sights);
}

/** A sender with its DELIMITED phrase, and the characters that it sends. */
function anyPart(snippet: Snippet): TextOperand {
  const { dice } = snippet;
  const { name, text } = anySender(snippet);
  if (dice.percent(40)) return { name: `${name} DELIMITED BY SIZE`, text };
  const delimiter = dice.percent(30)
    ? { name: "SPACE", text: " " }
    : textOperand(snippet, dice.text(dice.between(1, 2), letters));
  return { name: `${name} DELIMITED BY ${delimiter.name}`, text: text.split(delimiter.text)[0] };
}

function anySender(snippet: Snippet): TextOperand {
  const { dice } = snippet;
  if (dice.percent(10)) return { name: "ZEROS", text: "0" };
  if (dice.percent(85)) return textOperand(snippet, dice.text(dice.between(1, 6), letters));
  const digits = dice.between(1, 5);
  const number = numberItem(snippet, { digits, scale: 0, signed: false, usage: "DISPLAY" });
  return { name: number.name, text: digitsOf(number.value, number.format) };
}
