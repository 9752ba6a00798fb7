import type * as Ast from "../../../core/ast/index.js";
import {
  array,
  callRuntime,
  construct,
  flag,
  json,
  literal,
  method,
  not,
  object,
  options,
  runtime,
  self,
  statement,
} from "../build.js";
import { condition } from "../conditions.js";
import { constantText, isConstant } from "../constants.js";
import type { Action, Context } from "../context.js";
import { asDecimal, isNumeric, numeric } from "../numbers.js";
import { field, handle, text } from "../operands.js";
import { sender } from "../text/editing.js";
import type { Expr } from "../tree.js";
import {
  amount,
  attributeProperties,
  onlyForText,
  placeProperties,
  type Properties,
} from "./attributes.js";
import { formOf } from "./forms.js";
import { partsOf } from "./groups.js";

export { declareForms } from "./forms.js";

export function screenAction(node: Ast.ScreenStatement, ctx: Context): Action {
  if (node.kind !== "accept-screen" && node.kind !== "accept-line") {
    return { statements: [statement(painting(node, ctx))] };
  }
  const work =
    node.kind === "accept-line"
      ? lineOfInput(node, ctx)
      : method(screen(ctx), "accept", accepted(node, ctx), ...acceptOptions(node, ctx));
  if (node.onException || node.onSuccess) return { statements: [], failed: not(work) };
  return { statements: [statement(work)] };
}

function lineOfInput({ target, converts, failsOn }: Ast.AcceptLine, ctx: Context): Expr {
  const how = options({ convert: flag(converts), failsOn: failsOn && literal(failsOn) });
  return callRuntime("acceptLine", self, handle(target, ctx), ...how);
}

/** The program's one `Screen`. */
function screen(ctx: Context): Expr {
  return ctx.afterData(screen, { hint: "screen", suffix: "Device" }, () => {
    const { environment } = ctx.model.ast;
    const { status, cursor, keyNumber, escapeCode, enteredLength, inline } =
      environment.screen ?? {};
    const settings = options({
      status: status && handle(status, ctx),
      cursor: cursor && handle(cursor, ctx),
      keyNumber: keyNumber && field(keyNumber, ctx),
      escapeCode: escapeCode && field(escapeCode, ctx),
      enteredLength: enteredLength && field(enteredLength, ctx),
      inline: flag(inline),
    });
    return construct(runtime("Screen"), self, ...settings);
  });
}

function painting(node: Ast.DisplayScreen | Ast.ClearScreen | Ast.DrawShape, ctx: Context): Expr {
  if (node.kind === "display-screen") {
    const items = node.operands.map((operand) => displayed(operand, ctx));
    return method(screen(ctx), node.advancing ? "showLine" : "show", ...items);
  }
  if (node.kind === "clear-screen") {
    const span = (given: Ast.ScreenSpan | undefined): Expr | undefined =>
      given && array([given.from, given.to ?? []].flat().map((end) => amount(end, ctx)));
    return method(
      screen(ctx),
      "clear",
      ...options({ lines: span(node.lines), columns: span(node.columns) }),
    );
  }
  const shape = object({
    line: amount(node.line, ctx),
    column: amount(node.column, ctx),
    height: amount(node.height, ctx),
    width: amount(node.width, ctx),
    sparse: flag(node.shape === "sparse-bar"),
    filled: flag(node.filled),
    heading: flag(node.heading),
    remarks: flag(node.remarks),
    transient: flag(node.transient),
  });
  return method(screen(ctx), node.shape === "frame" ? "frame" : "bar", shape);
}

/** The screen that an operand names, if it does, at the place that the statement gives it. */
function form(operand: Ast.Expression, place: Ast.ScreenPlace, ctx: Context): Expr | undefined {
  const meaning = operand.kind === "reference" ? ctx.model.meaning(operand) : undefined;
  if (meaning?.kind !== "screen") return undefined;
  const origin = options(placeProperties(place, ctx));
  const declared = formOf(meaning.entry, ctx);
  return origin.length > 0 ? method(declared, "at", ...origin) : declared;
}

function displayed(operand: Ast.ScreenOperand, ctx: Context): Expr {
  const declared = form(operand.value, operand, ctx);
  if (declared) return declared;
  const shown = content(operand, ctx);
  const attributes = shown.shows ? operand.attributes : onlyForText(operand.attributes);
  return object({
    ...placeProperties(operand, ctx),
    ...shown,
    ...attributeProperties({ ...attributes, auto: false }, ctx),
  });
}

function content({ value, attributes }: Ast.ScreenOperand, ctx: Context): Properties {
  if (value.kind === "number") return { text: literal(value.value) };
  if (isConstant(value, ctx)) {
    const once = constantText(value, ctx);
    return {
      [attributes.size && value.kind !== "text" ? "fill" : "text"]: once
        ? literal(once)
        : undefined,
    };
  }
  if (value.kind === "reference" && (attributes.prompt || !isPlainText(value, ctx))) {
    return item("shows", value, attributes, ctx);
  }
  return isNumeric(value, ctx) ? { shows: sender(value, ctx) } : { text: text(value, ctx) };
}

function isPlainText(reference: Ast.Reference, ctx: Context): boolean {
  return reference.slice !== undefined || ctx.model.item(reference).category === "alphanumeric";
}

function item(
  role: "shows" | "into" | "edits",
  reference: Ast.Reference,
  { block, raw }: Ast.ScreenAttributes,
  ctx: Context,
): Properties {
  const { category } = ctx.model.item(reference);
  return {
    [role]: handle(reference, ctx),
    raw: flag(raw && category !== "group" && category !== "alphanumeric"),
    parts: block ? undefined : partsOf(reference, role !== "shows", ctx),
  };
}

function accepted(node: Ast.AcceptScreen, ctx: Context): Expr {
  const { target, attributes } = node;
  return (
    (target && form(target, node, ctx)) ??
    object({
      ...placeProperties(node, ctx),
      ...(target && item(attributes.update ? "edits" : "into", target, attributes, ctx)),
      ...attributeProperties(attributes, ctx),
    })
  );
}

function acceptOptions(node: Ast.AcceptScreen, ctx: Context): Expr[] {
  const { timeout, whenEmpty, keyCharacters, exits, failsOn = "function key" } = node;
  const seconds = timeout && numeric(timeout, ctx);
  return options({
    timeout:
      seconds &&
      (seconds.type === "integer" ? seconds.expr : method(asDecimal(seconds), "toNumber")),
    whenEmpty: whenEmpty && whenEmpty !== "current" ? sender(whenEmpty, ctx) : undefined,
    keepWhenEmpty: flag(whenEmpty === "current"),
    keyCharacters: keyCharacters && handle(keyCharacters, ctx),
    exits: exits && json(exits.keys),
    exitTaken: exits?.key && handle(exits.key, ctx),
    locked: exits?.lockedWhen && condition(exits.lockedWhen, ctx),
    failsOn: node.onException || node.onSuccess ? literal(failsOn) : undefined,
  });
}
