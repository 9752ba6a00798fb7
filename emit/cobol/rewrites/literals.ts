import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { rewrite, walk } from "../../../core/ast/walk.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { defineMachine } from "../../../core/runtime/data/index.js";
import { cannotKeep } from "../messages.js";
import { forEachOccurrence, itemsOf } from "../operands/references.js";
import { limits } from "../standard.js";
import { builder, type Clauses, textPicture } from "../tree/build.js";
import { become, contains } from "../tree/shape.js";
import type { Work } from "../work.js";
import { nameEachItem } from "./shorthands.js";

export const everyCharacter = String.fromCharCode(
  ...Array.from({ length: 256 }, (_, code) => code),
);

/** Control characters, and the code of HIGH-VALUE. */
const UNPRINTABLE = /[^ -~\xa0-\xfe]/;
const LONGEST_PIECE = 48;

/** Turns literals in the old machine's codes into the characters that those stand for. */
export function decodeLiterals(work: Work): void {
  const { ast, machine } = work;
  const { toChar, toCell } = defineMachine({ ...machine, charset: "ascii" }).charset;
  const native = defineMachine(machine).charset;
  walk([ast.environment, ast.data, ast.procedure], {
    text(node) {
      // A letter of the source's code page is written as its byte in that page.
      const codes = Array.from(node.value, (character) => {
        const code = character.charCodeAt(0);
        const cell = toCell[node.coded ? native.toChar[code] : code];
        if (cell > 0xff || (!node.coded && toChar[cell] !== code) || cell === undefined) {
          throw new Refusal(
            cannotKeep(
              node.at,
              "this literal, which holds a character that does not fit in a byte",
            ),
          );
        }
        return cell;
      });
      node.value = codes.map((code) => String.fromCharCode(code)).join("");
      delete node.coded;
    },
  });
}

/** The figurative constant or the name that stands for one character. */
export function characterNamed(code: number, work: Work, { at }: Ast.Located): Ast.Constant {
  const { outermost } = work;
  const b = builder({ at });
  if (!UNPRINTABLE.test(String.fromCharCode(code))) return b.text(String.fromCharCode(code));
  if (work.std === "2014") return { ...b.text(String.fromCharCode(code)), coded: true };
  if ((code === 0 || code === 0xff) && !outermost.ast.environment.collatingSequence)
    return b.figurative(code === 0 ? "low-value" : "high-value");
  const name = outermost.once(`character ${code}`, () => {
    const word = work.fresh(`HEX-${hexOf(code)}`);
    outermost.ast.environment.specialNames.push({
      kind: "symbolic-character",
      name: word,
      ordinal: code + 1,
      at: outermost.ast.at,
    });
    return word;
  });
  return b.item(name);
}

/** A literal that the standard at hand cannot spell becomes an item that is made up of pieces. */
export function spellLiterals(work: Work): void {
  const { ast, std } = work;
  const isHard = (node: { kind: string }): node is Ast.TextLiteral =>
    node.kind === "text" &&
    "value" in node &&
    typeof node.value === "string" &&
    (UNPRINTABLE.test(node.value) || node.value.length > limits[std].literal);
  if (!contains([ast.data, ast.procedure], isHard)) return;
  if (std === "2014")
    return walk([ast.data, ast.procedure], {
      text: (node) => void (UNPRINTABLE.test(node.value) && (node.coded = true)),
    });
  const hardValues = ({ entry, length }: DataItem): boolean =>
    length > 1 && contains(entry.conditions ?? [], isHard);
  nameEachItem(work, hardValues, ["conditions"]);
  for (const item of itemsOf(work.model)) {
    if (hardValues(item)) delete item.entry.conditions;
    if (item.entry.value && contains(item.entry.value, isHard))
      setByMove(item, item.entry.value, work);
  }
  const inValues = new Set<Ast.Expression>();
  walk(ast.data, { text: (node) => void inValues.add(node) });
  const spelled = (node: Ast.TextLiteral): Ast.Expression => {
    // A character's name stands for as many as there is room for, so only a VALUE can take it.
    if (node.value.length === 1 && inValues.has(node))
      return characterNamed(node.value.charCodeAt(0), work, node);
    const name = work.once(
      `literal ${node.value}`,
      () =>
        work.declare(
          work.fresh(
            node.value.length === 1 ? `CHARACTER-${hexOf(node.value.charCodeAt(0))}` : "LITERAL",
          ),
          constantOf(node.value, work),
        ).name,
    );
    return builder(node).item(name);
  };
  const repeated = ({ literal, at }: Ast.RepeatedLiteral): Ast.Expression | undefined => {
    if (!isHard(literal)) return undefined;
    if (literal.value.length > 1)
      throw new Refusal(cannotKeep(at, "ALL with several characters that cannot be printed"));
    return characterNamed(literal.value.charCodeAt(0), work, literal);
  };
  for (const part of [ast.data, ast.procedure, work.startUp, work.onEntry]) {
    walk(part, { all: (node) => void become<Ast.Expression>(node, repeated(node) ?? node) });
    rewrite([part], { text: (node) => (isHard(node) ? spelled(node) : undefined) });
  }
}

function setByMove(item: DataItem, value: Ast.Constant, work: Work): void {
  const { entry, length } = item;
  const once = value.kind === "all" ? value.literal : value;
  if (once.kind !== "text") return;
  const text = (
    value.kind === "all" ? "".padEnd(length, once.value) : once.value.padEnd(length)
  ).slice(0, length);
  delete entry.value;
  if (new Set(text).size === 1) {
    const character = characterNamed(text.charCodeAt(0), work, value);
    entry.value =
      character.kind === "text" ? { kind: "all", literal: character, at: value.at } : character;
  } else if (item.category === "alphanumeric" && !entry.justified && entry.level < 49) {
    delete entry.picture;
    delete entry.usage;
    entry.children = [
      ...piecesOf(text, entry.level < 5 ? 5 : entry.level + 1, work),
      ...(entry.children ?? []),
    ];
  } else {
    const b = builder(entry);
    const start = item.section === "local-storage" ? work.onEntry : work.startUp;
    start.push(...forEachOccurrence(item, work, b, (target) => [b.move(text, b.slice(target, 1))]));
  }
}

function constantOf(text: string, work: Work): Clauses {
  const pieces = piecesOf(text, 5, work);
  return pieces.length === 1
    ? { picture: pieces[0].picture, value: pieces[0].value }
    : { children: pieces };
}

function piecesOf(text: string, level: number, work: Work): Ast.DataEntry[] {
  const { b } = work;
  const runs =
    text.match(
      new RegExp(
        `(${UNPRINTABLE.source})\\1*|(?:(?!${UNPRINTABLE.source}).){1,${LONGEST_PIECE}}`,
        "gs",
      ),
    ) ?? [];
  return runs.map((run) =>
    b.entry(level, undefined, {
      picture: textPicture(run.length),
      value: UNPRINTABLE.test(run) ? characterNamed(run.charCodeAt(0), work, b) : b.text(run),
    }),
  );
}

function hexOf(code: number): string {
  return code.toString(16).padStart(2, "0");
}
