import type * as Ast from "../../core/ast/index.js";
import { Refusal } from "../../core/diagnostics/diagnostic.js";
import { callRuntime, literal, property, runtime, self } from "./build.js";
import type { Context } from "./context.js";
import { machineOf } from "./machine.js";
import * as messages from "./messages.js";
import { collatingAlphabet } from "./special-names.js";
import type { Expr } from "./tree.js";

/** A literal, a figurative constant or a symbolic character. */
export function isConstant(operand: Ast.Expression, { model }: Context): boolean {
  if (operand.kind === "reference") return model.meaning(operand).kind === "symbolic-character";
  return ["number", "text", "figurative", "all"].includes(operand.kind);
}

/** Up to this length a repeated constant is easier to read written out, as `"000"`. */
export const longestRun = 8;

/** Whether a constant repeats to the length of the other operand, beyond padding with spaces. */
export function isRepeated(constant: Ast.Expression): boolean {
  if (constant.kind === "figurative") return constant.name !== "space";
  return constant.kind === "all" || constant.kind === "reference";
}

/** Whether a constant means storage codes, not characters. */
export function needsMachine(constant: Ast.Expression): boolean {
  if (constant.kind === "all") return needsMachine(constant.literal);
  if (constant.kind === "text") return constant.coded === true;
  return (
    constant.kind === "figurative" && ["high-value", "low-value", "null"].includes(constant.name)
  );
}

/** The characters of a constant, once. A number gives its digits. */
export function constantText(constant: Ast.Expression, ctx: Context): string {
  const character = (code: number): string =>
    String.fromCharCode(machineOf(ctx.model).charset.toChar[code]);
  switch (constant.kind) {
    case "number":
      return constant.value.replace(/\D/g, "");
    case "text":
      if (!constant.coded) return constant.value;
      return [...constant.value].map((code) => character(code.charCodeAt(0))).join("");
    case "all":
      return constantText(constant.literal, ctx);
    case "reference":
      return character(symbolicCode(constant, ctx));
    case "figurative":
      if (constant.name === "high-value") return character(ctx.model.traits.machine.highValue);
      if (constant.name === "low-value" || constant.name === "null") return character(0);
      return { zero: "0", space: " ", quote: '"' }[constant.name];
    default:
      throw new Refusal(messages.notText(constant.at, "this operand"));
  }
}

const figuratives = {
  zero: "ZEROS",
  space: "SPACES",
  quote: "QUOTES",
  "high-value": "HIGH_VALUES",
  "low-value": "LOW_VALUES",
  null: "LOW_VALUES",
};

/** A constant as a `Source`. */
export function constantSource(constant: Ast.Expression, ctx: Context): Expr {
  if (constant.kind === "figurative") {
    const end = { "high-value": "highValue", "low-value": "lowValue" }[constant.name as string];
    if (end && hasOwnEnds(ctx)) return property(self, "collation", end);
    return runtime(figuratives[constant.name]);
  }
  if (constant.kind === "text" && constant.coded) {
    const pairs = [...constant.value].map((code) =>
      code.charCodeAt(0).toString(16).padStart(2, "0"),
    );
    return callRuntime("codes", literal(pairs.join("").toUpperCase()));
  }
  const once = literal(constantText(constant, ctx));
  return isRepeated(constant) ? callRuntime("all", once) : once;
}

/** Whether the program's collating sequence may begin or end at other codes than the machine's. */
export function hasOwnEnds(ctx: Context): boolean {
  const order = collatingAlphabet(ctx)?.order;
  return Array.isArray(order) || (order === "ebcdic" && ctx.model.traits.machine.highValue < 0xff);
}

function symbolicCode(reference: Ast.Reference, { model }: Context): number {
  const symbol = model.meaning(reference);
  if (symbol.kind !== "symbolic-character") {
    throw new Refusal(
      messages.notSpecialName(reference.at, reference.name, "a symbolic character"),
    );
  }
  const alphabet = symbol.alphabet && model.meaning(symbol.alphabet);
  if (alphabet?.kind !== "alphabet" || alphabet.order === "native") return symbol.ordinal - 1;
  if (Array.isArray(alphabet.order)) {
    const what = "a symbolic character IN an alphabet of literals";
    throw new Refusal(messages.unsupported(symbol.at, what));
  }
  return machineOf(model)
    .alphabet(alphabet.order)
    .weights.indexOf(symbol.ordinal - 1);
}
