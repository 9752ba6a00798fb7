/** Constants that take their value from the item that they are moved to or compared with. */
import type * as Ast from "../../core/ast/index.js";
import { eachNode, rewrite } from "../../core/ast/walk.js";
import { LayoutError, parsePicture } from "../../core/runtime/data/layout/index.js";
import type { MachineTraits } from "../../core/runtime/data/index.js";
import type { Picture } from "../../core/runtime/data/layout/index.js";
import { Items, isGroup } from "../common/items.js";
import type { Item } from "../common/items.js";
import { figurative, inPlaceOf, move, number, text } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";
import * as messages from "./messages.js";

const boundWords = ["UPPER-BOUND", "UPPER-BOUNDS", "LOWER-BOUND", "LOWER-BOUNDS"];

type Relative =
  { kind: "bound"; upper: boolean } | { kind: "digits"; digits: string; repeated: boolean };

function relativeOf(node: Ast.Expression): Relative | undefined {
  if (node.kind === "figurative") {
    const name: string = node.name;
    return name.endsWith("-bound") ? { kind: "bound", upper: name === "upper-bound" } : undefined;
  }
  const literal = node.kind === "all" ? node.literal : node;
  if (literal.kind !== "text" || !("digits" in literal)) return undefined;
  return { kind: "digits", digits: literal.value, repeated: node.kind === "all" };
}

export function resolveRelativeConstants(program: Ast.Program, p: Parsing): void {
  if (!boundWords.some((word) => p.mentions(word)) && !p.tokens.some(({ prefix }) => prefix))
    return;
  const items = new Items(program);
  const resolver = new Resolver(program.traits.machine);
  const against = (operand: Ast.Expression, other: Ast.Expression): Ast.Expression =>
    resolver.resolve(operand, other.kind === "reference" ? items.find(other) : undefined);

  for (const item of items.all) {
    const { entry } = item;
    if (entry.value) entry.value = resolver.resolve(entry.value, item);
    for (const range of entry.conditions?.flatMap(({ values }) => values) ?? []) {
      range.from = resolver.resolve(range.from, item);
      if (range.through) range.through = resolver.resolve(range.through, item);
    }
  }
  rewrite(program.procedure, {
    move: (old) =>
      relativeOf(old.source) &&
      inPlaceOf(
        old,
        old.targets.map((target) => move(against(old.source, target), target, old.at)),
      ),
    relation: (old) => ({
      ...old,
      left: against(old.left, old.right),
      right: against(old.right, old.left),
    }),
  });
  resolver.regroup(program, items);

  eachNode([program.data, program.procedure], (node) => {
    if (node.kind !== "figurative" && node.kind !== "text") return;
    const relative = relativeOf(node);
    if (relative)
      p.report(
        relative.kind === "bound" ? messages.strayBound(node.at) : messages.strayDigits(node.at),
      );
  });
}

class Resolver {
  /** The COMP-2 items that meet digits above 9. */
  private readonly undigited = new Set<Item>();

  constructor(private readonly machine: MachineTraits) {}

  /** Leaves the operand as it is where it needs no item, or cannot go with this one. */
  resolve<Operand extends Ast.Expression>(
    operand: Operand,
    item: Item | undefined,
  ): Operand | Ast.Literal {
    const relative = relativeOf(operand);
    if (!relative || !item) return operand;
    const picture = this.pictureOf(item);
    if (relative.kind === "bound") return bound(relative.upper, item, picture, operand);
    if (item.usage !== "packed" || !picture || picture.signed || picture.scale !== 0)
      return operand;
    const { digits: width } = picture;
    const digits = relative.repeated
      ? "".padEnd(width, relative.digits)
      : relative.digits.padStart(width, "0").slice(-width);
    if (/^\d+$/.test(digits)) return number(digits, operand.at);
    this.undigited.add(item);
    return text(digits, operand.at);
  }

  /**
   * Only a COMP-2 group takes digits above 9, as text. So such an item is wrapped in a group that
   * bears its name, and the statements that use it as a number get the item inside.
   */
  regroup(program: Ast.Program, items: Items): void {
    if (this.undigited.size === 0) return;
    const asText = new Set<Ast.Expression>();
    const isText = (operand: Ast.Expression): boolean =>
      operand.kind === "text" || operand.kind === "all";
    eachNode(program.procedure, (node) => {
      if (node.kind === "move" && isText(node.source))
        for (const target of node.targets) asText.add(target);
      if (node.kind === "relation" && isText(node.right)) asText.add(node.left);
      if (node.kind === "relation" && isText(node.left)) asText.add(node.right);
    });
    eachNode(program.procedure, (node) => {
      const item = node.kind === "reference" && asText.has(node) ? items.find(node) : undefined;
      if (node.kind === "reference" && item && this.undigited.has(item))
        node.name = groupName(node.name);
    });
    for (const { entry } of this.undigited) wrap(entry);
  }

  private pictureOf({ entry }: Item): Picture | undefined {
    try {
      return entry.picture && !isGroup(entry)
        ? parsePicture(entry.picture, this.machine)
        : undefined;
    } catch (thrown) {
      if (thrown instanceof LayoutError) return undefined;
      throw thrown;
    }
  }
}

function groupName(name: string): string {
  return `${name}-DIGITS`;
}

function wrap(entry: Ast.DataEntry): void {
  const { name, picture, at } = entry;
  const level = entry.level === 77 ? 1 : entry.level;
  const inner: Ast.DataEntry = {
    kind: "data-entry",
    level: level + 1,
    ...(name && { name }),
    picture,
    at,
  };
  delete entry.picture;
  Object.assign(
    entry,
    { level, usage: "packed", children: [inner] },
    name && { name: groupName(name) },
  );
}

function bound(
  upper: boolean,
  { usage }: Item,
  picture: Picture | undefined,
  { at }: Ast.Located,
): Ast.Literal {
  const all = (character: string): Ast.Literal => ({
    kind: "all",
    literal: text(character, at),
    at,
  });
  if (usage === "packed" && !picture) return upper ? all("9") : figurative("zero", at);
  if (picture?.category.startsWith("numeric")) {
    return upper ? number(largest(usage, picture), at) : figurative("zero", at);
  }
  if (picture?.category === "alphabetic") return upper ? all("Z") : figurative("space", at);
  if (usage === "display-1") return upper ? all("9") : figurative("space", at);
  return figurative(upper ? "high-value" : "low-value", at);
}

const wordMagnitudeBits = 39n;

function largest(usage: string, { digits, scale }: Picture): string {
  const words = digits > 11 ? 2n : 1n;
  const units = /word/.test(usage)
    ? String(2n ** (words * wordMagnitudeBits) - 1n)
    : "9".repeat(digits);
  if (scale <= 0) return units + "0".repeat(-scale);
  const padded = units.padStart(scale, "0");
  return `${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
}
