import type { EditedItem } from "./edited-pictures.js";
import { edited, type EditedFormat } from "./model/editing.js";
import { fitted, type Capacity, type NumberFormat } from "./model/numbers.js";
import { magnitude, unitsOf, type Rational } from "./model/rational.js";
import { anyFormat, numberItem, sightOf, uses, type NumberItem } from "./operands.js";
import type { Sight, Snippet } from "./snippet.js";

export type Receiver = NumberItem | EditedItem;

export function capacityOf(receiver: Receiver): Capacity {
  return "editing" in receiver ? receiver.editing : receiver.format;
}

/** Stores a value by the model, and gives what the receiver must then show. */
export function receive(
  snippet: Snippet,
  receiver: Receiver,
  sent: Rational,
  rounded = false,
): Sight {
  const { value, overflow } = fitted(sent, capacityOf(receiver), rounded);
  if ("editing" in receiver) {
    noteEditing(snippet, receiver.editing, overflow);
    snippet.mayDepart("editing a value that is cut to zero", value.n === 0n && sent.n !== 0n);
    return [receiver, edited(value, receiver.editing)];
  }
  receiver.value = value;
  const { usage, digits } = receiver.format;
  if (overflow && usage === "PACKED-DECIMAL" && digits % 2 === 0) {
    receiver.residue = "spare digit of a packed item";
  } else if (sent.n < 0n && value.n === 0n) receiver.residue = "negative zero";
  uses(snippet, receiver);
  return sightOf(receiver);
}

/** A new numeric item that a MOVE sends a value to, and what it must then show. */
export function movedTo(snippet: Snippet, sent: Rational, from?: Capacity): [NumberItem, Sight] {
  const item = numberItem(snippet, receivingFormat(snippet, from));
  return [item, moveNumber(snippet, item, sent)];
}

/** GnuCOBOL loops for ever on a MOVE to a binary item from one that starts with P. */
export function receivingFormat(snippet: Snippet, from?: Capacity): NumberFormat {
  const format = anyFormat(snippet);
  const mayLoop = format.usage === "COMP" && from !== undefined && from.scale > from.digits;
  return mayLoop ? { ...format, usage: "PACKED-DECIMAL" } : format;
}

export function moveNumber(snippet: Snippet, item: NumberItem, sent: Rational): Sight {
  const isLong = magnitude(unitsOf(sent, item.format.scale)) >= 2n ** 63n;
  snippet.mayDepart("long move to binary", item.format.usage === "COMP" && isLong);
  return receive(snippet, item, sent);
}

export function noteEditing(snippet: Snippet, editing: EditedFormat, overflow: boolean): void {
  const picture = editing.symbols.join("");
  const isSuppressed = editing.suppressor !== undefined;
  const insertion = /[Z*][0/]|[-+$][B0/]|\..*[-+$Z*][,B]/;
  snippet.mayDepart("insertion among suppressed zeros", insertion.test(picture));
  snippet.mayDepart("sign with currency", /^[-+]\$|\$[-+]$/.test(picture));
  snippet.mayDepart("editing a number that is too large", overflow && isSuppressed);
  snippet.mayDepart("currency after the point", /[.V]\$/.test(picture));
  snippet.mayDepart("V in an edited item", /V.*[,B0/]|^9+V9+$/.test(picture));
}
