import { correspondingPairs } from "../../../core/analysis/corresponding.js";
import type { DataItem } from "../../../core/analysis/model.js";
import { isWithin } from "../../../core/analysis/records.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { defineMachine } from "../../../core/runtime/data/index.js";
import { charsetNamed } from "../../../core/runtime/data/text/charsets.js";
import { textAsNumber } from "../../../core/runtime/data/text/text-as-number.js";
import { digitsOfText, TEXT_DIGITS } from "../helpers/numbers.js";
import { behaviourChanges } from "../messages.js";
import { usesOf } from "../operands/uses.js";
import { isNumber, takesNumber } from "../operands/classes.js";
import { oneTargetEach, withStandIns } from "../operands/stand-ins.js";
import { isWide, isZoned } from "../storage/forms.js";
import { isImage } from "../storage/images.js";
import { charsetOf } from "../storage/observations.js";
import { hasForeignStorage } from "../storage/plan.js";
import { type Builder, numberPicture, scaled, textPicture } from "../tree/build.js";
import { eachStatement } from "../tree/shape.js";
import type { Work } from "../work.js";
import { everyCharacter } from "./literals.js";
import { nameEachItem } from "./shorthands.js";

/** Gives the statements that do one move as the old machine did, where a plain MOVE does not. */
type MoveRule = (
  source: Ast.Expression,
  target: Ast.Reference,
  item: DataItem,
  work: Work,
  b: Builder,
) => Ast.Statement[] | undefined;

/** The moves that the standard forbids, leaves undefined, or defines in another way. */
export function moveAsBefore(work: Work): void {
  if (!hasForeignStorage(work)) return;
  const mixed = new Set<Ast.DataEntry>();
  eachStatement(work.ast, (statement) => {
    if (
      statement.kind !== "move" ||
      !statement.corresponding ||
      statement.source.kind !== "reference"
    )
      return;
    const { source: from, targets } = statement;
    for (const pair of targets.flatMap((to) =>
      correspondingPairs(work.model, { from, to }, "move"),
    )) {
      if (isNumber(pair.from, work) !== takesNumber(pair.to, work))
        mixed.add(work.model.item(pair.to).entry);
    }
  });
  nameEachItem(work, (item) => mixed.has(item.entry), ["corresponding"]);
  nameEachItem(work, (item) => item.category === "numeric" || charsetOf(item) === "six-bit", [
    "transfers",
  ]);
  work.rewrite((statement, b) => {
    if (statement.kind !== "move" || statement.corresponding) return undefined;
    const lower = (target: Ast.Reference): Ast.Statement[] | undefined => {
      const item = work.itemOf(target);
      return (
        item &&
        rules.reduce<Ast.Statement[] | undefined>(
          (made, rule) => made ?? rule(statement.source, target, item, work, b),
          undefined,
        )
      );
    };
    if (!statement.targets.some(lower)) return undefined;
    return (oneTargetEach(statement) ?? [statement]).flatMap(
      (move) => (move.kind === "move" && lower(move.targets[0])) || [move],
    );
  });
}

const figurativeToNumber: MoveRule = (source, target, item, work, b) => {
  if (
    target.slice ||
    !item.category.startsWith("numeric") ||
    source.kind !== "figurative" ||
    source.name === "zero"
  )
    return undefined;
  const { digits = 0, scale = 0 } = item.picture ?? {};
  if (work.machine.figurativesToNumber === "digits" && item.category === "numeric") {
    const digit = source.name === "high-value" ? "9" : source.name === "quote" ? "7" : "0";
    return [b.move(b.number(scaled(BigInt(digit.repeat(digits)), scale)), target)];
  }
  return item.category === "numeric" || source.name === "space"
    ? [b.move(source, b.slice(target, 1))]
    : undefined;
};

/** Compilers differ in the end at which they start a repeated literal. */
const repeatedDigits: MoveRule = (source, target, item, work, b) => {
  const { digits = 0, scale } = item.picture ?? {};
  const text = source.kind === "all" && source.literal.kind === "text" ? source.literal.value : "";
  return isNumber(target, work) && scale === 0 && /^\d{2,}$/.test(text)
    ? [b.move(b.number("".padEnd(digits, text)), target)]
    : undefined;
};

const textToNumber: MoveRule = (source, target, _item, work, b) => {
  if (work.machine.textToNumber !== "zones" || !takesNumber(target, work) || isNumber(source, work))
    return undefined;
  if (source.kind === "text")
    return [b.move(b.number(`${textAsNumber(source.value, defineMachine(work.machine))}`), target)];
  const sender = work.itemOf(source);
  const isText =
    source.kind === "function" ||
    (source.kind === "reference" &&
      (source.slice ?? (sender?.category !== "group" && sender?.category !== "numeric-edited")));
  if (!isText) return undefined;
  const text = work.scratch("DIGIT-TEXT", { picture: textPicture(TEXT_DIGITS), justified: true });
  const number = work.scratch("DIGIT-NUMBER", {
    picture: numberPicture(TEXT_DIGITS, 0, false),
    redefines: text.name,
  });
  return [
    b.move(source, text),
    b.call(work.helper(digitsOfText(work.machine), source), text),
    b.move(number, target),
  ];
};

/** A string of half-byte digits is filled with zeros, not with spaces. */
const textToDigits: MoveRule = (source, target, item, _work, b) =>
  charsetOf(item) === "digits" && source.kind === "text"
    ? [b.move(source.value.padEnd(item.size / 4, "0"), target)]
    : undefined;

/** A character that the six-bit set lacks becomes a question mark. */
const textToSixBits: MoveRule = (source, target, item, work, b) => {
  const sender = work.itemOf(source);
  if (
    charsetOf(item) !== "six-bit" ||
    takesNumber(target, work) ||
    isNumber(source, work) ||
    (sender && charsetOf(sender) === "six-bit")
  )
    return undefined;
  const { toChar, toCell } = charsetNamed("six-bit", 8);
  const narrowed = (text: string): string =>
    Array.from(text, (character) =>
      String.fromCharCode(toChar[toCell[character.charCodeAt(0)]]),
    ).join("");
  if (source.kind === "text")
    return narrowed(source.value) === source.value
      ? undefined
      : [b.move(narrowed(source.value), target)];
  if (source.kind === "figurative" && source.name === "space") return undefined;
  const all = work.scratch("EVERY-CHARACTER", {
    picture: "X(256)",
    value: work.b.text(everyCharacter),
  });
  const kept = work.scratch("SIX-BIT-CHARACTER", {
    picture: "X(256)",
    value: work.b.text(narrowed(everyCharacter)),
  });
  return [b.move(source, target), b.convert(target, all, kept)];
};

/** A group that holds its own DEPENDING ON count receives at its largest in the standard. */
const toCurrentLength: MoveRule = (source, target, item, work, b) => {
  const table = item.varyingTable;
  const count = table?.entry.occurs?.dependingOn;
  if (
    work.machine.variableReceiver !== "current" ||
    !table ||
    !count ||
    target.slice ||
    !isWithin(work.model.item(count), item)
  )
    return undefined;
  const length = work.scratch("CURRENT-LENGTH", { picture: "9(9)" });
  return [b.compute(length, b.apply("LENGTH", target)), b.move(source, b.slice(target, 1, length))];
};

const rules = [
  figurativeToNumber,
  repeatedDigits,
  textToNumber,
  textToDigits,
  textToSixBits,
  toCurrentLength,
];

/** A number that serves as text has the digits of its old picture, without sign or point. */
export function takeDigitsAsBefore(work: Work): void {
  if (!hasForeignStorage(work)) return;
  withStandIns(work, ({ node, as, writes }, statement) => {
    const item = work.itemOf(node);
    if (as !== "digits" || writes || item?.category !== "numeric" || !item.picture) return false;
    const { digits, scale } = item.picture;
    const toGroup =
      statement.kind === "move" &&
      statement.targets.some((target) => work.itemOf(target)?.category === "group");
    const isStandard = isZoned(item)
      ? !isImage(item, work)
      : statement.kind === "move" && !toGroup && !isWide(item);
    if (isStandard && scale <= 0) return false;
    if (
      statement.kind !== "move" &&
      isZoned(item) &&
      work.machine.signInTextComparison &&
      item.picture.signed
    ) {
      return ({ b }) => ({ operand: node.kind === "reference" ? b.slice(node, 1) : node });
    }
    return ({ b, temporary }) => {
      const held = temporary(
        item.name ?? "NUMBER",
        { picture: numberPicture(digits, scale, false) },
        "-DIGITS",
      );
      return { operand: scale > 0 ? b.slice(held, 1) : held, before: [b.move(node, held)] };
    };
  });
}

/** Where only capital letters were ALPHABETIC. */
export function testCapitalsOnly(work: Work): void {
  if (work.machine.lowerCaseAlphabetic) return;
  const subjects = new Set<Ast.Expression>();
  walk(work.ast.procedure, {
    "class-test": (node) => {
      if (node.test !== "alphabetic") return;
      if (work.std !== "74") node.test = "alphabetic-upper";
      subjects.add(node.subject);
    },
  });
  if (work.std !== "74" || subjects.size === 0) return;
  // A compiler of 1974 knows only capitals, but a later one that is given the same text does not.
  const places = new Set([...subjects].map(({ at }) => at));
  withStandIns(work, ({ node }) => {
    const item = places.has(node.at) ? work.itemOf(node) : undefined;
    if (!item) return false;
    return ({ b, temporary }) => {
      const held = temporary(
        item.name ?? "TEXT",
        { picture: textPicture(item.length) },
        "-LETTERS",
      );
      return {
        operand: held,
        before: [
          b.move(node, held),
          b.convert(held, "abcdefghijklmnopqrstuvwxyz", b.figurative("zero")),
        ],
      };
    };
  });
}

/** A reference modification of no characters is an error in the standard. */
export function guardEmptySlices(work: Work): void {
  if (!work.machine.emptySlices) return;
  const lengthOf = (operand: Ast.Expression): Ast.Expression | undefined => {
    const length = operand.kind === "reference" ? operand.slice?.length : undefined;
    return length?.kind === "number" ? undefined : length;
  };
  const guarded = (move: Ast.Move, b: Builder): Ast.Statement => {
    const [sent, room] = [lengthOf(move.source), lengthOf(move.targets[0])];
    const blank = b.figurative(takesNumber(move.targets[0], work) ? "zero" : "space");
    const stored = sent ? b.if(b.is(sent, ">", 0), [move], [b.move(blank, move.targets[0])]) : move;
    return room ? b.if(b.is(room, ">", 0), [stored]) : stored;
  };
  work.rewrite((statement, b) => {
    if (!usesOf(statement, work).some(({ node }) => lengthOf(node))) return undefined;
    if (statement.kind === "move")
      return (oneTargetEach(statement) ?? [statement]).map((one) =>
        one.kind === "move" ? guarded(one, b) : one,
      );
    work.reportOnce(
      behaviourChanges(
        statement.at,
        "outside MOVE, an item whose length varies must now have at least one character",
      ),
    );
    return undefined;
  });
}
