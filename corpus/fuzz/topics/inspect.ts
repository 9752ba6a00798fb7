import { matchesOf, type Phrase } from "../model/inspect.js";
import { digitsOf } from "../model/numbers.js";
import { plus, scaled } from "../model/rational.js";
import {
  integerItem,
  numberItem,
  sightOf,
  textOperand,
  textPlace,
  type TextOperand,
} from "../operands.js";
import { receive } from "../receivers.js";
import type { Sight, Snippet } from "../snippet.js";

/** So few that matches are many, and overlap. */
const letters = "AAB0 ";

/** The phrases of a TALLYING, REPLACING or CONVERTING, and what they leave to be seen. */
type Part = [code: string, sights: Sight[]];

export function inspect(snippet: Snippet): void {
  const { dice } = snippet;
  if (dice.percent(10)) return inspectNumber(snippet);
  const subject = textPlace(snippet, dice.text(dice.between(1, 14), letters));
  const formats = [[tallying], [replacing], [tallying, replacing], [converting]];
  for (const format of dice.several(1, 2, () => dice.pick(formats))) {
    const parts = format.map((write) => write(snippet, subject));
    const statement = [`INSPECT ${subject.name}`, ...parts.map(([code]) => code)].join("\n");
    snippet.check(statement, [...parts.flatMap(([, sights]) => sights), [subject, subject.text]]);
  }
}

/** A number is inspected as its digits, without its sign. */
function inspectNumber(snippet: Snippet): void {
  const capacity = { digits: snippet.dice.between(1, 9), scale: 0, signed: true };
  const sign = snippet.dice.pick(["LEADING", "TRAILING"]);
  const number = numberItem(snippet, { ...capacity, usage: "DISPLAY", sign });
  const [code, sights] = tallying(snippet, { ...number, text: digitsOf(number.value, capacity) });
  snippet.check(`INSPECT ${number.name} ${code}`, [...sights, sightOf(number)]);
}

function tallying(snippet: Snippet, subject: TextOperand): Part {
  const phrases = anyPhrases(snippet, ["CHARACTERS", "ALL", "ALL", "LEADING"]);
  const counters = phrases.map(() => integerItem(snippet, snippet.dice.between(0, 9)));
  const code = phrases.map(
    (phrase, index) =>
      `${counters[index].name} FOR ${search(snippet, phrase)}${bounds(snippet, phrase)}`,
  );
  const sights = matchesOf(subject.text, phrases).map(({ length }, index) =>
    receive(snippet, counters[index], plus(counters[index].value, scaled(BigInt(length)))),
  );
  return [`TALLYING ${code.join("\n")}`, sights];
}

function replacing(snippet: Snippet, subject: TextOperand): Part {
  const phrases = anyPhrases(snippet, ["CHARACTERS", "ALL", "ALL", "LEADING", "FIRST"]);
  const characters = [...subject.text];
  const code = matchesOf(subject.text, phrases).map((places, index) => {
    const phrase = phrases[index];
    const by = snippet.dice.text(phrase.sought.length || 1, "AB0xyz");
    for (const place of places) characters.splice(place, by.length, ...by);
    return `${search(snippet, phrase)} BY ${operand(snippet, by)}${bounds(snippet, phrase)}`;
  });
  subject.text = characters.join("");
  return [`REPLACING ${code.join("\n")}`, []];
}

function converting(snippet: Snippet, subject: TextOperand): Part {
  const { dice } = snippet;
  const from = [...new Set(dice.text(dice.between(1, 4), letters))].join("");
  const to = dice.text(from.length, "AB0xyz");
  const phrase = anyPhrase(snippet, "CHARACTERS");
  const [places] = matchesOf(subject.text, [phrase]);
  subject.text = [...subject.text]
    .map((old, place) => (places.includes(place) ? (to[from.indexOf(old)] ?? old) : old))
    .join("");
  const [sought, by] = [from, to].map((text) => textOperand(snippet, text).name);
  return [`CONVERTING ${sought} TO ${by}${bounds(snippet, phrase)}`, []];
}

function anyPhrases(snippet: Snippet, kinds: Phrase["kind"][]): Phrase[] {
  const { dice } = snippet;
  const phrases = dice.several(1, dice.pick([1, 3]), () => anyPhrase(snippet, dice.pick(kinds)));
  snippet.mayDepart("phrase by phrase", phrases.length > 1);
  return phrases;
}

function anyPhrase({ dice }: Snippet, kind: Phrase["kind"]): Phrase {
  const short = (): string => dice.text(dice.pick([1, 1, 2]), letters);
  const [before, after] = [1, 2].map(() => (dice.percent(30) ? short() : undefined));
  return { kind, sought: kind === "CHARACTERS" ? "" : short(), before, after };
}

function search(snippet: Snippet, { kind, sought }: Phrase): string {
  return sought === "" ? kind : `${kind} ${operand(snippet, sought)}`;
}

function bounds(snippet: Snippet, { before, after }: Phrase): string {
  const bound = (word: string, text: string | undefined): string =>
    text === undefined ? "" : ` ${word} INITIAL ${operand(snippet, text)}`;
  return bound("BEFORE", before) + bound("AFTER", after);
}

function operand(snippet: Snippet, text: string): string {
  const figurative = { " ": "SPACE", "0": "ZERO" }[text];
  return figurative && snippet.dice.percent(50) ? figurative : textOperand(snippet, text).name;
}
