import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { unknownConstruct } from "../messages.js";
import { bracketed, commaSeparated, quoted, words } from "./line.js";
import type { Style } from "./line.js";

const precedence: Record<Ast.ArithmeticOperator, number> = {
  "+": 1,
  "-": 1,
  "*": 2,
  "/": 2,
  "**": 3,
};
const UNARY = 4;
const LONGEST_OPERAND = 44;

/** Whatever a printer's `switch` does not name is refused, never left out. */
export function unprintable(node: { kind: string } & Ast.Located): never {
  throw new Refusal(unknownConstruct(node.at, node.kind));
}

/** `level` is the weakest operator that may stand here without parentheses. */
export function expression(node: Ast.Expression, style: Style, level = 0): string[] {
  switch (node.kind) {
    case "number":
      return [style.decimalComma ? node.value.replace(".", ",") : node.value];
    case "text":
      return [node.coded ? hexadecimal(node.value) : quoted(node.value)];
    case "figurative":
      return [figuratives[node.name]];
    case "all":
      return words("ALL", expression(node.literal, style));
    case "reference":
      return reference(node, style);
    case "every-element":
      return ["ALL"];
    case "function":
      return functionCall(node, style);
    case "address-of":
      return words("ADDRESS OF", reference(node.item, style));
    case "negation": {
      const text = words("-", expression(node.operand, style, UNARY + 1));
      return level > 0 || node.parenthesized ? bracketed(text) : text;
    }
    case "arithmetic": {
      const own = precedence[node.operator];
      // Compilers differ on which of two exponents comes first.
      const left = expression(node.left, style, node.operator === "**" ? own + 1 : own);
      const text = [...left, node.operator, ...expression(node.right, style, own + 1)];
      return own < level || node.parenthesized ? bracketed(text) : text;
    }
    default:
      return unprintable(node);
  }
}

export function expressions(nodes: readonly Ast.Expression[], style: Style): string[] {
  return nodes.flatMap((node) => expression(node, style));
}

const figuratives: Record<Ast.Figurative["name"], string> = {
  zero: "ZERO",
  space: "SPACE",
  "high-value": "HIGH-VALUE",
  "low-value": "LOW-VALUE",
  quote: "QUOTE",
  null: "NULL",
};

function hexadecimal(codes: string): string {
  const digits = Array.from(codes, (code) => code.charCodeAt(0).toString(16).padStart(2, "0"));
  return `X"${digits.join("").toUpperCase()}"`;
}

export function reference(node: Ast.Reference, style: Style): string[] {
  const { name, qualifiers = [], subscripts = [] } = node;
  const [last, ...before] = [
    name,
    ...qualifiers.flatMap((qualifier) => ["OF", qualifier]),
  ].reverse();
  const selected = words(
    [last],
    subscripts.length > 0 && list(subscripts, style),
    slice(node.slice, style),
  );
  // A line does not break between a name and its subscripts, if they can stand on one.
  const joined = selected.join(" ");
  return [
    ...before.reverse(),
    ...(joined.length <= LONGEST_OPERAND && !joined.includes('"') ? [joined] : selected),
  ];
}

function functionCall({ name, args, side, slice: part }: Ast.FunctionCall, style: Style): string[] {
  const inside = side ? bracketed([...expressions(args, style), side.toUpperCase()]) : undefined;
  return words(
    "FUNCTION",
    name,
    args.length > 0 && (inside ?? list(args, style)),
    slice(part, style),
  );
}

/** After a comma a sign could be taken for an operator, so such an item gets parentheses. */
function list(items: readonly Ast.Expression[], style: Style): string[] {
  const printed = items.map((item, place) =>
    expression(item, style, place > 0 && item.kind === "negation" ? 1 : 0),
  );
  return bracketed(commaSeparated(printed));
}

function slice(part: Ast.Slice | undefined, style: Style): string[] {
  if (!part) return [];
  const start = expression(part.start, style);
  const [first = "", ...rest] = part.length ? expression(part.length, style) : [];
  return bracketed([...start.slice(0, -1), `${start.at(-1)}:${first}`, ...rest]);
}

export function procedureName({ name, section }: Ast.ProcedureName): string[] {
  return section ? [name, "OF", section] : [name];
}

export function procedureRange({ first, last }: Ast.ProcedureRange): string[] {
  return words(procedureName(first), last && words("THRU", procedureName(last)));
}

export function names(list: readonly Ast.Name[]): string[] {
  return list.map(({ name }) => name);
}
