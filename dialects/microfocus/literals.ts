/** Literals with a prefix, and literals that `&` joins. */
import type { Figurative, NumberLiteral, Program, TextLiteral } from "../../core/ast/index.js";
import { rewrite } from "../../core/ast/walk.js";
import type { Token } from "../../core/source/token.js";
import { number } from "../common/nodes.js";
import { prefixed } from "../standard/literals.js";
import type { Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";
import { nationalLiteral } from "./national.js";

/** `H"FF"` and `B"101"` are unsigned numbers. */
export function numberFrom(p: Parsing, { prefix, text, at }: Token): NumberLiteral {
  const [form, radix] = prefix === "H" ? [/^[\dA-F]{1,16}$/i, "0x"] : [/^[01]{1,64}$/, "0b"];
  if (form.test(text)) return number(String(BigInt(radix + text)), at);
  p.report(messages.badNumberLiteral(at, prefix ?? "", text));
  return number(0, at);
}

export function textFrom(p: Parsing, token: Token): TextLiteral {
  const { prefix, text, at } = token;
  if (prefix === "Z") return { kind: "text", value: `${text}\0`, at };
  if (prefix === "N" || prefix === "G" || prefix === "NX") return nationalLiteral(p, token);
  return prefixed(p, token);
}

export function lengthOf({ value, at }: TextLiteral): NumberLiteral {
  return number(value.length, at);
}

type Part = TextLiteral | Figurative;

const figuratives: Record<Figurative["name"], Pick<TextLiteral, "value" | "coded">> = {
  zero: { value: "0" },
  space: { value: " " },
  quote: { value: '"' },
  "high-value": { value: "\xff", coded: true },
  "low-value": { value: "\0", coded: true },
  null: { value: "\0", coded: true },
};

/** A rewrite: under APOST, QUOTE is the apostrophe. */
export function quoteAsApostrophe(program: Program, p: Parsing): void {
  if (!p.optionsAt(program.at).APOST) return;
  rewrite([program.environment, program.data, program.procedure], {
    figurative: ({ name, at }) =>
      name === "quote" ? { kind: "all", literal: { kind: "text", value: "'", at }, at } : undefined,
  });
}

/** A figurative constant counts as one character. */
export function joined(p: Parsing, head: Part, tail: Part[]): Part {
  if (tail.length === 0) return head;
  const { at } = head;
  const parts = [head, ...tail].map((part) =>
    part.kind === "text" ? part : figuratives[part.name],
  );
  const value = parts.map((part) => part.value).join("");
  if (head.kind === "text" && "national" in head) return { ...head, value };
  const isEbcdic = p.optionsAt(at).CHARSET === "EBCDIC";
  // Below 128, a character of ASCII and its code are the same thing.
  const isEither = ({ value: text }: Pick<TextLiteral, "value">): boolean =>
    !isEbcdic && [...text].every((character) => character < "\x80");
  if (parts.every((part) => !part.coded || isEither(part))) return { kind: "text", value, at };
  if (!parts.every((part) => part.coded || isEither(part))) p.report(messages.mixedLiteral(at));
  return { kind: "text", value, coded: true, at };
}
