/** PIC N and PIC G become text of twice the length, holding UTF-16 with the high byte first. */
import type * as Ast from "../../core/ast/index.js";
import { eachNode, rewrite, walk } from "../../core/ast/walk.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { toNational } from "../../core/runtime/functions/characters.js";
import type { Token } from "../../core/source/token.js";
import { isGroup, Items } from "../common/items.js";
import { allEntries, arithmetic, inPlaceOf, intrinsic, move, number } from "../common/nodes.js";
import { copyOf } from "../standard/conditions.js";
import { prefixed } from "../standard/literals.js";
import type { Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";

/** The mark lasts until `convertNationals` has seen it. */
export type MarkedText = Ast.TextLiteral & { national?: true };

/** `N"text"`, `G"text"` or `NX"0041"`. */
export function nationalLiteral(p: Parsing, token: Token): MarkedText {
  if (token.prefix !== "NX") return { ...coded(toNational(token.text), token.at), national: true };
  if (token.text.length % 4 !== 0) p.report(messages.halfCharacter(token.at));
  return { ...prefixed(p, { ...token, prefix: "X" }), national: true };
}

/** Gives the entries that were national, with their lengths in characters. */
export function storeAsBytes(program: Ast.Program): Map<Ast.DataEntry, number> {
  const lengths = new Map<Ast.DataEntry, number>();
  for (const entry of allEntries(program)) {
    if (!/^(?:[NG](?:\(\d+\))?)+$/.test(entry.picture ?? "")) continue;
    const runs = [...(entry.picture ?? "").matchAll(/[NG](?:\((\d+)\))?/g)];
    const length = runs.reduce((sum, [, count = "1"]) => sum + Number(count), 0);
    entry.picture = `X(${2 * length})`;
    lengths.set(entry, length);
  }
  return lengths;
}

/** A rewrite. */
export function convertNationals(program: Ast.Program, p: Parsing): void {
  const lengths = storeAsBytes(program);
  if (lengths.size === 0 && !p.tokens.some(({ prefix }) => /^[NG]/.test(prefix ?? ""))) return;
  for (const [entry, length] of lengths) {
    entry.value &&= asNational(entry.value, length);
    for (const range of (entry.conditions ?? []).flatMap(({ values }) => values)) {
      range.from = asNational(range.from, length);
      range.through &&= asNational(range.through, length);
    }
  }
  new Statements(program, lengths, p).convert();
  walk([program.data, program.procedure], {
    text: (text: MarkedText) => void delete text.national,
  });
}

class Statements {
  private readonly items: Items;
  /** The operands whose use has been converted, or needs no converting. */
  private readonly settled = new Set<Ast.Expression>();

  constructor(
    private readonly program: Ast.Program,
    private readonly lengths: Map<Ast.DataEntry, number>,
    private readonly p: Parsing,
  ) {
    this.items = new Items(program);
  }

  convert(): void {
    const { procedure } = this.program;
    rewrite(procedure.sections, {
      reference: (node) => this.countBytes(node),
      move: (node) => this.move(node),
      relation: (node) => this.relation(node),
      display: (node) => void (node.operands = node.operands.map((each) => this.shown(each))),
      function: (node) => this.function(node),
      call: ({ args }) => void args.forEach(({ value }) => value && this.settled.add(value)),
      initialize: (node) => this.refuseWithin(node.targets),
    });
    eachNode(procedure.sections, (node) => {
      if (node.kind !== "reference" || this.settled.has(node) || !this.isNational(node)) return;
      this.p.report(messages.nationalUse(node.at, node.name));
    });
  }

  /** In characters, for a whole item or a part of fixed length. */
  private lengthOf(operand: Ast.Expression): number | undefined {
    if (operand.kind === "text")
      return "national" in operand ? operand.value.length / 2 : undefined;
    const entry = operand.kind === "reference" ? this.items.find(operand)?.entry : undefined;
    if (!entry || !this.lengths.has(entry) || operand.kind !== "reference") return undefined;
    if (!operand.slice) return this.lengths.get(entry);
    return operand.slice.length?.kind === "number" ? Number(operand.slice.length.value) / 2 : NaN;
  }

  private isNational(operand: Ast.Expression): boolean {
    if (operand.kind === "function") return operand.name === "NATIONAL-OF";
    return this.lengthOf(operand) !== undefined;
  }

  private isGroupItem(operand: Ast.Expression): boolean {
    const entry = operand.kind === "reference" ? this.items.find(operand)?.entry : undefined;
    return entry !== undefined && isGroup(entry);
  }

  private countBytes(node: Ast.Reference): undefined {
    if (!node.slice || !this.isNational(node)) return;
    const { start, length } = node.slice;
    node.slice = {
      start: arithmetic(doubled(start), "-", 1),
      ...(length && { length: doubled(length) }),
    };
  }

  private move(node: Ast.Move): Ast.Statement[] | undefined {
    const { source, targets, at } = node;
    if (![source, ...targets].some((operand) => this.isNational(operand))) return undefined;
    const moves = targets.flatMap((target): Ast.Statement[] => {
      const from = copyOf(source);
      this.settled.add(from).add(target);
      if (this.isGroupItem(from) || this.isGroupItem(target)) return [move(from, target, at)];
      if (!this.isNational(target)) return [move(this.shown(from), target, at)];
      if (from.kind === "figurative" || from.kind === "all")
        return [move(asNational(from, 0), target, at)];
      const into = copyOf(target);
      this.settled.add(into);
      const sources = [this.isNational(from) ? from : intrinsic("NATIONAL-OF", from)];
      return [
        move(repeated(" ", at), target, at),
        { kind: "string", parts: [{ sources }], into, at },
      ];
    });
    return inPlaceOf(node, moves);
  }

  private relation(node: Ast.Relation): undefined {
    const [left, right] = [node.left, node.right].map((side) => this.lengthOf(side));
    const length = Math.max(left ?? 0, right ?? 0);
    if ((left ?? right) === undefined || Number.isNaN(length)) return;
    for (const side of ["left", "right"] as const) {
      const operand = node[side];
      const isLiteral =
        operand.kind === "text" || operand.kind === "figurative" || operand.kind === "all";
      if (isLiteral) node[side] = asNational(operand, length);
      else if (this.lengthOf(operand) !== length) return;
    }
    this.settled.add(node.left).add(node.right);
  }

  private shown(operand: Ast.Expression): Ast.Expression {
    this.settled.add(operand);
    return this.isNational(operand) ? intrinsic("DISPLAY-OF", operand) : operand;
  }

  private function(node: Ast.FunctionCall): Ast.Expression | undefined {
    const [operand] = node.args;
    if (!["DISPLAY-OF", "BYTE-LENGTH", "LENGTH-AN", "LENGTH"].includes(node.name)) return undefined;
    if (!operand || !this.isNational(operand)) return undefined;
    this.settled.add(operand);
    return node.name === "LENGTH" ? intrinsic("INTEGER", arithmetic(node, "/", 2)) : undefined;
  }

  /** INITIALIZE of a group would fill its national items with spaces of one byte. */
  private refuseWithin(targets: Ast.Reference[]): undefined {
    const holdsNational = ({ children = [] }: Ast.DataEntry): boolean =>
      children.some((child) => this.lengths.has(child) || holdsNational(child));
    for (const target of targets) {
      const entry = this.items.find(target)?.entry;
      if (entry && holdsNational(entry))
        this.p.report(messages.nationalUse(target.at, target.name));
    }
  }
}

function doubled(count: Ast.Expression): Ast.Expression {
  return count.kind === "number"
    ? number(2 * Number(count.value), count.at)
    : arithmetic(count, "*", 2);
}

function coded(value: string, at: Position): Ast.TextLiteral {
  return { kind: "text", value, coded: true, at };
}

function repeated(characters: string, at: Position): Ast.RepeatedLiteral {
  return { kind: "all", literal: coded(toNational(characters), at), at };
}

const figuratives: Partial<Record<Ast.Figurative["name"], string>> = {
  space: " ",
  zero: "0",
  quote: '"',
};

/** The constant as a national item of this length holds it. */
function asNational(constant: Ast.Constant, length: number): Ast.Constant {
  const { at } = constant;
  const bytesOf = (text: MarkedText): string =>
    text.national ? text.value : toNational(text.value);
  if (constant.kind === "text")
    return coded(bytesOf(constant).padEnd(2 * length, toNational(" ")), at);
  if (constant.kind === "all" && constant.literal.kind === "text") {
    return { ...constant, literal: coded(bytesOf(constant.literal), at) };
  }
  const character = constant.kind === "figurative" ? figuratives[constant.name] : undefined;
  return character === undefined ? constant : repeated(character, at);
}
