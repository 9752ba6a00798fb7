// Random data items and literals, each with what the model takes it to hold.
import type { Departure } from "./departures.js";
import type { Dice } from "./dice.js";
import { displayed, hasScalingPositions, withPoint } from "./model/numbers.js";
import type { Capacity, NumberFormat } from "./model/numbers.js";
import { magnitude, scaled, unitsOf, type Rational } from "./model/rational.js";
import type { Item, Sight, Snippet } from "./snippet.js";

export interface NumberOperand extends Item {
  value: Rational;
  /** A literal has none. */
  format?: NumberFormat;
  /** What GnuCOBOL may have left in its bytes that does not show in its value. */
  residue?: Departure;
}

export type NumberItem = Required<Pick<NumberOperand, "format">> & NumberOperand;

export interface TextOperand extends Item {
  text: string;
}

const mostDigits = 18;

/** Where a binary item, a 32-bit integer or a double runs out. */
const edges = [7n, 8n, 15n, 16n, 31n, 32n, 53n].map((bits) => 2n ** bits);

/** `integers` is the count of places before the point. */
export function anyCapacity({ dice, wholeNumbers }: Snippet, integers?: number): Capacity {
  const signed = dice.percent(65);
  if (integers !== undefined) {
    const whole = Math.min(integers, mostDigits);
    const scale = wholeNumbers ? 0 : Math.min(dice.pick([0, 1, 2, 2, 4, 9]), mostDigits - whole);
    return { digits: whole + scale, scale, signed };
  }
  const digits = dice.between(1, dice.pick([4, 9, mostDigits]));
  if (wholeNumbers) return { digits, scale: 0, signed };
  if (digits < mostDigits - 2 && dice.percent(6)) {
    const positions = dice.between(1, 3);
    return { digits, scale: dice.pick([-positions, digits + positions]), signed };
  }
  return { digits, scale: dice.percent(30) ? 0 : dice.between(0, digits), signed };
}

export function anyFormat(snippet: Snippet, capacity = anyCapacity(snippet)): NumberFormat {
  const { dice } = snippet;
  // GnuCOBOL loops for ever on moving zero to a binary item that ends in P.
  const binary: NumberFormat["usage"] = capacity.scale < 0 ? "PACKED-DECIMAL" : "COMP";
  const usage = dice.pick(["DISPLAY", "DISPLAY", binary, "PACKED-DECIMAL"]);
  if (usage !== "DISPLAY" || !capacity.signed || dice.percent(60)) return { ...capacity, usage };
  const sign: NumberFormat["sign"] = dice.pick([
    "LEADING",
    "TRAILING",
    "LEADING SEPARATE",
    "TRAILING SEPARATE",
  ]);
  return { ...capacity, usage, sign };
}

export function anyValue(dice: Dice, { digits, scale, signed }: Capacity): Rational {
  const limit = 10n ** BigInt(digits);
  const kinds = [
    (): bigint => BigInt(dice.text(digits, "0123456789")),
    (): bigint => BigInt(dice.text(dice.between(1, digits), "0123456789")),
    (): bigint => BigInt(dice.text(dice.between(1, digits), "0459")),
    (): bigint => dice.pick([0n, 1n, 5n, limit / 10n, limit / 2n, limit - 1n]),
    (): bigint => {
      const edge = dice.pick([2n, ...edges.filter((each) => each < limit)].slice(-3));
      return edge + BigInt(dice.between(-2, 2));
    },
  ];
  return scaled(dice.pick(kinds)() * (signed && dice.percent(40) ? -1n : 1n), scale);
}

export function spelled(value: Rational, scale: number): string {
  const digits = withPoint(String(magnitude(unitsOf(value, scale))), scale);
  return value.n === 0n ? "0" : value.n < 0n ? `-${digits}` : digits;
}

export function clausesOf(format: NumberFormat): string {
  const { digits, scale, signed, usage, sign } = format;
  const run = (symbol: string, count: number): string => (count > 0 ? `${symbol}(${count})` : "");
  const whole = run("9", Math.min(digits, digits - scale)) + run("P", -scale);
  const fraction = run("P", scale - digits) + run("9", Math.min(digits, scale));
  const picture = `${signed ? "S" : ""}${whole}${fraction && `V${fraction}`}`;
  const clauses = [`PIC ${picture}`, usage, sign && `SIGN ${sign}`];
  return clauses.filter(Boolean).join(" ");
}

export function numberItem(
  snippet: Snippet,
  format = anyFormat(snippet),
  value = anyValue(snippet.dice, format),
): NumberItem {
  const item = snippet.declare(`${clausesOf(format)} VALUE ${spelled(value, format.scale)}`);
  return { ...item, format, value };
}

/** A counter or a pointer: an integer of any usage. */
export function integerItem(snippet: Snippet, value: number): NumberItem {
  const { dice } = snippet;
  const capacity = { digits: dice.pick([2, 4, 9, 18]), scale: 0, signed: dice.percent(50) };
  return numberItem(snippet, anyFormat(snippet, capacity), scaled(BigInt(value)));
}

export function numberOperand(
  snippet: Snippet,
  capacity = anyCapacity(snippet),
  value = anyValue(snippet.dice, capacity),
): NumberOperand {
  if (snippet.dice.percent(25)) return { name: spelled(value, capacity.scale), value };
  return numberItem(snippet, anyFormat(snippet, capacity), value);
}

/** Notes that the next check uses these numbers. */
export function uses(snippet: Snippet, ...operands: NumberOperand[]): void {
  const isScaled = operands.some(({ format }) => format && hasScalingPositions(format));
  snippet.mayDepart("scaling positions", isScaled);
  for (const { residue } of operands) if (residue) snippet.mayDepart(residue);
}

export function sightOf(item: NumberItem): Sight {
  return [item, displayed(item.value, item.format)];
}

export function textItem(snippet: Snippet, text: string): TextOperand {
  return { ...snippet.declare(`PIC X(${text.length}) VALUE "${text}"`), text };
}

/** A literal, an item, or a part of an item. */
export function textOperand(snippet: Snippet, text: string): TextOperand {
  return snippet.dice.percent(45) ? { name: `"${text}"`, text } : textPlace(snippet, text);
}

/** An item, or a part of one. */
export function textPlace(snippet: Snippet, text: string): TextOperand {
  if (snippet.dice.percent(80)) return textItem(snippet, text);
  const { name, storage } = textItem(snippet, `[${text}]`);
  return { name: `${name} (2:${text.length})`, storage, text };
}
