import { subscriptCount } from "../../../core/analysis/messages.js";
import { editingOf } from "../../../core/analysis/reports.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { attempt, Refusal } from "../../../core/diagnostics/diagnostic.js";
import {
  array,
  arrow,
  binary,
  construct,
  literal,
  object,
  options,
  property,
  runtime,
  unary,
} from "../build.js";
import { constantText, isRepeated } from "../constants.js";
import type { Context } from "../context.js";
import { fixedLength, handle } from "../operands.js";
import { identifierFor } from "../spelling.js";
import { constantLayout, editing, sender } from "../text/editing.js";
import type { Expr } from "../tree.js";
import { amount, attributeProperties, beyond, fixedLook, type Properties } from "./attributes.js";
import * as messages from "./messages.js";

/** A line or a column: a constant, and the part of it that only the run can tell. */
interface Position {
  offset: number;
  base?: Expr;
}

const first: Position = { offset: 1 };

/** Declares each level 01 of the Screen Section, and each group in one that a statement names. */
export function declareForms(ctx: Context): void {
  const { data, procedure } = ctx.model.ast;
  if (!data.screens) return;
  const named = new Set<Ast.ScreenEntry>();
  const note = (operand: Ast.Expression | undefined): void => {
    const meaning = operand?.kind === "reference" ? ctx.model.meaning(operand) : undefined;
    if (meaning?.kind === "screen") named.add(meaning.entry);
  };
  walk(procedure, {
    "display-screen": ({ operands }) => operands.forEach(({ value }) => note(value)),
    "accept-screen": ({ target }) => note(target),
  });
  for (const root of data.screens) {
    named.add(root);
    new Layout(named, ctx).items(root, {}, []);
  }
}

export function formOf(entry: Ast.ScreenEntry, ctx: Context, parts: Expr[] = []): Expr {
  const { name = "SCREEN", at, comments } = entry;
  return ctx.afterData(
    entry,
    { hint: identifierFor(name, "screen"), suffix: "Form", at, comments },
    () => construct(runtime("Form"), ...parts),
  );
}

/** Goes through one screen and gives every item its line and column. */
class Layout {
  private line = first;
  /** The column after the last item. */
  private column = first;
  /** What the form at hand says once for all its items. */
  private look: Ast.ScreenAttributes = {};

  constructor(
    private readonly named: Set<Ast.ScreenEntry>,
    private readonly ctx: Context,
  ) {}

  items(entry: Ast.ScreenEntry, above: Ast.ScreenAttributes, subscripts: number[]): Expr[] {
    const attributes = { ...above, ...entry.attributes };
    const rounds = Array.from({ length: entry.occurs ?? 1 }, (_, round) =>
      entry.occurs ? [...subscripts, round + 1] : subscripts,
    );
    const outerLook = this.look;
    if (this.named.has(entry)) this.look = fixedLook(attributes);
    const items = rounds.flatMap(
      (indexes) =>
        attempt(this.ctx.report, () => this.occurrence(entry, attributes, indexes)) ?? [],
    );
    if (!this.named.has(entry)) return items;
    if (subscripts.length > 0) {
      throw new Refusal(
        messages.badScreen(entry.at, `${entry.name} repeats, so no statement can name it`),
      );
    }
    const look = options(attributeProperties(this.look, this.ctx));
    this.look = outerLook;
    const form = formOf(entry, this.ctx, [arrow(array(items)), ...look]);
    return [unary("...", property(form, "items"))];
  }

  private occurrence(
    entry: Ast.ScreenEntry,
    attributes: Ast.ScreenAttributes,
    subscripts: number[],
  ): Expr[] {
    this.moveTo(entry);
    const { erase, bell, size, ...passed } = attributes;
    if (!entry.children) return [this.elementary({ ...entry, attributes }, subscripts)];
    const { foreground, background } = attributes;
    const opening =
      erase || bell ? [this.item({}, { erase, bell, size, foreground, background })] : [];
    return [
      ...opening,
      ...entry.children.flatMap((child) => this.items(child, passed, subscripts)),
    ];
  }

  private moveTo({ line, column, attributes }: Ast.ScreenEntry): void {
    if (attributes.erase === "screen") this.line = this.column = first;
    if (line) [this.line, this.column] = [this.position(line, this.line), first];
    // PLUS 1 is the column just after the item before.
    if (column)
      this.column = this.position(column, { ...this.column, offset: this.column.offset - 1 });
  }

  private position({ value, relative }: Ast.Coordinate, from: Position): Position {
    const origin = relative ? from : { offset: 0 };
    const sign = relative === "minus" ? -1 : 1;
    if (value.kind === "number")
      return { ...origin, offset: origin.offset + sign * Number(value.value) };
    const distance = amount(value, this.ctx);
    if (origin.base)
      return { ...origin, base: binary(origin.base, sign > 0 ? "+" : "-", distance) };
    return { ...origin, base: sign > 0 ? distance : unary("-", distance) };
  }

  private elementary(entry: Ast.ScreenEntry, subscripts: number[]): Expr {
    const { ctx } = this;
    const { picture, value, attributes } = entry;
    const [from, to, using] = [entry.from ?? value, entry.to, entry.using].map((operand) =>
      operand?.kind === "reference" ? this.subscripted(operand, subscripts) : operand,
    );
    const constant = constantLayout(entry, ctx);
    const target = (operand: Ast.Expression | undefined): Expr | undefined =>
      operand?.kind === "reference" ? handle(operand, ctx) : undefined;
    let content: Properties = {
      ...(picture && editing(entry, ctx)),
      shows: from && sender(from, ctx),
      into: target(to),
      edits: target(using),
    };
    if (value && constant !== undefined) {
      const fills = attributes.size && !picture && isRepeated(value);
      content = fills ? { fill: literal(constantText(value, ctx)) } : { text: literal(constant) };
    }
    const item = this.item(content, to || using ? attributes : withoutEditing(attributes));
    const shown = using ?? to ?? from;
    const length =
      constant?.length ?? (picture ? editingOf(entry, ctx.model).length : this.lengthOf(shown));
    this.column = attributes.size
      ? this.position({ value: attributes.size, relative: "plus" }, this.column)
      : { ...this.column, offset: this.column.offset + length + (entry.sign?.separate ? 1 : 0) };
    return item;
  }

  private lengthOf(shown: Ast.Expression | undefined): number {
    if (!shown) return 0;
    const item =
      shown.kind === "reference" && !shown.slice ? this.ctx.model.item(shown) : undefined;
    const length = item ? (item.picture?.length ?? item.length) : fixedLength(shown, this.ctx);
    if (length !== undefined) return length;
    throw new Refusal(
      messages.badScreen(shown.at, "a screen item of varying length needs a PICTURE"),
    );
  }

  /** A table without subscripts gives an element to each occurrence of the screen item. */
  private subscripted(reference: Ast.Reference, rounds: number[]): Ast.Reference {
    const { at, name, subscripts = [], slice } = reference;
    const item = this.ctx.model.meaning(reference);
    if (item.kind !== "item" || subscripts.length === item.tables.length) return reference;
    const missing = item.tables.length - subscripts.length;
    if (missing < 0 || missing > rounds.length) {
      throw new Refusal(subscriptCount(at, name, item.tables.length, subscripts.length));
    }
    const added = rounds
      .slice(-missing)
      .map((round): Ast.Expression => ({ kind: "number", value: String(round), at }));
    return Object.assign(this.ctx.model.refer(item, at, [...subscripts, ...added]), { slice });
  }

  private item(content: Properties, attributes: Ast.ScreenAttributes): Expr {
    const place = { line: written(this.line), column: written(this.column) };
    const own = attributeProperties(beyond(this.look, attributes), this.ctx);
    return object({ ...place, ...content, ...own });
  }
}

function withoutEditing(attributes: Ast.ScreenAttributes): Ast.ScreenAttributes {
  const off = { auto: false, secure: false, required: false, full: false };
  return { ...attributes, ...off, prompt: undefined };
}

function written({ base, offset }: Position): Expr {
  if (!base) return literal(offset);
  return offset === 0 ? base : binary(base, offset > 0 ? "+" : "-", literal(Math.abs(offset)));
}
