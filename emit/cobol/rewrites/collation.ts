import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { rewrite, walk } from "../../../core/ast/walk.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import {
  type Alphabet,
  also,
  type Collation,
  defineMachine,
  type Machine,
  range,
} from "../../../core/runtime/data/index.js";
import { behaviourChanges, cannotKeep } from "../messages.js";
import { isNumber } from "../operands/classes.js";
import { itemsOf } from "../operands/references.js";
import { withStandIns } from "../operands/stand-ins.js";
import { charsetOf } from "../storage/observations.js";
import { hasForeignStorage } from "../storage/plan.js";
import { type Builder, builder, textPicture } from "../tree/build.js";
import { eachInHeader } from "../tree/shape.js";
import type { Work } from "../work.js";
import { everyCharacter } from "./literals.js";

/**
 * Text is held in ASCII, whatever the old machine's code. Where a program puts text in order, it
 * gets an alphabet that lists the characters as that machine ranked them.
 */
export function keepCollatingOrder(work: Work): void {
  if (work.parent || !hasForeignStorage(work)) return;
  const { environment, at } = work.ast;
  const family = work.source.programs.filter(({ outermost }) => outermost === work);
  const machine = defineMachine({ ...work.machine, codePage: undefined });
  const alphabets = environment.specialNames.filter((name) => name.kind === "alphabet");
  const own = alphabets.find(({ name }) => name === environment.collatingSequence?.name);
  const collation = own ? collationOf(own, machine) : machine.collation;
  const isAscii = machine.traits.charset === "ascii";
  for (const name of isAscii ? [] : environment.specialNames) {
    if (name.kind === "character-class" || name.kind === "symbolic-character")
      throw new Refusal(cannotKeep(name.at, "this clause in another character set"));
  }
  for (const alphabet of alphabets)
    if (!isAscii || alphabet.order === "ebcdic")
      alphabet.order = listed(collationOf(alphabet, machine), machine, builder(alphabet));
  if (!own && !isAscii && family.some(ordersText)) {
    const name = work.fresh(`${machine.traits.charset}-ORDER`);
    environment.specialNames.push({
      kind: "alphabet",
      name,
      order: listed(collation, machine, work.b),
      at,
    });
    environment.collatingSequence = work.b.name(name);
  }
  for (const program of isAscii ? [] : family) noteOrdinals(program);
  const highest = collation.highValue.text(machine);
  for (const program of family) {
    if (environment.collatingSequence) compareAsciiItems(program, collation, machine);
    else if (highest !== "\xff") replaceHighValue(program, highest);
  }
}

function noteOrdinals(work: Work): void {
  const change =
    "ORD and CHAR give the old codes only if the new compiler heeds the collating sequence in them, as GnuCOBOL does not";
  walk(work.ast.procedure, {
    function({ name, at }) {
      if (name === "ORD" || name === "CHAR") work.reportOnce(behaviourChanges(at, change));
    },
  });
}

function collationOf({ order, at }: Ast.Alphabet, machine: Machine): Collation {
  if (order === "native") return machine.collation;
  const character = (constant: Ast.Constant): string | number => {
    if (constant.kind === "number") return Number(constant.value);
    if (constant.kind === "text") return constant.value;
    const named =
      constant.kind === "figurative"
        ? {
            space: " ",
            zero: "0",
            quote: '"',
            "low-value": 1,
            "high-value": machine.traits.highValue + 1,
            null: 1,
          }[constant.name]
        : undefined;
    if (named === undefined) throw new Refusal(cannotKeep(at, "this alphabet"));
    return named;
  };
  const entry = ({
    from,
    through,
    also: equals,
  }: Ast.AlphabetEntry): Exclude<Alphabet, string>[number] =>
    through
      ? range(character(from), character(through))
      : equals?.length
        ? also(...[from, ...equals].map(character))
        : character(from);
  return machine.alphabet(typeof order === "string" ? order : order.map(entry));
}

/** The place of each character of the output's set. */
function weightsOf({ weights }: Collation, { charset }: Machine): number[] {
  return Array.from(
    everyCharacter,
    (character) => weights[charset.encode(character.charCodeAt(0))],
  );
}

function listed(collation: Collation, machine: Machine, b: Builder): Ast.Alphabet["order"] {
  const weights = weightsOf(collation, machine);
  const codes = [...weights.keys()].sort((one, other) => weights[one] - weights[other]);
  if (codes.every((code, place) => code === place) && new Set(weights).size === codes.length)
    return "ascii";
  const literal = (code: number): Ast.Constant =>
    code >= 0x20 && code < 0x7f ? b.text(everyCharacter[code]) : b.number(code + 1);
  const isAlone = (place: number): boolean =>
    weights[codes[place]] !== weights[codes[place + 1]] &&
    weights[codes[place]] !== weights[codes[place - 1]];
  const entries: Ast.AlphabetEntry[] = [];
  for (let first = 0, last = 0; first < codes.length; first = ++last) {
    const alone = isAlone(first);
    const goesOn = (): boolean =>
      alone
        ? codes[last + 1] === codes[last] + 1 && isAlone(last + 1)
        : weights[codes[last + 1]] === weights[codes[first]];
    while (goesOn()) last++;
    const from = literal(codes[first]);
    entries.push(
      last === first
        ? { from }
        : alone
          ? { from, through: literal(codes[last]) }
          : { from, also: codes.slice(first + 1, last + 1).map(literal) },
    );
  }
  return entries;
}

/** Whether any result of a program depends on the order of characters. */
function ordersText(work: Work): boolean {
  const isText = (operand: Ast.Expression): boolean => !isNumber(operand, work);
  let found = itemsOf(work.model).some(
    ({ category, entry }) =>
      category !== "numeric" &&
      entry.conditions?.some(({ values }) => values.some(({ through }) => through)),
  );
  walk(work.ast.procedure, {
    relation: ({ left, operator, right }) =>
      void (found ||= operator !== "=" && operator !== "<>" && (isText(left) || isText(right))),
    "value-match": ({ from, through }) => void (found ||= through !== undefined && isText(from)),
    sort: ({ keys, alphabet }) =>
      void (found ||= !alphabet && keys.some(({ item }) => isText(item))),
    search: ({ all }) => void (found ||= all === true),
    function: ({ name, args }) =>
      void (found ||= name === "CHAR" || (/^(ORD|MAX|MIN)/.test(name) && args.some(isText))),
  });
  return found;
}

/** Two items in ASCII kept their own order, so each is compared by the characters that rank as its codes. */
function compareAsciiItems(work: Work, collation: Collation, machine: Machine): void {
  if (machine.traits.charset === "ascii") return;
  const isAscii = (item: DataItem | undefined): item is DataItem =>
    item !== undefined && charsetOf(item) === "ascii";
  if (!itemsOf(work.model).some(isAscii)) return;
  const weights = weightsOf(collation, machine);
  const ranked = [...everyCharacter]
    .sort((one, other) => weights[one.charCodeAt(0)] - weights[other.charCodeAt(0)])
    .join("");
  withStandIns(work, ({ node }, statement) => {
    let length = 0;
    if (statement.kind === "sort" && isAscii(work.itemOf(node)))
      throw new Refusal(cannotKeep(node.at, "a sort key in another character set"));
    eachInHeader(statement, (part) => {
      if (
        part.kind !== "relation" ||
        part.operator === "=" ||
        part.operator === "<>" ||
        (part.left !== node && part.right !== node)
      )
        return;
      const sides = [part.left, part.right].map((side) =>
        side.kind === "reference" ? work.itemOf(side) : side,
      );
      const lengths = sides.map((side) =>
        side?.kind === "item"
          ? isAscii(side)
            ? side.length
            : NaN
          : side?.kind === "text"
            ? side.value.length
            : 1,
      );
      if (sides.some((side) => side?.kind === "item")) length = Math.max(...lengths);
    });
    if (!length) return false;
    return ({ b, temporary }) => {
      const all = work.scratch("EVERY-CHARACTER", {
        picture: "X(256)",
        value: work.b.text(everyCharacter),
      });
      const inOrder = work.scratch("CHARACTERS-IN-ORDER", {
        picture: "X(256)",
        value: work.b.text(ranked),
      });
      const held = temporary("ASCII-RANKS", { picture: textPicture(length) });
      return { operand: held, before: [b.move(node, held), b.convert(held, all, inOrder)] };
    };
  });
}

function replaceHighValue({ ast }: Work, highest: string): void {
  rewrite([ast.data, ast.procedure], {
    figurative: (node) =>
      node.name === "high-value"
        ? { kind: "all", literal: builder(node).text(highest), at: node.at }
        : undefined,
  });
}
