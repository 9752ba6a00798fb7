import type * as Ast from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { arithmetic, number } from "../common/nodes.js";
import type { Maybe, Parsing } from "../standard/parsing.js";
import { markConverted } from "./conversion.js";

/** An operand of DISPLAY, with all the phrases after it. */
interface DisplayedItem extends Ast.ScreenOperand {
  stream?: Ast.Display["stream"];
  noAdvancing?: boolean;
}

type AcceptPhrase = Ast.ScreenPlace &
  Ast.ScreenAttributes &
  Pick<Ast.AcceptScreen, "whenEmpty" | "keyCharacters">;

type Branches = Pick<Ast.AcceptScreen, "onException" | "onSuccess" | "terminated" | "failsOn">;

export function relative(at: Position, distance: Maybe<Ast.Expression>): Ast.Coordinate {
  return { value: distance ?? number(1, at), relative: "plus" };
}

export function absolute(base: Ast.Expression, plus: Maybe<Ast.Coordinate>): Ast.Coordinate {
  return { value: plus ? arithmetic(base, "+", plus.value) : base };
}

export function displayed(value: Ast.Expression, phrases: Partial<DisplayedItem>[]): DisplayedItem {
  const attributes = Object.assign({}, ...phrases.map((phrase) => phrase.attributes));
  return { ...Object.assign({ value }, ...phrases), attributes };
}

/** A DISPLAY with no phrase for the screen stays a line of output. */
export function display(p: Parsing, index: number, items: DisplayedItem[]): object {
  const noAdvancing = items.some((item) => item.noAdvancing) || undefined;
  const stream = items.findLast((item) => item.stream)?.stream ?? "output";
  const operands = items.map((item, place): Ast.ScreenOperand => {
    const { value, line, column, attributes } = item;
    // CONVERSION holds for all the operands before it: nobody wants to read raw binary.
    const convert = items.slice(place).some((later) => later.attributes.convert);
    return { value, ...p.fields({ line, column }), attributes: { ...attributes, convert } };
  });
  const positioned = operands.some(({ line, column }) => line ?? column);
  if (!positioned && operands.every(({ attributes }) => onlyConverts(attributes))) {
    for (const { value, attributes } of operands) if (attributes.convert) markConverted(value);
    const values = operands.map(({ value }) => value);
    return p.node(index, "display", { operands: values, stream, noAdvancing });
  }
  for (const operand of operands) operand.attributes = asStored(operand.attributes);
  const advancing = (!positioned && !noAdvancing) || undefined;
  return p.node(index, "display-screen", { operands, advancing });
}

/** An ACCEPT with no phrase for the screen stays a line of input. */
export function accept(
  p: Parsing,
  index: number,
  target: Ast.Reference | undefined,
  phrases: AcceptPhrase[],
  branches: Branches,
): object {
  const all: AcceptPhrase = Object.assign({}, ...phrases);
  const failsOn = (branches.onException ?? branches.onSuccess) && branches.failsOn;
  if (onlyConverts(all)) {
    if (!all.convert && !failsOn) return p.node(index, "accept", { target, from: "input" });
    return p.node(index, "accept-line", { target, converts: all.convert, ...branches, failsOn });
  }
  const { line, column, whenEmpty, keyCharacters, ...written } = all;
  const attributes = asStored({ unbounded: true, ...written });
  if (attributes.arrowsEdit && whenEmpty === "current") attributes.update = true;
  const parts = { target, line, column, attributes, whenEmpty, keyCharacters };
  return p.node(index, "accept-screen", { ...parts, ...branches, failsOn });
}

function onlyConverts(attributes: Ast.ScreenAttributes): boolean {
  return Object.keys(attributes).every((name) => name === "convert");
}

/** Without CONVERSION, characters pass as they are, whatever the item's description. */
function asStored({ convert, ...others }: Ast.ScreenAttributes): Ast.ScreenAttributes {
  return { ...others, block: true, ...(convert ? { convert } : { raw: true }) };
}

/** A form is drawn over what the terminal already shows, so that it mixes with plain output. */
export function screensAreInline({ environment, procedure }: Ast.Program): void {
  const mark = (): void => void (environment.screen = { ...environment.screen, inline: true });
  walk(procedure, { "display-screen": mark, "accept-screen": mark });
}
