import type {
  Accept,
  Advancing,
  Argument,
  Branching,
  Display,
  Expression,
  OrderKey,
  Reference,
  Statement,
} from "../../core/ast/index.js";
import type { Device } from "../dialect.js";
import * as messages from "./messages.js";
import type { Maybe, Parsing } from "./parsing.js";

type Phrases = Pick<Branching, "onException" | "onSuccess">;

/** The phrase that each body of a NOT phrase was written under. */
const phraseOf = new WeakMap<Statement[], string>();

/**
 * In `READ ... INVALID KEY WRITE ... NOT INVALID KEY ...` the NOT phrase is the WRITE's, since a
 * phrase goes to the nearest open statement that can take it. Few authors mean that, so they are told.
 */
export function phrases(
  p: Parsing,
  phrase: string,
  onException: Maybe<Statement[]>,
  onSuccess: Maybe<Statement[]>,
): Phrases {
  const inner = onException?.at(-1);
  if (!onSuccess && inner && "onSuccess" in inner && !inner.onException && !inner.terminated) {
    const taken = inner.onSuccess && phraseOf.get(inner.onSuccess) === phrase;
    if (taken) p.report(messages.phraseTakenByInner(inner.at));
  }
  if (onSuccess) phraseOf.set(onSuccess, phrase);
  return { ...(onException && { onException }), ...(onSuccess && { onSuccess }) };
}

/** A BY phrase holds until the next. What has no storage can only be passed by its content. */
export function callArguments(
  groups: [by: Maybe<Argument["by"]>, (Expression | "omitted")[]][],
): Argument[] {
  return groups.flatMap(([written, values]) =>
    values.map((value): Argument => {
      const by = written ?? "reference";
      if (value === "omitted") return { by: "reference" };
      return { by: by === "reference" && value.kind !== "reference" ? "content" : by, value };
    }),
  );
}

export function outputStream(p: Parsing, index: number, name: string): Display["stream"] {
  return ability(p, index, name, "output", "DISPLAY") ?? "output";
}

export function inputStream(p: Parsing, index: number, name: string): Accept["from"] {
  ability(p, index, name, "input", "ACCEPT");
  return "input";
}

export function advance(p: Parsing, index: number, name: string): Advancing["by"] {
  const by = ability(p, index, name, "advance", "ADVANCING") ?? "page";
  return by === "page" ? by : { kind: "number", value: String(by), at: p.at(index) };
}

function ability<Key extends keyof Device>(
  p: Parsing,
  index: number,
  name: string,
  key: Key,
  verb: string,
): Device[Key] {
  const device = p.device(name);
  if (!device) p.report(messages.unknownDevice(p.at(index), name, Object.keys(p.dialect.devices)));
  else if (device[key] === undefined) p.reportFirst(messages.wrongDevice(p.at(index), name, verb));
  return device?.[key];
}

export function enter(p: Parsing, index: number, language: string): [] {
  p.report(messages.otherLanguage(p.at(index), language));
  return [];
}

/** A direction without keys sorts by the whole element. */
export function tableKeys(
  { name, qualifiers, at }: Reference,
  phrases: { order: "ascending" | "descending"; items: Reference[] }[],
): OrderKey[] {
  const element: Reference = { kind: "reference", name, ...(qualifiers && { qualifiers }), at };
  return phrases.flatMap(({ order, items }) =>
    (items.length > 0 ? items : [element]).map((item) =>
      order === "descending" ? { item, descending: true } : { item },
    ),
  );
}

/** A few rules give several statements. Flattening takes long, even where there is nothing to do. */
export function inOneList(given: (Statement | Statement[])[]): Statement[] {
  return given.some(Array.isArray) ? given.flat() : (given as Statement[]);
}
