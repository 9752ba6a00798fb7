import { signatures } from "../../../core/analysis/functions.js";
import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { largestValue } from "../../../core/runtime/data/layout/index.js";
import type { Work } from "../work.js";

/** Whether an operand is of the numeric class. ZERO is, though it may serve as text too. */
export function isNumber(operand: Ast.Expression, work: Work): boolean {
  switch (operand.kind) {
    case "number":
    case "arithmetic":
    case "negation":
      return true;
    case "figurative":
      return operand.name === "zero";
    case "function": {
      const result = signatures.get(operand.name)?.result;
      return result === "alike" ? isNumber(operand.args[0], work) : result !== "text";
    }
    case "reference": {
      const category = operand.slice ? undefined : work.itemOf(operand)?.category;
      return category === "numeric" || category === "index";
    }
    default:
      return false;
  }
}

/** Whether a MOVE to this receiver aligns on the decimal point. */
export function takesNumber(target: Ast.Expression, work: Work): boolean {
  return (
    target.kind === "reference" &&
    !target.slice &&
    work.itemOf(target)?.category.startsWith("numeric") === true
  );
}

export interface Measure {
  /** No magnitude is larger. */
  bound: number;
  /** The decimals that hold it exactly. A quotient has `Infinity`. */
  scale: number;
  signed: boolean;
}

const unknown: Measure = { bound: Infinity, scale: Infinity, signed: true };

/** `boundOf` may know of a lower bound for an item than its description gives. */
export function measure(
  operand: Ast.Expression,
  work: Work,
  boundOf?: (item: DataItem) => number | undefined,
): Measure {
  const of = (inner: Ast.Expression): Measure => measure(inner, work, boundOf);
  switch (operand.kind) {
    case "number": {
      const value = Number(operand.value);
      return {
        bound: Math.abs(value),
        scale: operand.value.split(".")[1]?.length ?? 0,
        signed: value < 0,
      };
    }
    case "figurative":
      return { bound: 0, scale: 0, signed: false };
    case "reference": {
      const item = work.itemOf(operand);
      if (!item) return unknown;
      const measured = measureItem(item);
      return { ...measured, bound: boundOf?.(item) ?? measured.bound };
    }
    case "negation":
      return { ...of(operand.operand), signed: true };
    case "arithmetic":
      return combined(operand, of(operand.left), of(operand.right));
    case "function":
      return applied(operand.name, operand.args.map(of));
    default:
      return unknown;
  }
}

function measureItem({ picture, placement, format, category }: DataItem): Measure {
  if (format.kind === "float") return unknown;
  const scale = picture?.scale ?? 0;
  const units = largestValue(placement);
  const signed =
    picture?.signed || category === "index" || (format.kind === "binary" && format.alwaysSigned);
  return { bound: units / 10 ** scale, scale: Math.max(scale, 0), signed: Boolean(signed) };
}

function combined(
  { operator, right: divisor }: Ast.Arithmetic,
  left: Measure,
  right: Measure,
): Measure {
  const signed = left.signed || right.signed || operator === "-";
  if (operator === "*")
    return { bound: left.bound * right.bound || 0, scale: left.scale + right.scale, signed };
  if (operator === "**") return unknown;
  if (operator !== "/")
    return { bound: left.bound + right.bound, scale: Math.max(left.scale, right.scale), signed };
  const least = divisor.kind === "number" ? right.bound : 10 ** -right.scale;
  return { bound: left.bound / least || 0, scale: Infinity, signed };
}

function applied(name: string, args: Measure[]): Measure {
  const widest: Measure = {
    bound: Math.max(0, ...args.map(({ bound }) => bound)),
    scale: Math.max(0, ...args.map(({ scale }) => scale)),
    signed: args.some(({ signed }) => signed),
  };
  if (["MAX", "MIN", "ABS"].includes(name)) return widest;
  if (name === "MOD" || name === "REM")
    return {
      ...widest,
      bound: args[1].bound,
      signed: name === "MOD" ? args[1].signed : widest.signed,
    };
  if (name === "INTEGER" || name === "INTEGER-PART")
    return { ...widest, bound: Math.ceil(widest.bound), scale: 0 };
  if (name === "ORD" || name.includes("LENGTH"))
    return { bound: name === "ORD" ? 256 : 999_999_999, scale: 0, signed: false };
  return signatures.get(name)?.result === "integer" ? { ...unknown, scale: 0 } : unknown;
}
