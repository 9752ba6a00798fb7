import { placed } from "../model/editing.js";
import { scaled } from "../model/rational.js";
import { anyCapacity, integerItem, numberItem, sightOf } from "../operands.js";
import { textItem, textOperand, type TextOperand } from "../operands.js";
import { receive } from "../receivers.js";
import { bothBranches, branch, type Sight, type Snippet } from "../snippet.js";

type Delimiter = TextOperand & { all: boolean };

/** What one receiver is sent, what ended it, and where the next one starts. */
interface Piece {
  text: string;
  delimiter: string;
  end: number;
}

export function unstring(snippet: Snippet): void {
  const { dice } = snippet;
  const source = textItem(snippet, dice.text(dice.between(1, 16), "1230,,; "));
  const delimiters = dice.several(0, 3, () => ({
    ...textOperand(snippet, dice.text(dice.pick([1, 1, 2]), ",; 0")),
    all: dice.percent(35),
  }));
  const start = dice.percent(60) ? undefined : dice.between(0, source.text.length + 1);
  let [at, filled] = [(start ?? 1) - 1, 0];
  const inRange = at >= 0 && at < source.text.length;

  const sights: Sight[] = [];
  const receivers = dice.several(1, 4, () => {
    const size = dice.between(1, 5);
    const isReached = inRange && at < source.text.length;
    const piece = isReached ? pieceAt(source.text, at, delimiters, size) : undefined;
    if (piece) [at, filled] = [piece.end, filled + 1];
    return receiver(snippet, size, piece, delimiters.length > 0, sights);
  });
  const counter = (phrase: string, before: number, after: number): string => {
    const item = integerItem(snippet, before);
    sights.push(receive(snippet, item, scaled(BigInt(after))));
    return `${phrase} ${item.name}`;
  };
  const named = delimiters.map(({ name, all }) => (all ? `ALL ${name}` : name));
  const statement = [
    `UNSTRING ${source.name}`,
    named.length > 0 && `DELIMITED BY ${named.join(" OR ")}`,
    `INTO ${receivers.join("\n")}`,
    start !== undefined && counter("WITH POINTER", start, at + 1),
    dice.percent(40) && counter("TALLYING IN", 3, 3 + filled),
    bothBranches("ON OVERFLOW"),
  ];
  sights.push([branch, inRange && at >= source.text.length ? "N" : "Y"]);
  snippet.check(statement.filter(Boolean).join("\n"), sights);
}

/** Without delimiters, a receiver takes as many characters as it holds. */
function pieceAt(source: string, start: number, delimiters: Delimiter[], size: number): Piece {
  const last = delimiters.length > 0 ? source.length : Math.min(start + size, source.length);
  for (let at = start; at < last; at++) {
    const found = delimiters.find(({ text }) => source.startsWith(text, at));
    if (found === undefined) continue;
    let end = at + found.text.length;
    while (found.all && source.startsWith(found.text, end)) end += found.text.length;
    return { text: source.slice(start, at), delimiter: found.text, end };
  }
  return { text: source.slice(start, last), delimiter: "", end: last };
}

/** One receiver with its phrases. Where no piece reaches it, all its items keep their values. */
function receiver(
  snippet: Snippet,
  size: number,
  piece: Piece | undefined,
  delimited: boolean,
  sights: Sight[],
): string {
  const { dice } = snippet;
  const text = (length: number, sent: string | undefined, justified = false): string => {
    const before = "?".repeat(length);
    const item = snippet.declare(`PIC X(${length})${justified ? " JUST" : ""} VALUE "${before}"`);
    sights.push([item, sent === undefined ? before : placed(sent, "X".repeat(length), justified)]);
    return item.name;
  };
  const digits = (sent: string): string => {
    const item = numberItem(snippet, { ...anyCapacity(snippet, size), usage: "DISPLAY" });
    sights.push(receive(snippet, item, scaled(BigInt(sent))));
    return item.name;
  };
  const count = (): string => {
    const item = integerItem(snippet, 77);
    sights.push(piece ? receive(snippet, item, scaled(BigInt(piece.text.length))) : sightOf(item));
    return item.name;
  };
  const isNumber = delimited && piece && /^\d*$/.test(piece.text) && dice.percent(30);
  return [
    isNumber ? digits(piece.text) : text(size, piece?.text, dice.percent(20)),
    delimited && dice.percent(35) && `DELIMITER IN ${text(dice.between(1, 3), piece?.delimiter)}`,
    delimited && dice.percent(35) && `COUNT IN ${count()}`,
  ]
    .filter(Boolean)
    .join(" ");
}
